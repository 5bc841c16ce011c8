// Minified stylesheets are a build's output, and nobody can fix their problems where they are reported.
import fs from 'node:fs';

const NAMED_AS_MINIFIED = /[.-]min\.css$/i;

/** Enough to get past a licence comment. */
const SAMPLE_BYTES = 8192;

const MANY_STATEMENTS = 50;

/** By its name, or by a line near its start that holds a great many statements with no space between them. */
export function isMinified(file: string): boolean {
  if (NAMED_AS_MINIFIED.test(file)) return true;
  if (!/\.css$/i.test(file)) return false;
  const lines = startOf(file).split('\n');
  return lines.some((line) => line.length > 1000 && (line.match(/[;{}][^\s;{}]/g)?.length ?? 0) >= MANY_STATEMENTS);
}

/** Empty if the file cannot be read. Linting it then says why. */
function startOf(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const sample = Buffer.allocUnsafe(SAMPLE_BYTES);
    return sample.toString('latin1', 0, fs.readSync(descriptor, sample));
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
