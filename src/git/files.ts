import fs from 'node:fs';
import path from 'node:path';
import { fieldsOf, Git, type Environment } from './git.js';

/** These speak of the outer repository, and would mislead Git in an inner one. */
const OUTER_ONLY = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_COMMON_DIR: undefined,
};

/** The files on disk that Git tracks or does not ignore, in submodules too: relative to the root, with `/`. */
export async function listFiles(root: string, env: Environment = process.env): Promise<string[]> {
  const args = ['ls-files', '-z', '-t', '--cached', '--deleted', '--others', '--exclude-standard'];
  const files = new Set<string>();
  const missing: string[] = [];
  const inner = declaredSubmodules(root);
  for (const entry of fieldsOf(await new Git(root, env).run(args))) {
    const [tag, file] = [entry[0], entry.slice(2)];
    // `R` is a deleted file, and `S` one that a sparse checkout may have left out.
    if (tag === 'R' || (tag === 'S' && !fs.existsSync(path.join(root, file)))) missing.push(file);
    else files.add(file);
    if (file.endsWith('/')) inner.push(file);
  }
  for (const file of missing) files.delete(file);

  const checkedOut = inner.filter((folder) => files.delete(folder) && fs.existsSync(path.join(root, folder, '.git')));
  const nested = await Promise.all(
    checkedOut.map(async (folder) => {
      const list = await listFiles(path.join(root, folder), { ...env, ...OUTER_ONLY });
      return list.map((file) => path.posix.join(folder, file));
    }),
  );
  return [...files].concat(...nested);
}

/** The absolute paths of the files in the index. */
export async function listIndex(git: Git): Promise<string[]> {
  return fieldsOf(await git.run(['ls-files', '-z'])).map((file) => path.join(git.root, file));
}

function declaredSubmodules(root: string): string[] {
  const file = path.join(root, '.gitmodules');
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  return [...fs.readFileSync(file, 'utf8').matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)].map(([, folder = '']) => folder);
}
