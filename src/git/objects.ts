// Objects as Git stores them, read in batches. Names go to Git on standard input, so none can pass for an option.
import { createHash } from 'node:crypto';
import type { Git } from './git.js';
import { LruCache } from './lru-cache.js';

export interface GitObject {
  readonly id: string;
  readonly bytes: Buffer;
}

/** An object id, or a path in a commit that is given by its id. */
const IMMUTABLE = /^[\da-f]{40,64}(?::|$)/;
const BATCH = 1000;
const ENTRY_BYTES = 512;

const cached = new LruCache<GitObject>(16 * 2 ** 20);

const keyOf = (git: Git, name: string): string => `${git.root}\0${name}`;

export function keepObject(git: Git, name: string, object: GitObject): void {
  cached.set(keyOf(git, IMMUTABLE.test(name) ? name : object.id), object, object.bytes.length + ENTRY_BYTES);
}

/** The object of each name, in order, if there is one. */
export async function readObjects(git: Git, names: readonly string[]): Promise<(GitObject | undefined)[]> {
  const found = new Map(names.map((name) => [name, cached.get(keyOf(git, name))]));
  const unknown = [...found.keys()].filter((name) => !found.get(name) && !name.includes('\n'));
  for (let from = 0; from < unknown.length; from += BATCH) {
    const batch = unknown.slice(from, from + BATCH);
    const objects = parseBatch(await git.run(['cat-file', '--batch'], `${batch.join('\n')}\n`));
    for (const [i, name] of batch.entries()) {
      const object = objects[i];
      if (!object) continue;
      found.set(name, object);
      keepObject(git, name, object);
    }
  }
  return names.map((name) => found.get(name));
}

function parseBatch(output: Buffer): (GitObject | undefined)[] {
  const objects: (GitObject | undefined)[] = [];
  for (let at = 0, end; (end = output.indexOf('\n', at)) >= 0;) {
    const [, id, size] = /^([\da-f]+) \w+ (\d+)$/.exec(output.toString('latin1', at, end)) ?? [];
    at = end + 1;
    // A copy, so that one cached object does not keep the whole batch alive.
    objects.push(id ? { id, bytes: Buffer.from(output.subarray(at, at + Number(size))) } : undefined);
    if (id) at += Number(size) + 1;
  }
  return objects;
}

/** The first line of a commit's message. */
export async function subjectOf(git: Git, commit: string): Promise<string> {
  const [object] = await readObjects(git, [commit]);
  return /\n\n+(.*)/.exec(object?.bytes.toString() ?? '')?.[1] ?? '';
}

/** The ids of a commit's parents. A shallow clone may lack their objects. */
export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  const [object] = await readObjects(git, [commit]);
  const [header = ''] = object?.bytes.toString().split('\n\n', 1) ?? [];
  return header.match(/(?<=^parent )[\da-f]+$/gm) ?? [];
}

/** Whether the bytes are those of the blob. The length of its id tells which hash function the repository uses. */
export const isBlob = (id: string, bytes: Buffer): boolean =>
  createHash(id.length === 40 ? 'sha1' : 'sha256')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex') === id;
