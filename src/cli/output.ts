// Reports go to standard output, and notes to standard error.
import { errnoOf, ExitCode } from '../core/errors.js';
import { describeFileError } from '../files/file-error.js';
import { printable } from '../report/printable.js';

/** Writes to a stream. A reader that has gone away, as `head` does, is no error; any other ends the run. */
export function print(text: string | Buffer, stream: NodeJS.WriteStream = process.stdout): void {
  if (!text.length) return;
  if (!stream.listenerCount('error')) stream.on('error', (error: Error) => exitOn(error, stream));
  stream.write(text);
  // A file is written at once, and the process may end before its error event.
  if (stream.errored) exitOn(stream.errored, stream);
}

function exitOn(error: Error, stream: NodeJS.WriteStream): void {
  if (['EPIPE', 'EOF'].includes(errnoOf(error) ?? '')) return;
  if (stream === process.stdout) printNote(`Cannot write to standard output: ${describeFileError(error)}`);
  process.exit(ExitCode.fatal);
}

export function printNote(text: string): void {
  print(`hemline: ${text.split('\n').map(printable).join('\n')}\n`, process.stderr);
}

export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr])
    if (stream.writableLength) await new Promise((resolve) => stream.write('', resolve));
}

/** `--color` and `--no-color` decide; then `NO_COLOR` and `FORCE_COLOR`; then whether a terminal is listening. */
export function wantsColor(flag: boolean | undefined, stream: NodeJS.WriteStream = process.stdout): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (flag !== undefined) return flag;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false' : stream.isTTY === true && TERM !== 'dumb';
}
