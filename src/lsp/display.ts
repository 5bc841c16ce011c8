// What the editor is told, with nothing said twice.
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import type { Findings } from './check.js';
import { diagnosticOf } from './diagnostics.js';
import type { Snapshot } from './snapshot.js';

export class Display {
  /** By document: what was last published, in JSON. */
  private readonly published = new Map<string, string>();
  /** By document, or other origin. An error is not shown again while any of them has it. */
  private readonly errors = new Map<string, readonly string[]>();
  private readonly logged = new Set<string>();

  constructor(
    private readonly connection: Connection,
    /** Whether the editor takes `hemline/status`. */
    private readonly sendsStatus: boolean,
  ) {}

  show(snapshot: Snapshot, { warnings, errors, notes }: Findings, isOpen = true): void {
    const { uri, version } = snapshot;
    this.setErrors(uri, errors);
    for (const note of notes) this.log(note);
    const params = {
      uri,
      version: isOpen ? version : undefined,
      diagnostics: warnings.map((warning) => diagnosticOf(snapshot, warning)),
    };
    const json = JSON.stringify(params);
    if (json !== this.published.get(uri)) void this.connection.sendDiagnostics(params);
    this.published.set(uri, json);
  }

  clear(uri: string): void {
    this.setErrors(uri, []);
    this.errors.delete(uri);
    if (this.published.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  setErrors(origin: string, errors: readonly string[]): void {
    const known = new Set([...this.errors.values()].flat());
    const fresh = errors.filter((error) => !known.has(error));
    this.errors.set(origin, errors);
    const all = [...new Set([...this.errors.values()].flat())];
    if (this.sendsStatus && (fresh.length || all.length !== known.size))
      void this.connection.sendNotification('hemline/status', { errors: all });
    if (!fresh.length) return;
    // `window.showErrorMessage` would send a request, which some editors make the user answer.
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message: `Hemline: ${fresh.join('\n')}`,
    });
  }

  log(note: string): void {
    if (!this.logged.has(note)) this.connection.console.info(note);
    this.logged.add(note);
  }
}
