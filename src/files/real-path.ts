// Paths as the file system sees them: through links, and in the letter case and Unicode form in which it stores names.
import fs from 'node:fs';
import path from 'node:path';
import { isOutside, relativePath } from './paths.js';

/** The path need not exist: its longest part that does is resolved. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? file : path.join(realPath(folder), path.basename(file));
  }
}

const folded = (file: string): string => file.normalize().toLowerCase();

/**
 * The project's own name for an absolute path. One that leads into the project through a link, or is spelled another
 * way than on disk, would match none of its globs and none of Git's paths. Links inside the project are kept.
 */
export function spelledAsIn(root: string, file: string): string {
  const isInside = !isOutside(relativePath(root, file));
  if (isInside && process.platform === 'linux') return file;
  const fromRoot = relativePath(realPath(root), realPath(file));
  const stored = path.join(root, fromRoot);
  return isOutside(fromRoot) || (isInside && folded(stored) !== folded(file)) ? file : stored;
}
