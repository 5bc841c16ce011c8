// One client of the daemon. Whatever it sends, or fails to read, harms only its own connection.
import type net from 'node:net';
import { HemlineError, messageOf } from '../core/errors.js';
import { isPlainObject } from '../core/options.js';
import type { LiveWorkspace, Observer, ViewRequest } from '../workspace/workspace.js';
import { errorIn } from './params.js';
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

/** A subscriber that is this far behind with its reading is dropped. */
const MAX_UNREAD_BYTES = 64 * 2 ** 20;

const PROGRESS_MILLISECONDS = 100;

export interface Service {
  readonly workspace: LiveWorkspace;
  status(): DaemonStatus;
  shutdown(): void;
  /** Hears of every request that does work. */
  touch(): void;
  log(text: string): void;
}

type Handlers = { [M in keyof Methods]: (params: Methods[M][0], id: Id) => Methods[M][1] | Promise<Methods[M][1]> };

const failure = (id: Id, code: number, message: string, data?: object) => ({
  jsonrpc: '2.0',
  id,
  error: { code, message, data },
});

export class Connection {
  private readonly waiting: string[] = [];
  private readonly cancellers = new Set<{ id: Id; controller: AbortController }>();
  private readonly subscriptions = new Map<Id, () => Promise<void>>();
  private running = 0;

  private readonly handlers: Handlers = {
    lint: (params, id) => this.observed(params, id, (observer) => this.service.workspace.lint(params, observer)),
    diff: (params, id) => this.observed(params, id, (observer) => this.service.workspace.diff(params, observer)),
    edit: (params) => this.service.workspace.edit(params),
    refs: () => this.service.workspace.refs(),
    subscribe: (params, id) => this.subscribe(params, id),
    unsubscribe: async ({ subscription }) => (await this.unsubscribe(subscription), {}),
    cancel: ({ id }) => (this.cancel(id), {}),
    status: () => this.service.status(),
    shutdown: () => (this.service.shutdown(), {}),
  };

  constructor(
    private readonly socket: net.Socket,
    private readonly service: Service,
  ) {
    const refuseLongLine = () => {
      this.send(failure(null, RpcCode.invalidRequest, `A message may have at most ${MAX_MESSAGE_BYTES} bytes`));
      socket.destroySoon();
    };
    const read = lineReader((line) => this.waiting.push(line), MAX_MESSAGE_BYTES, refuseLongLine);
    socket.on('data', (chunk) => (read(chunk), this.advance()));
    socket.on('drain', () => this.advance());
    // The last line need not end in a line feed.
    socket.on('end', () => (read(Buffer.from('\n')), this.advance(), this.probe()));
    socket.on('error', () => {}).on('close', () => this.abandon());
  }

  get isBusy(): boolean {
    return this.running > 0 || this.socket.writableLength > 0;
  }

  /** A client that has only finished writing looks like one that is gone, but for this: a write to the latter fails. */
  probe(): void {
    if (this.socket.readableEnded && this.socket.writable) this.socket.write('');
  }

  close(): void {
    this.socket.destroy();
  }

  /** Starts the requests that there is room for, and reads on only once none is left waiting. */
  private advance(): void {
    const { socket, waiting } = this;
    while (waiting.length && this.running < MAX_RUNNING && !socket.writableNeedDrain && !socket.destroyed) {
      this.running++;
      void this.answerLine(waiting.shift() as string).then((answer) => {
        if (answer) this.send(answer);
        this.running--;
        this.advance();
      });
    }
    if (waiting.length) socket.pause();
    else socket.resume();
    // A client that has finished writing, as `nc` does, still gets its answers and its subscriptions' updates.
    if (socket.readableEnded && !waiting.length && !this.running && !this.subscriptions.size) socket.end();
  }

  private async answerLine(line: string): Promise<object | undefined> {
    let message: unknown;
    try {
      message = JSON.parse(line);
    } catch (error) {
      return failure(null, RpcCode.parseError, `Not JSON: ${messageOf(error)}`);
    }
    if (!Array.isArray(message) || !message.length) return this.answer(message);
    const answers: object[] = [];
    for (const each of message) answers.push(...[await this.answer(each)].filter((answer) => answer !== undefined));
    return answers.length ? answers : undefined;
  }

