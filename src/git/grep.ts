import path from 'node:path';
import { fieldsOf, GitError, type Git } from './git.js';

/** `git grep` tries its patterns one by one, but a single one with alternatives all at once. */
const PER_PATTERN = 200;

/** The absolute paths of the tracked files, in submodules too, that hold any of the strings. None of those may hold a line break. */
export async function filesHolding(
  git: Git,
  strings: readonly string[],
  pathspecs: readonly string[],
  place: 'workTree' | 'index',
): Promise<string[]> {
  if (!strings.length) return [];
  const escaped = [...new Set(strings)].map((string) => string.replace(/[\\.[()*+?{|^$]/g, '\\$&'));
  let patterns = '';
  for (let from = 0; from < escaped.length; from += PER_PATTERN)
    patterns += `${escaped.slice(from, from + PER_PATTERN).join('|')}\n`;
  const flags = ['-l', '-z', '-E', '--no-color', '--recurse-submodules', ...(place === 'index' ? ['--cached'] : [])];
  const { exitCode, output, stderr } = await git.attempt(['grep', ...flags, '-f', '-', '--', ...pathspecs], patterns);
  // 1 means that nothing matches.
  if (exitCode > 1) throw new GitError(`git grep failed in ${git.root}: ${stderr}`);
  return fieldsOf(output).map((file) => path.join(git.root, file));
}
