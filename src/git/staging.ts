// The one way in which Hemline writes to the index: through Git, for `diff --staged --fix`.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { HemlineError } from '../core/errors.js';
import { fieldsOf, Git } from './git.js';

export interface Restaging {
  /** Absolute. */
  readonly path: string;
  /** What the index must still hold. */
  readonly expected: Buffer;
  readonly bytes: Buffer;
}

/** Replaces the content of files in the index, and keeps their modes. Rejects with a `HemlineError`. */
export async function restage(git: Git, files: readonly Restaging[]): Promise<void> {
  const blobs: Blob[] = [];
  for (const { path: file, expected, bytes } of files) {
    const name = path.relative(git.root, file).replaceAll(path.sep, '/');
    const id = await store(git, bytes);
    blobs.push({ name, id, expected: blobId(expected, id.length) });
  }
  const updates = await updatesFor(git, blobs);
  if (updates.length < blobs.length) throw new HemlineError('the index changed meanwhile');
  await update(git, updates);

  // `git commit FILE` shows its hooks a temporary index, and keeps the next real one beside it. Without the fixes, that
  // one would stage their reversal as soon as the commit is made.
  const index = git.env.GIT_INDEX_FILE ?? '';
  if (!/^next-index-\d+\.lock$/.test(path.basename(index))) return;
  const next = new Git(git.root, { ...git.env, GIT_INDEX_FILE: path.join(path.dirname(index), 'index.lock') });
  await update(next, await updatesFor(next, blobs));
}

interface Blob {
  readonly name: string;
  readonly expected: string;
  readonly id: string;
}

/** The length of an id tells which hash function the repository uses. */
const blobId = (bytes: Buffer, length: number): string =>
  createHash(length === 40 ? 'sha1' : 'sha256')
    .update(`blob ${bytes.length}\0`)
    .update(bytes)
    .digest('hex');

async function store(git: Git, bytes: Buffer): Promise<string> {
  return (await git.run(['hash-object', '-w', '--no-filters', '--stdin'], bytes)).toString().trim();
}

/** A record for each blob whose file is still as expected. */
async function updatesFor(git: Git, blobs: readonly Blob[]): Promise<string[]> {
  const entries = fieldsOf(await git.run(['ls-files', '--stage', '-z']));
  const modes = new Map(entries.map((entry) => [entry.slice(7), entry.slice(0, 6)]));
  return blobs.flatMap(({ name, expected, id }) => {
    const mode = modes.get(`${expected} 0\t${name}`);
    return mode ? `${mode} ${id}\t${name}\0` : [];
  });
}

async function update(git: Git, records: readonly string[]): Promise<void> {
  if (records.length) await git.run(['update-index', '-z', '--index-info'], records.join(''));
}