  /** A request without an id is a notification, which is carried out but not answered. */
  private async answer(message: unknown): Promise<object | undefined> {
    const { jsonrpc, id: given, method, params } = isPlainObject(message) ? message : ({} as Record<string, unknown>);
    const id = typeof given === 'string' || typeof given === 'number' ? given : null;
    if (jsonrpc !== '2.0' || typeof method !== 'string')
      return failure(id, RpcCode.invalidRequest, 'A request needs "jsonrpc": "2.0" and a "method"');
    const answer = await this.dispatch(id, method, params ?? {});
    return given === undefined ? undefined : answer;
  }

  private async dispatch(id: Id, method: string, params: unknown): Promise<object> {
    if (!Object.hasOwn(this.handlers, method)) {
      return failure(
        id,
        RpcCode.methodNotFound,
        `There is no method "${method}", only ${Object.keys(this.handlers).join(', ')}`,
      );
    }
    const invalid = errorIn(method, params);
    if (invalid) return failure(id, RpcCode.invalidParams, invalid);
    if (method !== 'status') this.service.touch();
    try {
      return { jsonrpc: '2.0', id, result: await this.handlers[method as keyof Methods](params as never, id) };
    } catch (error) {
      if (error instanceof HemlineError) return failure(id, RpcCode.refused, error.message, { exitCode: error.code });
      if (error instanceof Error && error.name === 'AbortError')
        return failure(id, RpcCode.cancelled, 'The request was cancelled');
      this.service.log(`${method} failed: ${error instanceof Error ? error.stack : String(error)}`);
      return failure(id, RpcCode.internalError, messageOf(error));
    }
  }

  private async observed<T>(
    { progress }: { progress?: boolean },
    id: Id,
    work: (observer: Observer) => Promise<T>,
  ): Promise<T> {
    const canceller = { id, controller: new AbortController() };
    this.cancellers.add(canceller);
    try {
      return await work({
        signal: canceller.controller.signal,
        onProgress: progress ? this.progressOf(id) : undefined,
      });
    } finally {
      this.cancellers.delete(canceller);
    }
  }

  private progressOf(id: Id): (done: number, total: number) => void {
    let last = Date.now();
    return (done, total) => {
      if (Date.now() - last < PROGRESS_MILLISECONDS) return;
      last = Date.now();
      this.notify('progress', { id, done, total });
    };
  }

  private async subscribe(
    request: ViewRequest & { progress?: boolean },
    subscription: Id,
  ): Promise<Methods['subscribe'][1]> {
    await this.unsubscribe(subscription);
    let first: Methods['subscribe'][1] | undefined;
    const end = await this.service.workspace.subscribe(request, {
      onUpdate: (update) =>
        first ? this.notify('results', { subscription, ...update }) : (first = { subscription, ...update }),
      onError: (error) =>
        first ? this.notify('error', { subscription, ...error }) : (first = { subscription, error }),
      onProgress: request.progress ? this.progressOf(subscription) : undefined,
    });
    // Another request with the same id may have started meanwhile.
    void this.subscriptions.get(subscription)?.();
    this.subscriptions.set(subscription, end);
    if (this.socket.destroyed) await this.unsubscribe();
    if (!first) throw new Error('the view gave no first update');
    return first;
  }

  /** Ends one subscription, or all. */
  private async unsubscribe(only?: Id): Promise<void> {
    for (const [id, end] of this.subscriptions) {
      if (only !== undefined && only !== id) continue;
      this.subscriptions.delete(id);
      await end();
    }
  }

  private cancel(only?: Id): void {
    for (const { id, controller } of this.cancellers) if (only === undefined || only === id) controller.abort();
  }

  private abandon(): void {
    this.cancel();
    void this.unsubscribe();
  }

  private notify<M extends keyof Notifications>(method: M, params: Notifications[M]): void {
    if (this.socket.writableLength > MAX_UNREAD_BYTES) this.socket.destroy();
    else this.send({ jsonrpc: '2.0', method, params });
  }

  private send(message: object): void {
    if (this.socket.writable) this.socket.write(`${JSON.stringify(message)}\n`);
  }
}
