import fs from 'node:fs';
import { HemlineError } from '../core/errors.js';
import { describeFileError } from './file-error.js';

/** Linting takes about a hundred times a file's size in memory. */
export const MAX_FILE_BYTES = 20 * 2 ** 20;

export const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB`;

/** Reads a stylesheet. Throws a `HemlineError` whose message reads on from the file's name. */
export function readBytes(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    // Without the flag, opening a named pipe would wait for a writer.
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw new HemlineError('it is not a regular file');
    if (stats.size > MAX_FILE_BYTES) throw new HemlineError(TOO_LARGE);
    // One more byte shows whether the file has grown. Reading it whole would ask for its size again.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const length = fs.readSync(descriptor, bytes, 0, bytes.length, 0);
    return length === stats.size ? bytes.subarray(0, length) : fs.readFileSync(descriptor);
  } catch (error) {
    throw error instanceof HemlineError ? error : new HemlineError(describeFileError(error));
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
