// What the editor is told, with nothing said twice.
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import type { Findings } from './check.js';
import { diagnosticOf } from './diagnostics.js';
import type { Snapshot } from './snapshot.js';

export class Display {
  /** By document: what was last published, in JSON. */
  private readonly published = new Map<string, string>();
  /** By document, or other origin. A fault is not shown again while any of them has it. */
  private readonly faults = new Map<string, readonly string[]>();
  private readonly logged = new Set<string>();

  constructor(private readonly connection: Connection) {}

  show(snapshot: Snapshot, { warnings, faults, notes }: Findings): void {
    const { uri, version } = snapshot;
    this.setFaults(uri, faults);
    for (const note of notes) this.log(note);
    const params = { uri, version, diagnostics: warnings.map((warning) => diagnosticOf(snapshot, warning)) };
    const json = JSON.stringify(params);
    if (json !== this.published.get(uri)) void this.connection.sendDiagnostics(params);
    this.published.set(uri, json);
  }

  clear(uri: string): void {
    this.faults.delete(uri);
    if (this.published.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  setFaults(origin: string, faults: readonly string[]): void {
    const known = new Set([...this.faults.values()].flat());
    const fresh = faults.filter((fault) => !known.has(fault));
    this.faults.set(origin, faults);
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
