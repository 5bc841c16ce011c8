// Finds files by what they hold, in the version of the project that a diff judges.
import fs from 'node:fs';
import { relativePath } from '../../files/paths.js';
import { filesHolding } from '../../git/grep.js';
import { isSparse } from '../../git/locate.js';
import { readObjects } from '../../git/objects.js';
import type { NamedText } from './renames.js';
import { versionOf, type Versions } from './versions.js';

export interface Search {
  /** Git's patterns for the paths to look at. */
  readonly pathspecs: readonly string[];
  /** It must leave out all that the pathspecs do, and may leave out more. */
  readonly accepts: (path: string) => boolean;
  /** A file has to hold one of these. */
  readonly strings: readonly string[];
}

/** Git searches the files that the change leaves alone, which are the same in every version. */
export async function search(versions: Versions, { pathspecs, accepts, strings }: Search): Promise<NamedText[]> {
  const { git, folders } = versions;
  const sparse = isSparse(folders);
  const hits = await filesHolding(git, strings, pathspecs, sparse ? 'index' : 'workTree');
  const untouched = hits.filter((path) => !versions.changeOf(path) && accepts(path));
  const leftOut = new Set(sparse ? untouched.filter((path) => !fs.existsSync(path)) : []);
  const names = [...leftOut].map((path) => `:${relativePath(git.root, path)}`);
  const blobs = await readObjects(git, names);
  const files = await versions.load([
    ...untouched.filter((path) => !leftOut.has(path)),
    ...versions.touched.filter(accepts),
  ]);
  return [
    ...[...leftOut].map((path, i) => ({ path, text: versionOf(blobs[i]?.bytes).text })),
    ...files.map(({ path, current }) => ({ path, text: current?.text ?? '' })),
  ].filter(({ path, text }) => !versions.changeOf(path) || strings.some((string) => text.includes(string)));
}
