// A workspace with a watcher: it keeps views up to date, and lints a saved file before anyone asks.
import { setTimeout as pause } from 'node:timers/promises';
import { isLarge } from '../git/locate.js';
import { FEW_FILES } from '../workers/runner.js';
import { lintPaths } from '../workspace/lint.js';
import { linterOptions, LocalWorkspace } from '../workspace/local-workspace.js';
import { exists } from '../workspace/selection.js';
import type { Session } from '../workspace/session.js';
import { isStylesheet } from '../files/paths.js';
import type {
  DiffRequest,
  LintRequest,
  LiveWorkspace,
  Observer,
  Request,
  ViewListener,
  ViewRequest,
} from '../workspace/workspace.js';
import type { DaemonStatus } from './protocol.js';
import { StylesheetWatcher } from './watcher-for-stylesheets.js';
import { View } from './view.js';
import type { WatchEvents, Watcher } from './watcher.js';

/** The longest that a request waits for the files that are being linted ahead. */
const AHEAD_MILLISECONDS = 500;

export class WatchedWorkspace extends LocalWorkspace implements LiveWorkspace {
  private readonly views = new Set<View>();
  private watcher: Watcher | undefined;
  private watching: Promise<Watcher> | undefined;
  /** In a large repository, it stands in for the watcher until a view needs that. */
  private stylesheets: StylesheetWatcher | undefined;
  private watcherNote: string | undefined;
  private onChange: (() => void) | undefined;
  /** The stylesheets that were saved since the cache was last brought up to date. */
  private readonly saved = new Set<string>();
  /** The settings that the next request is likely to have. */
  private usual: Request = {};
  private running = 0;
  /** The linting of a few saved files that nobody has asked for yet. */
  private ahead: Promise<void> | undefined;

  constructor(
    root: string,
    private readonly log: (text: string) => void = () => {},
  ) {
    super(root, 'resident');
  }

  override lint(request: LintRequest, observer?: Observer) {
    return this.serve(request, () => super.lint(request, observer));
  }

  override diff(request: DiffRequest, observer?: Observer) {
    return this.serve(request, () => super.diff(request, observer));
  }

  async subscribe(request: ViewRequest, listener: ViewListener): Promise<() => Promise<void>> {
    const watcher = await this.watch();
    await watcher.ready;
    const view = new View(this, request, listener, (files) => watcher.include(files));
    if (this.watcherNote) view.addNote(this.watcherNote);
    this.views.add(view);
    await view.start();
    return () => {
      view.close();
      this.views.delete(view);
      return Promise.resolve();
    };
  }

  /** Watches without a subscriber too. A folder outside Git may be anything, a whole home say, and is left alone. */
  keepWarm(onChange: () => void): void {
    this.onChange = onChange;
    const { git } = this.project;
    if (git && isLarge(git))
      this.stylesheets = new StylesheetWatcher(this.root, git, (changes) => this.onEvents(changes));
    else if (git) void this.watch();
  }

  status(): Pick<DaemonStatus, 'subscriptions' | 'watching' | 'linted' | 'cached'> {
    const watching = this.watcher?.mode ?? (this.stylesheets?.isWatching ? 'events' : 'off');
    return { subscriptions: this.views.size, watching, ...this.counts };
  }

  override async close(): Promise<void> {
    for (const view of this.views) view.close();
    this.onChange = undefined;
    this.stylesheets?.close();
    await Promise.all([(await this.watching)?.close(), super.close()]);
  }

  private watch(): Promise<Watcher> {
    this.stylesheets?.close();
    const onNote = (note: string) => {
      this.log((this.watcherNote = note));
      for (const view of this.views) view.addNote(note);
    };
    return (this.watching ??= import('./watcher.js').then(
      ({ Watcher }) =>
        (this.watcher = new Watcher(
          () => this.project,
          (changes) => this.onEvents(changes),
          onNote,
        )),
    ));
  }

  private onEvents(changes: WatchEvents): void {
    this.onChange?.();
    for (const view of this.views) view.onEvents(changes);
    if (this.views.size || !this.onChange) return;
    for (const file of changes.files) if (isStylesheet(file)) this.saved.add(file);
    this.lintSaved();
  }

  private async serve<T>(request: Request, work: () => Promise<T>): Promise<T> {
    const { cwd = '.', env, cache, cacheLocation } = request;
    if (!request.config) this.usual = { ...linterOptions(request, cwd), env, cache, cacheLocation };
    this.running++;
    try {
      // Another worker would take far longer to start than the warm one takes to finish.
      if (this.ahead) await Promise.race([this.ahead, pause(AHEAD_MILLISECONDS, undefined, { ref: false })]);
      return await work();
    } finally {
      this.running--;
      setImmediate(() => this.lintSaved());
    }
  }

  /** Waits for the requests under way, which may well be linting the same files. */
  private lintSaved(): void {
    if (this.running || !this.saved.size) return;
    const files = [...this.saved].filter(exists);
    this.saved.clear();
    if (this.usual.cache === false) return;
    const request = { ...this.usual, fix: false };
    const lintAhead = async (session: Session) => {
      // A checkout can bring anyone's code, and a plugin that is loaded already can still import more.
      const plans = await session.plan(files);
      await lintPaths(
        session,
        files.filter((_, i) => plans[i] && !plans[i].runsProjectCode),
      );
    };
    const work = () => this.inSession(request, lintAhead, { speculative: true });
    // Whoever asks for these files next will be told of any error.
    const done = this.serve(request, work).catch(() => {});
    if (files.length <= FEW_FILES) this.ahead = done.then(() => void (this.ahead = undefined));
  }
}
