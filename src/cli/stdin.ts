import fs from 'node:fs';
import { HemlineError, messageOf } from '../core/errors.js';
import type { Decoded } from '../files/encoding.js';
import { printNote } from './output.js';

/** A program that starts this one often leaves it a socket that it neither writes to nor closes. */
const SOCKET_PATIENCE_MILLISECONDS = 500;

const HINT_MILLISECONDS = 5000;

/** Nothing but space, or the list of refs that Git gives a pre-push hook. */
const NOT_A_STYLESHEET = /^(?:.+ [\da-f]{40,64} \S+ [\da-f]{40,64}\r?\n)*\s*$/;

/** On Windows a pipe is none of the kinds that Node tells apart, and only a console and NUL are devices. */
const isPiped = (stats: fs.Stats): boolean =>
  process.platform === 'win32' ? !stats.isCharacterDevice() : stats.isFIFO() || stats.isFile() || stats.isSocket();

/** The text on standard input. Unless it is `demanded`, nothing if none is piped in. */
export async function readStandardInput(demanded: boolean, isFixing: boolean): Promise<Decoded | undefined> {
  const stats = fs.fstatSync(0);
  if (!demanded && !isPiped(stats)) return undefined;
  const chunks: Buffer[] = [];
  await new Promise<void>((resolve, reject) => {
    const timer =
      !demanded && stats.isSocket()
        ? setTimeout(resolve, SOCKET_PATIENCE_MILLISECONDS)
        : setTimeout(() => printNote('Waiting for standard input. To lint files, name them.'), HINT_MILLISECONDS);
    process.stdin.on('data', (chunk: Buffer) => (clearTimeout(timer), chunks.push(chunk)));
    process.stdin.on('end', () => (clearTimeout(timer), resolve())).on('error', reject);
  });
  const bytes = Buffer.concat(chunks);
  if (!demanded && NOT_A_STYLESHEET.test(bytes.toString('latin1'))) {
    if (isFixing && !bytes.includes('refs/')) printNote('Standard input is empty, so the whole project is fixed');
    return undefined;
  }
  const { decode } = await import('../files/encoding.js');
  try {
    return decode(bytes);
  } catch (error) {
    throw new HemlineError(`Cannot check standard input: ${messageOf(error)}`);
  }
}
