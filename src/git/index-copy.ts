// In a large repository, `git status` spends most of its time listing folders for untracked files. Git can skip those
// whose times have not changed, but it keeps that record in the index, which Hemline must not write. So a long-lived
// process lets Git keep it in a copy.
import fs from 'node:fs';
import path from 'node:path';
import { ABSENT, stampOf, UNSETTLED, type Stamp } from '../files/stamp.js';
import { Git } from './git.js';
import { isLarge, type GitFolders } from './locate.js';

const SETTINGS = [
  'core.untrackedCache=true',
  // Git keeps the record for this mode alone.
  'status.showUntrackedFiles=all',
  // Writing the copy must run no hook, and touch none of the files that the real index is split into.
  'core.hooksPath=/dev/null',
  'core.splitIndex=false',
  'index.skipHash=true',
].flatMap((setting) => ['-c', setting]);

const copies = new Map<string, IndexCopy>();

export class IndexCopy {
  private readonly original: string;
  private readonly file: string;
  /** Of the original, when it was copied. */
  private stamp: Stamp;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor({ folder }: GitFolders) {
    this.original = path.join(folder, 'index');
    this.file = path.join(folder, 'hemline', `index-${process.pid}`);
    process.once('exit', () => fs.rmSync(this.file, { force: true }));
  }

  /** None for a repository too small to gain by it. */
  static of(folders: GitFolders): IndexCopy | undefined {
    if (!isLarge(folders)) return undefined;
    if (!copies.has(folders.folder)) copies.set(folders.folder, new IndexCopy(folders));
    return copies.get(folders.folder);
  }

  /** The command's output; nothing if it has to run on the real index. Commands take turns. */
  run(git: Git, args: readonly string[]): Promise<Buffer | undefined> {
    if (git.env.GIT_INDEX_FILE ?? git.env.GIT_DIR) return Promise.resolve(undefined);
    const turn = this.queue.then(() => this.runNow(git, args)).catch(() => (this.stamp = UNSETTLED));
    this.queue = turn;
    return turn;
  }

  private async runNow({ root, env }: Git, args: readonly string[]): Promise<Buffer | undefined> {
    const stamp = stampOf(this.original, Date.now());
    if (stamp === UNSETTLED || stamp === ABSENT) return undefined;
    if ((stamp !== this.stamp || !fs.existsSync(this.file)) && !this.copy()) return undefined;
    this.stamp = stamp;
    const output = await new Git(root, env, this.file).run([...SETTINGS, ...args]);
    // Git takes a missing index for an empty one.
    return fs.existsSync(this.file) ? output : undefined;
  }

  /** False if a new file does not change its folder's time here, which Git relies on. */
  private copy(): boolean {
    const folder = path.dirname(this.file);
    fs.mkdirSync(folder, { recursive: true });
    for (const name of fs.readdirSync(folder)) {
      const pid = Number(/^index-(\d+)(?:\.lock)?$/.exec(name)?.[1]);
      if (pid === process.pid || (pid && !isRunning(pid))) fs.rmSync(path.join(folder, name), { force: true });
    }
    fs.utimesSync(folder, 1, 1);
    // Git reads a file again if it is no older than the index, so the copy must not seem newer than the original.
    const seconds = Math.floor(fs.statSync(this.original).mtimeMs / 1000);
    fs.copyFileSync(this.original, this.file);
    fs.utimesSync(this.file, seconds, seconds);
    return fs.statSync(folder).mtimeMs > 1000;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
