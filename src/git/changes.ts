// Which files differ between the base and the work tree, the index or a commit. Only object ids are compared here.
import path from 'node:path';
import { HemlineError } from '../core/errors.js';
import { BaseFinder, type Base, type Revisions } from './base.js';
import { fieldsOf, type Git } from './git.js';
import { IndexCopy } from './index-copy.js';
import { locateProject, type GitFolders } from './locate.js';
import { LruCache } from './lru-cache.js';
import { readStatus, regular } from './status.js';

export interface FileChange {
  /** Absolute. */
  readonly path: string;
  /** The id of its blob in each commit of the base, if it has one there. Without a commit, one `undefined`. */
  readonly before: readonly (string | undefined)[];
  /** The id of its blob now, or `ON_DISK`; none if it was deleted. */
  readonly after: string | undefined;
}

export interface Changes {
  readonly folders: GitFolders;
  /** Where the version that is judged lies. */
  readonly place: 'workTree' | 'index' | 'commit';
  readonly base: Base;
  /** By absolute path. It may hold files that turn out the same; any that it lacks is on disk as in the base. */
  readonly files: ReadonlyMap<string, FileChange>;
  /** With `staged`: the absolute paths that have no one version in the index, since a merge left them in conflict. */
  readonly conflicted: readonly string[];
}

interface Ids {
  readonly from: string | undefined;
  readonly to: string | undefined;
}

type TreeDiff = ReadonlyMap<string, Ids>;

/** By the length of an id: for SHA-1 and SHA-256. Git knows them without storing them. */
const EMPTY_TREES: Record<number, string> = {
  40: '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  64: '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
};

const treeDiffs = new LruCache<TreeDiff>(50_000);

/** `repeats` says that this process will ask again. */
export async function readChanges(git: Git, wanted: Revisions, repeats = false): Promise<Changes> {
  const folders = locateProject(git.root).git;
  if (!folders) throw new HemlineError(`There is nothing to compare with: ${git.root} is not in a Git repository`);
  const place = wanted.head !== undefined ? 'commit' : wanted.staged ? 'index' : 'workTree';
  const reading = readStatus(git, place === 'workTree', repeats ? IndexCopy.of(folders) : undefined);
  const checkedOut = reading.then(({ head }) => head);
  const { base, head } = await new BaseFinder(git, folders).find(wanted, checkedOut);
  const status = await reading;
  // Every version is worked out from that in `HEAD`.
  const fromCheckedOut = (commit: string | undefined) => diffTrees(git, status.head, commit);
  const [judged, ...bases] = await Promise.all([
    fromCheckedOut(head ?? status.head),
    ...(base.commits.length ? base.commits : [undefined]).map(fromCheckedOut),
  ]);

  const files = new Map<string, FileChange>();
  const conflicted: string[] = [];
  const diffs = [judged, ...bases];
  for (const name of new Set([status.files, ...diffs].flatMap((each) => [...each.keys()]))) {
    const file = path.join(git.root, name);
    const local = status.files.get(name);
    const committed = local ? local.head : diffs.find((diff) => diff.has(name))?.get(name)?.from;
    const idIn = (diff: TreeDiff) => (diff.has(name) ? diff.get(name)?.to : committed);
    const after = place === 'commit' || !local ? idIn(judged) : local[place];
    if (place === 'index' && local?.conflicted) conflicted.push(file);
    else files.set(file, { path: file, before: bases.map(idIn), after });
  }
  return { folders, place, base, files, conflicted };
}

/** A missing commit counts as an empty one. */
async function diffTrees(git: Git, from: string | undefined, to: string | undefined): Promise<TreeDiff> {
  if (from === to) return new Map();
  const key = `${from} ${to}`;
  const known = treeDiffs.get(key);
  if (known) return known;
  const trees = [from, to].map((commit) => commit ?? EMPTY_TREES[(from ?? to)?.length ?? 0] ?? '');
  const fields = fieldsOf(await git.run(['diff-tree', '-r', '-z', '--raw', '--no-renames', '--no-abbrev', ...trees]));
  const diff = new Map<string, Ids>();
  for (let at = 0; at < fields.length; at += 2) {
    const [oldMode, newMode, oldId, newId] = fields[at]?.slice(1).split(' ') ?? [];
    diff.set(fields[at + 1] ?? '', { from: regular(oldMode, oldId), to: regular(newMode, newId) });
  }
  return treeDiffs.set(key, diff, diff.size + 1);
}
