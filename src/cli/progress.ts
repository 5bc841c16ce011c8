import { print } from './output.js';

/** A run that ends within this time shows no bar. */
const DELAY_MILLISECONDS = 400;
const FRAME_MILLISECONDS = 80;
const WIDTH = 24;

/** A plain bar on standard error, for a terminal only. */
export function progressBar(): { onProgress?: (done: number, total: number) => void; clear(): void } {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return { clear() {} };
  let due = Date.now() + DELAY_MILLISECONDS;
  let drawn = 0;
  return {
    onProgress(done, total) {
      if (Date.now() < due) return;
      due = Date.now() + FRAME_MILLISECONDS;
      const line = `[${'#'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '-')}] ${done}/${total} files`;
      print(`\r${line.padEnd(drawn)}`, process.stderr);
      drawn = Math.max(drawn, line.length);
    },
    clear() {
      if (drawn) print(`\r${' '.repeat(drawn)}\r`, process.stderr);
      drawn = 0;
    },
  };
}
