// Stored files as a checkout would write them: through smudge filters, and with line ends and encodings converted.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ancestry, relativePath } from '../files/paths.js';
import { GitError, type Git } from './git.js';
import type { GitFolders } from './locate.js';
import { LruCache } from './lru-cache.js';
import { isBlob, keepObject } from './objects.js';

export interface StoredFile {
  readonly id: string;
  /** Absolute. It decides which attributes apply. */
  readonly path: string;
}

const BATCH = 1000;
const ENTRY_BYTES = 512;

/** Git's batch input cannot carry such a name. */
const AWKWARD_NAME = /^\s|[\r\n]/;

/** Only blobs that a checkout leaves as they are. What a filter gives may depend on anything, so it runs each time. */
const unconverted = new LruCache<Buffer>(16 * 2 ** 20);

/**
 * The bytes of each file, in order. Rejects with a `GitError`. If Git has to be started, it reads the `commit` too,
 * which spares `readObjects` a start of its own.
 */
export async function readCheckedOut(
  git: Git,
  folders: GitFolders,
  files: readonly StoredFile[],
  commit?: string,
): Promise<Buffer[]> {
  if (!files.length) return [];
  const settingsOf = conversionSettings(git, folders);
  const keys = files.map(({ id, path }) => `${id} ${path} ${settingsOf(path)}`);
  const found = new Map(keys.map((key) => [key, unconverted.get(key)]));
  const unknown = [...new Map(files.map((file, i) => [keys[i] ?? '', file]))].filter(([key]) => !found.get(key));
  if (unknown.length > 1 && isPartialClone(folders)) await prefetch(git, unknown.map(([, { id }]) => id)); // prettier-ignore

  const isAwkward = ([, file]: [string, StoredFile]) => AWKWARD_NAME.test(relativePath(git.root, file.path));
  const keep = ([key, { id }]: [string, StoredFile], bytes: Buffer) =>
    found.set(key, isBlob(id, bytes) ? unconverted.set(key, bytes, bytes.length + ENTRY_BYTES) : bytes);
  const usual = unknown.filter((entry) => !isAwkward(entry));
  for (let from = 0; from < usual.length; from += BATCH) {
    const batch = usual.slice(from, from + BATCH);
    const contents = await readBatch(git, batch.map(([, file]) => file), commit); // prettier-ignore
    batch.forEach((entry, i) => keep(entry, contents[i] as Buffer));
  }
  for (const entry of unknown.filter(isAwkward)) {
    const [, { id, path }] = entry;
    keep(entry, await git.run(['cat-file', '--filters', `--path=${relativePath(git.root, path)}`, id]));
  }
  return keys.map((key) => found.get(key) as Buffer);
}

/** With `--filters`, the size that Git prints is that of the stored blob, so a random line sets the contents apart. */
async function readBatch(git: Git, files: readonly StoredFile[], commit: string | undefined): Promise<Buffer[]> {
  const boundary = randomUUID();
  const names = [...(commit ? [commit] : []), ...files.map(({ id, path }) => `${id} ${relativePath(git.root, path)}`)];
  const format = `--batch=${boundary} %(objectname) %(objecttype)`;
  const output = await git.run(['cat-file', '--filters', format], `${names.join('\n')}\n`);
  let at = 0;
  function readNext(id: string, type: string): Buffer | undefined {
    const header = `${boundary} ${id} ${type}\n`;
    if (output.toString('latin1', at, at + header.length) !== header) return undefined;
    const start = at + header.length;
    const next = output.indexOf(boundary, start);
    at = next < 0 ? output.length : next;
    // A copy, so that one cached blob does not keep the whole batch alive.
    return Buffer.from(output.subarray(start, at - 1));
  }
  const stored = commit && readNext(commit, 'commit');
  if (stored) keepObject(git, commit, { id: commit, bytes: stored });
  return files.map(({ id, path }) => {
    const bytes = readNext(id, 'blob');
    if (bytes) return bytes;
    throw new GitError(`Git cannot read ${path} from its object ${id}. Check the repository with: git fsck`);
  });
}

function isPartialClone({ commonFolder }: GitFolders): boolean {
  const packs = path.join(commonFolder, 'objects/pack');
  return fs.existsSync(packs) && fs.readdirSync(packs).some((name) => name.endsWith('.promisor'));
}

/** `cat-file` fetches missing objects one by one. `pack-objects` fetches them all at once, and its pack is discarded. */
async function prefetch(git: Git, ids: readonly string[]): Promise<void> {
  await git.attempt(['pack-objects', '--stdout', '--quiet', '--window=0'], `${ids.join('\n')}\n`);
}

/** Gives, for a path, a text that changes whenever an attributes file or a configuration file of Git does. */
function conversionSettings({ root, env }: Git, { folder, commonFolder }: GitFolders): (file: string) => string {
  const home = env.HOME ?? env.USERPROFILE ?? '';
  const personal = path.join(env.XDG_CONFIG_HOME || path.join(home, '.config'), 'git');
  const variables = Object.entries(env).filter(([name]) => /^GIT_(?:CONFIG|ATTR)/.test(name));
  const general = [
    path.join(commonFolder, 'config'),
    path.join(commonFolder, 'info/attributes'),
    path.join(folder, 'config.worktree'),
    path.join(personal, 'config'),
    path.join(personal, 'attributes'),
    env.GIT_CONFIG_GLOBAL ?? path.join(home, '.gitconfig'),
    env.GIT_CONFIG_SYSTEM ?? '/etc/gitconfig',
  ].map(stateOf);
  const byFolder = new Map([[path.dirname(root), [...variables, ...general].join()]]);
  return (file) => {
    const unknown: string[] = [];
    let state: string | undefined;
    for (const each of ancestry(path.dirname(file))) {
      if ((state = byFolder.get(each)) !== undefined) break;
      unknown.unshift(each);
    }
    state ??= '';
    for (const each of unknown) byFolder.set(each, (state += stateOf(path.join(each, '.gitattributes'))));
    return state;
  };
}

function stateOf(file: string): string {
  try {
    const stats = file === os.devNull ? undefined : fs.statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino}:${stats.size}:${stats.ctimeMs};` : ';';
  } catch {
    return ';';
  }
}
