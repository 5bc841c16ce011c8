import fs from 'node:fs';
import path from 'node:path';
import { fieldsOf, Git, type Environment } from './git.js';

/** These describe the outer repository, so they are unset for a submodule. */
const OUTER_ONLY = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_COMMON_DIR: undefined,
};

/**
 * The files on disk that Git tracks or does not ignore, relative to the root and with `/`. Submodules are included, but
 * no other work tree or clone that lies inside this one. Rejects with a `GitError`.
 */
export async function listFiles(root: string, env: Environment = process.env): Promise<string[]> {
  const args = ['ls-files', '-z', '-t', '--cached', '--deleted', '--others', '--exclude-standard'];
  const files = new Set<string>();
  const missing: string[] = [];
  for (const entry of fieldsOf(await new Git(root, env).run(args))) {
    const [tag, file] = [entry[0], entry.slice(2)];
    // `R` is a deleted file, and `S` one that a sparse checkout may have left out.
    if (tag === 'R' || (tag === 'S' && !fs.existsSync(path.join(root, file)))) missing.push(file);
    // Git lists another repository as its folder.
    else if (!file.endsWith('/')) files.add(file);
  }
  for (const file of missing) files.delete(file);

  const checkedOut = declaredSubmodules(root).filter(
    (folder) => files.delete(folder) && fs.existsSync(path.join(root, folder, '.git')),
  );
  const nested = await Promise.all(
    checkedOut.map(async (folder) => {
      const list = await listFiles(path.join(root, folder), { ...env, ...OUTER_ONLY });
      return list.map((file) => path.posix.join(folder, file));
    }),
  );
  return [...files].concat(...nested);
}

/** The absolute paths of the files in the index: those that match a pathspec, or all. */
export async function listIndex(git: Git, pathspecs: readonly string[] = []): Promise<string[]> {
  return fieldsOf(await git.run(['ls-files', '-z', '--', ...pathspecs])).map((file) => path.join(git.root, file));
}

/** The absolute paths of the files that match a pathspec, and that a sparse checkout has left out. */
export async function listLeftOut(git: Git, pathspecs: readonly string[]): Promise<string[]> {
  return fieldsOf(await git.run(['ls-files', '-z', '-t', '--', ...pathspecs]))
    .filter((entry) => entry[0] === 'S')
    .map((entry) => path.join(git.root, entry.slice(2)))
    .filter((file) => !fs.existsSync(file));
}

function declaredSubmodules(root: string): string[] {
  const file = path.join(root, '.gitmodules');
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  return [...fs.readFileSync(file, 'utf8').matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)].map(([, folder = '']) => folder);
}
