import type { Git } from './git.js';

/** For each file on disk, whether Git changes its bytes as it stores it: under `core.autocrlf` or an `eol` attribute. */
export async function convertedByGit(git: Git, files: readonly string[]): Promise<boolean[]> {
  if (!files.length) return [];
  const input = files.map((file) => `"${file.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`).join('');
  const hash = async (...flags: string[]) =>
    (await git.run(['hash-object', '--stdin-paths', ...flags], input)).toString().split('\n');
  const [stored, raw] = await Promise.all([hash(), hash('--no-filters')]);
  return files.map((_, i) => stored[i] !== raw[i]);
}
