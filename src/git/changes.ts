// Which files differ between the base and the work tree or index. Only object ids are compared here.
import path from 'node:path';
import { HemlineError } from '../core/errors.js';
import { findBase, type Base } from './base.js';
import { fieldsOf, type Git } from './git.js';
import { locateProject } from './locate.js';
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
  readonly base: Base;
  /** By absolute path. It may hold files that turn out the same; any that it lacks is on disk as in the base. */
  readonly files: ReadonlyMap<string, FileChange>;
  /** With `staged`: the absolute paths that have no one version in the index, since a merge left them in conflict. */
  readonly conflicted: readonly string[];
}

type TreeDiff = ReadonlyMap<string, { readonly before: string | undefined; readonly after: string | undefined }>;

const treeDiffs = new LruCache<TreeDiff>(50_000);

export async function readChanges(git: Git, options: { base?: string; staged?: boolean }): Promise<Changes> {
  const { staged = false } = options;
  const folders = locateProject(git.root).git;
  if (!folders) throw new HemlineError(`There is nothing to compare with: ${git.root} is not in a Git repository`);
  const reading = readStatus(git, { untracked: !staged });
  const base = await findBase(
    git,
    folders,
    options.base,
    reading.then(({ head }) => head),
  );
  const status = await reading;
  const committed = await Promise.all(
    (base.commits.length ? base.commits : [undefined]).map((commit) => diffTrees(git, commit, status.head)),
  );

  const files = new Map<string, FileChange>();
  const conflicted: string[] = [];
  for (const name of new Set([status.files, ...committed].flatMap((each) => [...each.keys()]))) {
    const file = path.join(git.root, name);
    const local = status.files.get(name);
    const head = local ? local.head : committed.find((diff) => diff.has(name))?.get(name)?.after;
    const before = committed.map((diff) => (diff.has(name) ? diff.get(name)?.before : head));
    if (staged && local?.conflicted) conflicted.push(file);
    else files.set(file, { path: file, before, after: local ? local[staged ? 'index' : 'workTree'] : head });
  }
  return { base, files, conflicted };
}

async function diffTrees(git: Git, from: string | undefined, to: string | undefined): Promise<TreeDiff> {
  if (!from || !to || from === to) return new Map();
  const known = treeDiffs.get(from + to);
  if (known) return known;
  const fields = fieldsOf(await git.run(['diff-tree', '-r', '-z', '--raw', '--no-renames', '--no-abbrev', from, to]));
  const diff = new Map<string, { before: string | undefined; after: string | undefined }>();
  for (let at = 0; at < fields.length; at += 2) {
    const [oldMode, newMode, oldId, newId] = fields[at]?.slice(1).split(' ') ?? [];
    diff.set(fields[at + 1] ?? '', { before: regular(oldMode, oldId), after: regular(newMode, newId) });
  }
  return treeDiffs.set(from + to, diff, diff.size + 1);
}
