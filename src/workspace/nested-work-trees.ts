// A glob or a folder can reach into another checkout that lies inside the project. Its files are not ours to fix.
import fs from 'node:fs';
import path from 'node:path';
import { ancestry, isOutside, relativePath } from '../files/paths.js';

/** A submodule is part of the project. */
function isWorkTree(folder: string): boolean {
  const dotGit = path.join(folder, '.git');
  const stats = fs.statSync(dotGit, { throwIfNoEntry: false });
  return stats?.isFile() ? /[\\/]worktrees[\\/][^\\/]+\s*$/.test(fs.readFileSync(dotGit, 'utf8')) : stats !== undefined;
}

/** The work trees below the root that hold any of the files, but for those that an input points into. */
export function nestedWorkTrees(files: readonly string[], root: string, inputs: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const file of files) {
    for (const folder of ancestry(path.dirname(file))) {
      if (folder === root || folders.has(folder) || isOutside(relativePath(root, folder))) break;
      folders.add(folder);
    }
  }
  return [...folders].filter(
    (folder) => isWorkTree(folder) && inputs.every((input) => isOutside(relativePath(folder, input))),
  );
}
