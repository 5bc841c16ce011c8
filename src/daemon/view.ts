// One subscription: a set of results that follows the disk, and tells its listener what changed.
import path from 'node:path';
import { ExitCode, HemlineError, messageOf } from '../core/errors.js';
import { currentBranch } from '../git/branch.js';
import { lintPaths } from '../workspace/lint.js';
import type { LocalWorkspace } from '../workspace/local-workspace.js';
import { exists } from '../workspace/selection.js';
import type { LintResponse, Observer, Update, ViewListener, ViewRequest } from '../workspace/workspace.js';
import type { WatchEvents } from './watcher.js';

/** Names of files that can change the results of others, though no configuration has loaded them yet. */
const SETTINGS_FILE = /^(?:\.?stylelint(?!cache).*|package\.json|\.gitignore|\.gitattributes)$/;

export class View {
  /** Each file's result as it was last sent, in JSON. */
  private readonly shown = new Map<string, string>();
  private readonly isDiff: boolean;
  private header: string | undefined;
  private error: string | undefined;
  private notes: string[] = [];
  private files = new Set<string>();
  /** The stylesheets for which a rule has opened one of those files. */
  private dependants = new Set<string>();
  private everything = true;
  private work: Promise<void> | undefined;
  private controller = new AbortController();
  private closed = false;

  constructor(
    private readonly workspace: LocalWorkspace,
    private readonly request: ViewRequest,
    private readonly listener: ViewListener,
    /** Hears which files the view depends on. */
    private readonly onFiles: (files: string[]) => void,
  ) {
    const { diff, base, head, staged, scope } = request;
    this.isDiff = diff ?? (base ?? head ?? staged ?? scope) !== undefined;
  }

  /** Resolves once the listener has had the first update, or the first error. */
  async start(): Promise<void> {
    const first = this.step();
    this.work = first.then(() => new Promise((resolve) => setImmediate(resolve))).then(() => this.catchUp());
    await first;
  }

  onEvents({ files, incomplete, git }: WatchEvents): void {
    // Results under a configuration that is already gone are not worth finishing.
    if (this.header !== undefined && this.holdsSetting(files)) this.controller.abort();
    const isListed = (file: string) => this.workspace.dependencies.has(path.dirname(file) + path.sep);
    this.everything ||= incomplete || git || this.error !== undefined || [...files].some(isListed);
    for (const file of files) {
      this.files.add(file);
      for (const source of this.workspace.openedBy.get(file) ?? []) this.dependants.add(source);
    }
    this.work ??= this.catchUp();
  }

  /** Adds a note to the next update. */
  addNote(note: string): void {
    this.notes.push(note);
  }

  close(): void {
    this.closed = true;
    this.controller.abort();
  }

  private async catchUp(): Promise<void> {
    do await this.step();
    while (!this.closed && (this.everything || this.files.size));
    this.work = undefined;
  }

  private async step(): Promise<void> {
    const { files, dependants } = this;
    this.dependants = new Set();
    const everything = this.everything || this.holdsSetting(files);
    [this.everything, this.files, this.controller] = [false, new Set(), new AbortController()];
    const { signal } = this.controller;
    const started = performance.now();
    try {
      const touched = everything ? [...files] : await this.relevant([...files]);
      const stale = [
        ...new Set([...touched, ...[...dependants].filter((file) => this.isDiff || this.shown.has(file))]),
      ];
      if (this.closed || (!everything && !stale.length)) return;
      const isWhole = everything || this.isDiff || !stale.every((file) => this.shown.has(file) && exists(file));
      const response = await this.compute(isWhole ? undefined : stale, {
        signal,
        onProgress: this.listener.onProgress?.bind(this.listener),
      });
      const branch = await currentBranch(this.workspace.root, this.request.env);
      if (!this.closed) this.publish({ ...response, branch }, isWhole, new Set(touched), performance.now() - started);
    } catch (error) {
      if (!signal.aborted) this.fail(error);
    }
  }

  /** Whether any of the files can change the results of others. */
  private holdsSetting(files: ReadonlySet<string>): boolean {
    const { ignorePath = [], suppressLocation = [] } = this.request;
    const named = [ignorePath, suppressLocation].flat().map((file) => path.basename(file));
    const isSetting = (name: string) => SETTINGS_FILE.test(name) || named.includes(name);
    const { dependencies } = this.workspace;
    return [...files].some((file) => dependencies.has(file) || isSetting(path.basename(file)));
  }

  private async relevant(files: string[]): Promise<string[]> {
    // Any file can affect a diff: a script may define a name, or be part of a configuration.
    if (this.isDiff) return files;
    const others = files.filter((file) => !this.shown.has(file) && exists(file));
    const joining = !others.length
      ? []
      : await this.workspace.inSession(this.request, async (session) => {
          const selected = await session.selects(others);
          return session.unignored(others.filter((_, i) => selected[i]));
        });
    return [...files.filter((file) => this.shown.has(file)), ...joining];
  }

  private compute(only: string[] | undefined, observer: Observer): Promise<LintResponse> {
    const { workspace } = this;
    // The files of a view may be yet to come. Recording suppressions would change a setting, and so never end.
    const request = { ...this.request, allowEmptyInput: true, suppress: undefined };
    if (only) return workspace.inSession(request, (session) => lintPaths(session, only), { observer });
    return this.isDiff ? workspace.diff(request, observer) : workspace.lint(request, observer);
  }

  private publish(
    response: LintResponse & Pick<Update, 'branch'>,
    isWhole: boolean,
    touched: Set<string>,
    milliseconds: number,
  ): void {
    const { base, summary, branch } = response;
    const current = response.results.filter(({ ignored }) => !ignored);
    const sources = new Set(current.map(({ source }) => source));
    const removed = isWhole ? [...this.shown.keys()].filter((source) => !sources.has(source)) : [];
    const joined = [...sources].filter((source) => !this.shown.has(source));
    for (const source of removed) this.shown.delete(source);
    const results = current.filter((result) => {
      const json = JSON.stringify(result);
      const differs = this.shown.get(result.source) !== json;
      this.shown.set(result.source, json);
      return differs || touched.has(result.source);
    });
    if (isWhole) this.onFiles([...joined, ...this.workspace.dependencies, ...this.workspace.openedBy.keys()]);

    const header = JSON.stringify([base, summary, branch]);
    const hasChanged =
      results.length || removed.length || this.notes.length || header !== this.header || this.error !== undefined;
    const notes = [...this.notes.splice(0), ...response.notes];
    [this.header, this.error] = [header, undefined];
    if (hasChanged)
      this.listener.onUpdate({
        results,
        removed,
        base,
        summary,
        branch,
        milliseconds: Math.round(milliseconds),
        notes,
      });
  }

  private fail(error: unknown): void {
    const message = messageOf(error);
    if (message !== this.error)
      this.listener.onError({ message, code: error instanceof HemlineError ? error.code : ExitCode.fatal });
    this.error = message;
  }
}
