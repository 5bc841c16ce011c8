// A client of the socket, which is a second `Workspace`. Every command loads it, so it imports next to nothing.
import net from 'node:net';
import { ExitCode, HemlineError } from '../core/errors.js';
import type {
  DiffRequest,
  EditRequest,
  LintRequest,
  LiveWorkspace,
  Observer,
  ViewListener,
  ViewRequest,
} from '../workspace/workspace.js';
import { lineReader } from './line-reader.js';
import {
  MAX_MESSAGE_BYTES,
  MAX_RUNNING,
  RpcCode,
  type DaemonStatus,
  type Id,
  type Methods,
  type Notifications,
} from './protocol.js';

/** While it waits, the client asks for signs of life this often, and gives up on a daemon that misses so many. */
const PING_MILLISECONDS = 1000;
const MAX_MISSED_PINGS = 5;

/** The daemon did not serve the request, which may well succeed without it. */
export class DaemonUnavailable extends HemlineError {}

/** It hung up, as one does that is on its way out. A new one may well serve. */
export class DaemonGone extends DaemonUnavailable {}

interface Pending {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onProgress?: Observer['onProgress'];
}

type Incoming =
  | {
      id: Id;
      result?: unknown;
      error?: { code: number; message: string; data?: { exitCode?: number } };
      method?: undefined;
    }
  | { [M in keyof Notifications]: { method: M; params: Notifications[M] } }[keyof Notifications];

export class DaemonClient implements LiveWorkspace {
  private readonly pending = new Map<Id, Pending>();
  private readonly listeners = new Map<Id, ViewListener>();
  private lastId = 0;
  private missedPings = 0;
  private pings: NodeJS.Timeout | undefined;
  private lost: DaemonUnavailable | undefined;

  private constructor(
    private readonly socket: net.Socket,
    private readonly socketPath: string,
    readonly root: string,
  ) {
    const read = lineReader((line) => this.receive(line));
    socket.on('data', (chunk) => {
      this.missedPings = 0;
      read(chunk);
    });
    socket.on('close', () => this.lose('The daemon closed the connection', DaemonGone));
  }

  /** Resolves to nothing if no daemon listens there. */
  static open(socketPath: string, root: string): Promise<DaemonClient | undefined> {
    return new Promise((resolve) => {
      const socket = net.connect(socketPath, () => resolve(new DaemonClient(socket, socketPath, root)));
      socket.on('error', () => resolve(undefined));
    });
  }

  lint(request: LintRequest = {}, observer?: Observer) {
    return this.call('lint', { env: process.env, ...request, progress: !!observer?.onProgress }, observer);
  }

  diff(request: DiffRequest = {}, observer?: Observer) {
    return this.call('diff', { env: process.env, ...request, progress: !!observer?.onProgress }, observer);
  }

  edit(request: EditRequest) {
    return this.call('edit', request);
  }

  refs() {
    return this.call('refs', {});
  }

  status(): Promise<DaemonStatus> {
    return this.call('status', {});
  }

  /** Asks the daemon to exit, and waits until it has let go of the socket. */
  async shutdown(): Promise<void> {
    await this.call('shutdown', {});
    await this.close();
  }

  subscribe(request: ViewRequest, listener: ViewListener): Promise<() => Promise<void>> {
    return new Promise((resolve, reject) => {
      const onProgress = listener.onProgress?.bind(listener);
      // The first view is handed over before the next line is read, which may already be an update to it.
      const start = (view: Methods['subscribe'][1]) => {
        const { subscription } = view;
        this.listeners.set(subscription, listener);
        if ('error' in view) listener.onError(view.error);
        else listener.onUpdate(view);
        resolve(async () => {
          if (this.listeners.delete(subscription)) await this.call('unsubscribe', { subscription });
        });
      };
      this.send(
        'subscribe',
        { env: process.env, ...request, progress: !!onProgress },
        { resolve: start, reject, onProgress },
      );
    });
  }

  close(): Promise<void> {
    this.listeners.clear();
    this.lose('The connection is closed');
    return Promise.resolve();
  }

  private call<M extends keyof Methods>(
    method: M,
    params: Methods[M][0],
    { signal, onProgress }: Observer = {},
  ): Promise<Methods[M][1]> {
    let id: Id = null;
    const cancel = () => this.pending.has(id) && this.write({ method: 'cancel', params: { id } });
    signal?.addEventListener('abort', cancel);
    return new Promise<Methods[M][1]>((resolve, reject) => {
      signal?.throwIfAborted();
      id = this.send(method, params, { resolve, reject, onProgress });
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  private send(method: keyof Methods, params: object, pending: Pending): Id {
    if (this.lost) throw this.lost;
    const id = ++this.lastId;
    this.write({ id, method, params });
    this.pending.set(id, pending);
    this.pings ??= setInterval(() => this.ping(), PING_MILLISECONDS).unref();
    return id;
  }

  private write(message: object): void {
    const line = Buffer.from(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
    if (line.length > MAX_MESSAGE_BYTES) throw new DaemonUnavailable('The request is too large for the daemon');
    this.socket.write(line);
  }

  private ping(): void {
    if (!this.pending.size) this.stopPings();
    else if (++this.missedPings > MAX_MISSED_PINGS)
      this.lose('The daemon does not answer; to end it, run: hemline daemon stop');
    else if (this.pending.size < MAX_RUNNING) this.write({ id: 'ping', method: 'status' });
    else this.pingAside().catch(() => {});
  }

  /** On a connection that is full of slow requests, a ping would wait behind them. */
  private async pingAside(): Promise<void> {
    const other = await DaemonClient.open(this.socketPath, this.root);
    if (await other?.status().finally(() => void other.close())) this.missedPings = 0;
  }

  private stopPings(): void {
    clearInterval(this.pings);
    [this.pings, this.missedPings] = [undefined, 0];
  }

  private receive(line: string): void {
    let message: Incoming;
    try {
      message = JSON.parse(line) as Incoming;
    } catch {
      return this.lose('The daemon sent something that is not JSON');
    }
    if (message.method === 'results') return this.listeners.get(message.params.subscription)?.onUpdate(message.params);
    if (message.method === 'error') return this.listeners.get(message.params.subscription)?.onError(message.params);
    if (message.method === 'progress') {
      const { id, done, total } = message.params;
      return (this.pending.get(id) ?? this.listeners.get(id))?.onProgress?.(done, total);
    }
    const { id, result, error } = message;
    const pending = this.pending.get(id);
    this.pending.delete(id);
    if (!error) pending?.resolve(result);
    else if (error.code === RpcCode.internalError)
      pending?.reject(new DaemonUnavailable(`The daemon failed: ${error.message}`));
    else pending?.reject(new HemlineError(error.message, error.data?.exitCode ?? ExitCode.fatal));
  }

  private lose(reason: string, Kind = DaemonUnavailable): void {
    if (this.lost) return;
    this.lost = new Kind(reason);
    this.stopPings();
    this.socket.destroy();
    for (const pending of this.pending.values()) pending.reject(this.lost);
    this.pending.clear();
    for (const listener of this.listeners.values()) listener.onClose?.();
    this.listeners.clear();
  }
}
