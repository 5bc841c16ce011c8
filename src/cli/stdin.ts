import fs from 'node:fs';
import { HemlineError, messageOf } from '../core/errors.js';
import type { Decoded } from '../files/encoding.js';
import { printNote } from './output.js';

/** A program that starts this one often leaves it a socket that it neither writes to nor closes. */
const SOCKET_PATIENCE_MILLISECONDS = 500;

const HINT_MILLISECONDS = 5000;

/** The text on standard input. Unless it is `demanded`, nothing if none is piped in. */
export async function readStandardInput(demanded: boolean): Promise<Decoded | undefined> {
  const stats = fs.fstatSync(0);
  if (!demanded && !stats.isFIFO() && !stats.isFile() && !stats.isSocket()) return undefined;
  const chunks: Buffer[] = [];
  await new Promise<void>((resolve, reject) => {
    const timer =
      !demanded && stats.isSocket()
        ? setTimeout(resolve, SOCKET_PATIENCE_MILLISECONDS)
        : setTimeout(() => printNote('Waiting for standard input. To lint files, name them.'), HINT_MILLISECONDS);
    process.stdin.on('data', (chunk: Buffer) => (clearTimeout(timer), chunks.push(chunk)));
    process.stdin.on('end', () => (clearTimeout(timer), resolve())).on('error', reject);
  });
  if (!demanded && !chunks.length) return undefined;
  const { decode } = await import('../files/encoding.js');
  try {
    return decode(Buffer.concat(chunks));
  } catch (error) {
    throw new HemlineError(`Cannot check standard input: ${messageOf(error)}`);
  }
}
