// What a file's metadata can tell of whether it has changed.
import fs from 'node:fs';

export const ABSENT = 'absent';

/** The stamp of a file that changed too recently for its times to reveal the next change. It matches nothing. */
export const UNSETTLED = undefined;

export type Stamp = string | typeof UNSETTLED;

/**
 * A file's metadata, which is trusted only if the file has stood still since before `since`. `byNames` stamps a folder
 * by what it holds, so that a save by rename inside it does not count.
 */
export function stampOf(file: string, since: number, byNames = false): Stamp {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats) return ABSENT;
    const tick = stats.ctimeMs % 1000 === 0 ? 2000 : 20;
    if (stats.ctimeMs > since - tick) return UNSETTLED;
    if (byNames && stats.isDirectory()) return `/${fs.readdirSync(file).join('/')}`;
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return ABSENT;
  }
}
