// Finds the project around a folder. Every command does this first, so it reads `.git` itself and starts no process.
import fs from 'node:fs';
import path from 'node:path';
import { ancestry } from '../files/paths.js';

export interface Project {
  /** The top of the Git work tree; outside Git, the nearest folder with a `package.json`, or the folder itself. */
  readonly root: string;
  readonly git?: {
    /** Holds this work tree's `HEAD` and index. */
    readonly folder: string;
    /** Holds what all work trees share: objects, refs and Hemline's cache. */
    readonly commonFolder: string;
  };
}

export type GitFolders = NonNullable<Project['git']>;

export function locateProject(from: string): Project {
  // On Windows, `c:` and `C:` are one drive.
  const cwd = path.sep === '/' ? from : from.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  for (const root of ancestry(cwd)) {
    const folder = gitFolderOf(root);
    if (!folder) continue;
    const common = readLine(path.join(folder, 'commondir'));
    return { root, git: { folder, commonFolder: path.resolve(folder, common ?? '.') } };
  }
  return { root: [...ancestry(cwd)].find((folder) => fs.existsSync(path.join(folder, 'package.json'))) ?? cwd };
}

/** Whether some tracked files may be missing from the work tree. */
export const isSparse = ({ folder }: GitFolders): boolean => fs.existsSync(path.join(folder, 'info/sparse-checkout'));

/** The size of an index of about 20,000 files. */
const LARGE_INDEX_BYTES = 2 * 2 ** 20;

/** Whether there are so many files that looking into every folder takes a noticeable time. */
export const isLarge = ({ folder }: GitFolders): boolean =>
  (fs.statSync(path.join(folder, 'index'), { throwIfNoEntry: false })?.size ?? 0) > LARGE_INDEX_BYTES;

/** In a linked work tree or a submodule, `.git` is a file that names the folder. */
function gitFolderOf(root: string): string | undefined {
  const dotGit = path.join(root, '.git');
  if (fs.existsSync(path.join(dotGit, 'HEAD'))) return dotGit;
  const target = readLine(dotGit)?.match(/^gitdir: (.+)$/)?.[1];
  return target && fs.existsSync(path.resolve(root, target)) ? path.resolve(root, target) : undefined;
}

function readLine(file: string): string | undefined {
  try {
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : undefined;
  } catch {
    return undefined;
  }
}
