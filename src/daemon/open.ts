// The workspace that a front end gets: the daemon's while that serves, else the same code in this process.
import { messageOf } from '../core/errors.js';
import { locateProject } from '../git/locate.js';
import type {
  DiffRequest,
  EditRequest,
  LintRequest,
  LiveWorkspace,
  Observer,
  ViewListener,
  ViewRequest,
  Workspace,
} from '../workspace/workspace.js';
import { DaemonUnavailable, type DaemonClient } from './client.js';
import { ensureDaemon, findCurrentDaemon, startDaemon } from './launcher.js';

export interface OpenOptions {
  /** By default the daemon is used unless `HEMLINE_DAEMON` is 0 or `CI` is set. */
  readonly daemon?: boolean | undefined;
  /** Whether this process will make many requests, and so must see edits to the configuration. */
  readonly lasting?: boolean;
  /** Hears why the work is done in this process after all. */
  readonly onFallback?: (reason: string) => void;
}

/** Whether the environment asks for a daemon. In CI there is no later command for one to serve. */
function wantsDaemon({ HEMLINE_DAEMON, CI } = process.env): boolean {
  if (HEMLINE_DAEMON) return HEMLINE_DAEMON !== '0';
  return !CI || CI === 'false' || CI === '0';
}

export class ProjectWorkspace implements LiveWorkspace {
  readonly root: string;
  private useDaemon: boolean;
  private remote: Promise<DaemonClient | undefined> | undefined;
  /** The daemon that is being started for later commands. */
  private starting: Promise<DaemonClient | void> | undefined;
  private once: Promise<Workspace> | undefined;
  private live: Promise<LiveWorkspace> | undefined;

  constructor(
    cwd: string,
    private readonly options: OpenOptions = {},
  ) {
    this.root = locateProject(cwd).root;
    this.useDaemon = options.daemon ?? wantsDaemon();
  }

  /** Where the work is done now. */
  get host(): 'daemon' | 'process' {
    return this.useDaemon ? 'daemon' : 'process';
  }

  lint(request: LintRequest, observer?: Observer) {
    return this.serve(
      (workspace) => workspace.lint(request, observer),
      () => this.local(),
    );
  }

  diff(request: DiffRequest, observer?: Observer) {
    return this.serve(
      (workspace) => workspace.diff(request, observer),
      () => this.local(),
    );
  }

  edit(request: EditRequest) {
    return this.serve(
      (workspace) => workspace.edit(request),
      () => this.local(),
    );
  }

  refs() {
    return this.serve(
      (workspace) => workspace.refs(),
      () => this.local(),
    );
  }

  /** After `onClose`, subscribe again: a new daemon is started, or this process takes over. */
  subscribe(request: ViewRequest, listener: ViewListener) {
    return this.serve(
      (workspace) => workspace.subscribe(request, listener),
      () => this.localLive(),
    );
  }

  private async serve<W, T>(action: (workspace: W | DaemonClient) => Promise<T>, local: () => Promise<W>): Promise<T> {
    // A connection kept from an earlier request may have been lost since, which is worth one new try.
    for (let isKept = !!this.remote; this.useDaemon; isKept = false) {
      const remote = (this.remote ??= this.connect().catch(rethrowAsUnavailable));
      try {
        const client = await remote;
        if (client) return await action(client);
        this.useDaemon = false;
      } catch (error) {
        if (!(error instanceof DaemonUnavailable)) throw error;
        if (this.remote === remote) await this.disconnect();
        if (isKept) continue;
        this.useDaemon = false;
        this.options.onFallback?.(error.message);
      }
    }
    return action(await local());
  }

  /** A single command does not wait for a daemon to start. It lints in its own process, and leaves one for the next. */
  private async connect(): Promise<DaemonClient | undefined> {
    if (this.options.lasting) return ensureDaemon(this.root);
    const running = await findCurrentDaemon(this.root);
    if (running) return running;
    this.starting = startDaemon(this.root).catch((error: unknown) => this.options.onFallback?.(messageOf(error)));
    return undefined;
  }

  private local(): Promise<Workspace> {
    if (this.options.lasting) return this.localLive();
    return (this.once ??= import('../workspace/local-workspace.js').then(
      ({ LocalWorkspace }) => new LocalWorkspace(this.root, 'process'),
    ));
  }

  private localLive(): Promise<LiveWorkspace> {
    return (this.live ??= import('./watched-workspace.js').then(
      ({ WatchedWorkspace }) => new WatchedWorkspace(this.root),
    ));
  }

  private async disconnect(): Promise<void> {
    const { remote } = this;
    this.remote = undefined;
    await remote?.then(
      (client) => client?.close(),
      () => {},
    );
  }

  async close(): Promise<void> {
    await Promise.all([
      this.disconnect(),
      this.starting?.then((client) => client?.close()),
      (await this.once)?.close(),
      (await this.live)?.close(),
    ]);
  }
}

function rethrowAsUnavailable(error: unknown): never {
  throw new DaemonUnavailable(messageOf(error));
}
