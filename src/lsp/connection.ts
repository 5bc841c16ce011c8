// A connection that keeps to the protocol's life cycle: no request before `initialize`, and none after `shutdown`.
import type { Readable, Writable } from 'node:stream';
import {
  createConnection,
  ErrorCodes,
  Message,
  StreamMessageReader,
  StreamMessageWriter,
  type Connection,
  type ResponseMessage,
} from 'vscode-languageserver/node';

export function connect(input: Readable, output: Writable): Connection {
  const writer = new StreamMessageWriter(output);
  let state: 'new' | 'running' | 'shut down' = 'new';

  function refusalOf(method: string): ResponseMessage['error'] {
    if (state === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has shut down' };
    if (method === 'initialize')
      return state === 'new'
        ? undefined
        : { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already' };
    return state === 'new'
      ? { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet' }
      : undefined;
  }

  function handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void | Promise<void> {
    if (Message.isNotification(message))
      return state === 'running' || message.method === 'exit' ? next(message) : undefined;
    if (!Message.isRequest(message)) return next(message);
    const error = refusalOf(message.method);
    if (error) return writer.write({ jsonrpc: '2.0', id: message.id, error } as ResponseMessage);
    state = message.method === 'shutdown' ? 'shut down' : 'running';
    return next(message);
  }

  // Given a reader in place of a stream, the library leaves the end of the input to us.
  for (const event of ['end', 'close']) input.on(event, () => process.exit(state === 'shut down' ? 0 : 1));
  return createConnection(new StreamMessageReader(input), writer, { messageStrategy: { handleMessage } });
}
