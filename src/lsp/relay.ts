// Keeps standard output for the protocol. A plugin, or a program that it starts, can write straight to descriptor 1,
// and Node cannot point that elsewhere. So the server runs in a child process whose descriptor 1 is standard error.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import type { Writable } from 'node:stream';
import { ExitCode } from '../core/errors.js';

const MARK = 'HEMLINE_RELAYED';
const PROTOCOL_DESCRIPTOR = 3;

/** Runs this command again as the child, and gives its exit code. The child ends when its input does. */
export async function relay(write: (chunk: Buffer) => void): Promise<number> {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    env: { ...process.env, [MARK]: '1' },
    stdio: ['pipe', process.stderr, process.stderr, 'pipe'],
    windowsHide: true,
  });
  if (child.stdin) process.stdin.pipe(child.stdin).on('error', () => {});
  child.stdio[PROTOCOL_DESCRIPTOR]?.on('data', write);
  const [code] = (await once(child, 'close')) as [number | null];
  return code ?? ExitCode.fatal;
}

/** In the child, the stream that reaches the editor. */
export function takeRelayedOutput(): Writable | undefined {
  if (!process.env[MARK]) return undefined;
  delete process.env[MARK];
  return new net.Socket({ fd: PROTOCOL_DESCRIPTOR, readable: false });
}
