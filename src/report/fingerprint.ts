import { createHash } from 'node:crypto';
import type { Warning } from './result.js';

/**
 * Names each warning of a file, given in order, so that a CI service knows it again in the next run. Like problems are
 * told apart by their number. Only a syntax error or a failure has no identity, and goes by its text.
 */
export function fingerprinter(path: string): (warning: Warning) => string {
  const counts = new Map<string, number>();
  return ({ identity, text }) => {
    const key = identity ?? text;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return createHash('sha256').update(`${path}\0${key}\0${count}`).digest('hex').slice(0, 32);
  };
}
