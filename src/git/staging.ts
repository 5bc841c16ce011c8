// The one way in which Hemline writes to the index: through Git, for `diff --staged --fix`.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HemlineError } from '../core/errors.js';
import { relativePath } from '../files/paths.js';
import { fieldsOf, Git } from './git.js';
import type { GitFolders } from './locate.js';
import { isBlob } from './objects.js';

export interface Restaging {
  /** Absolute. */
  readonly path: string;
  /** The blob that the index must still hold. */
  readonly expected: string;
  /** That blob, and then the new content, as they would be in the work tree. */
  readonly original: Buffer;
  readonly bytes: Buffer;
}

interface Blob {
  readonly name: string;
  readonly expected: string;
  readonly id: string;
}

interface Entry extends Blob {
  readonly mode: string;
  readonly skipWorktree: boolean;
  readonly assumeUnchanged: boolean;
}

/** A lock that is older than this was left behind, or waits for a person. */
const STALE_LOCK_MS = 5000;
const MAX_WAIT_MS = 30_000;

/** Replaces the content of files in the index, and keeps the rest of their entries. Rejects with a `HemlineError`. */
export async function restage(git: Git, folders: GitFolders, files: readonly Restaging[]): Promise<void> {
  const blobs: Blob[] = [];
  for (const file of files) blobs.push(await store(git, file));
  const index = path.resolve(git.root, git.env.GIT_INDEX_FILE ?? path.join(folders.folder, 'index'));
  await retryWhileLocked(`${index}.lock`, async () => {
    const entries = await entriesOf(git, blobs);
    if (entries.length < blobs.length) throw new HemlineError('the index changed meanwhile');
    await update(git, entries);
  });

  // `git commit FILE` shows its hooks a temporary index, and keeps the next real one beside it. Without the fixes, that
  // one would stage their reversal as soon as the commit is made.
  if (!/^next-index-\d+\.lock$/.test(path.basename(index))) return;
  const nextIndex = path.join(path.dirname(index), 'index.lock');
  const next = new Git(git.root, { ...git.env, GIT_INDEX_FILE: nextIndex });
  await retryWhileLocked(`${nextIndex}.lock`, async () => update(next, await entriesOf(next, blobs)));
}

/** Stores the content as `git add` would, through clean filters and line-end conversion. */
async function store(git: Git, { path: file, expected, original, bytes }: Restaging): Promise<Blob> {
  const name = relativePath(git.root, file);
  // Under `text=auto`, `git add` leaves the CRLF of a file that was committed with it. `hash-object` would not.
  const keepsCrlf = original.includes('\r\n') && isBlob(expected, original);
  const id = await git.run(['hash-object', '-w', keepsCrlf ? '--no-filters' : `--path=${name}`, '--stdin'], bytes);
  return { name, expected, id: id.toString().trim() };
}

/** The entries of the blobs whose files are still as expected. */
async function entriesOf(git: Git, blobs: readonly Blob[]): Promise<Entry[]> {
  // Each is `TAG MODE ID STAGE\tNAME`. The tag is `S` for skip-worktree, and in lower case for assume-unchanged.
  const lines = fieldsOf(await git.run(['ls-files', '--stage', '-v', '-z']));
  const byBlob = new Map(lines.map((line) => [line.slice(9), line]));
  return blobs.flatMap((blob) => {
    const line = byBlob.get(`${blob.expected} 0\t${blob.name}`);
    if (!line) return [];
    return { ...blob, mode: line.slice(2, 8), skipWorktree: /^s/i.test(line), assumeUnchanged: /^[a-z]/.test(line) };
  });
}

/** A new entry has no flags. One command sets them again, so that the index is never written without them. */
async function update(git: Git, entries: readonly Entry[]): Promise<void> {
  if (!entries.length) return;
  const isFlagged = (entry: Entry) => entry.skipWorktree || entry.assumeUnchanged;
  const flagged = entries.filter(isFlagged);
  const named = (flag: 'skipWorktree' | 'assumeUnchanged') =>
    flagged.filter((entry) => entry[flag]).map(({ name }) => `./${name}`);
  const args = [
    ...flagged.flatMap(({ mode, id, name }) => ['--cacheinfo', `${mode},${id},${name}`]),
    ...['--skip-worktree', ...named('skipWorktree')],
    ...['--assume-unchanged', ...named('assumeUnchanged')],
  ];
  const records = entries.filter((entry) => !isFlagged(entry)).map(({ mode, id, name }) => `${mode} ${id}\t${name}\0`);
  const fromInput = records.length ? ['-z', '--index-info'] : [];
  await git.run(['update-index', ...args, ...fromInput], records.join('') || undefined);
}

/** An editor, or another run under lint-staged, often holds the lock for a moment. */
async function retryWhileLocked(lock: string, write: () => Promise<void>): Promise<void> {
  for (const deadline = Date.now() + MAX_WAIT_MS; ; await sleep(20 + Math.random() * 80)) {
    try {
      return await write();
    } catch (error) {
      if (!(error instanceof HemlineError) || !error.message.includes(path.basename(lock))) throw error;
      const age = Date.now() - (fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
      if (age > STALE_LOCK_MS || Date.now() > deadline)
        throw new HemlineError(`Git's index is locked. If no Git command is running, delete ${lock}`);
    }
  }
}
