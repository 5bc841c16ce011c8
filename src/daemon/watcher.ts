// Watches the tree and Git's state, and passes on batches of hints. No answer depends on a hint having arrived.
import fs from 'node:fs';
import path from 'node:path';
import { watch, type FSWatcher } from 'chokidar';
import { errnoOf } from '../core/errors.js';
import type { Project } from '../git/locate.js';
import { isOutside, relativePath } from '../files/paths.js';
import { unwatchedFolders } from './unwatched.js';

/** A save is several events, so a batch ends after this much quiet; under a steady stream, after the longer time. */
const QUIET_MILLISECONDS = 10;
const LONGEST_MILLISECONDS = 250;

/** The system drops events silently when its queue overflows, so a burst this large may be incomplete. */
const BURST_FILES = 200;

/** Files that were made in a new folder before it was watched give no events, so it is looked at again. */
const RECHECK_MILLISECONDS = 300;

const POLL_MILLISECONDS = 1000;

const GIT_STATE = /^(?:HEAD|MERGE_HEAD|index|packed-refs|shallow|(?:refs|reftable)(?:\/.*)?)$/;

export interface WatchEvents {
  readonly files: ReadonlySet<string>;
  /** More may have changed than `files` says. */
  readonly incomplete: boolean;
  /** The head, the index or a ref moved. */
  readonly git: boolean;
}

export class Watcher {
  mode: 'events' | 'polling' = process.env.HEMLINE_POLL === '1' ? 'polling' : 'events';
  /** Resolves once changes are being seen. */
  ready: Promise<void>;
  private watchers: FSWatcher[] = [];
  private extraWatcher: FSWatcher | undefined;
  private readonly extraFiles = new Set<string>();
  private isUnwatched: (folder: string) => boolean = () => false;
  private batch: { files: Set<string>; incomplete: boolean; git: boolean; since: number } | undefined;
  private batchTimer: NodeJS.Timeout | undefined;
  private recheckTimer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly project: () => Project,
    private readonly onEvents: (changes: WatchEvents) => void,
    private readonly onNote: (note: string) => void,
  ) {
    this.ready = this.start();
  }

  /** Also watches those of these files that the tree's watcher cannot see: outside it, ignored, or behind a link. */
  include(files: readonly string[]): void {
    const verdicts = new Map<string, boolean>();
    for (const file of files) {
      const folder = path.dirname(file);
      if (!verdicts.has(folder)) verdicts.set(folder, this.isUnwatched(folder));
      const stats = fs.existsSync(file) ? fs.lstatSync(file, { throwIfNoEntry: false }) : undefined;
      if (
        this.closed ||
        this.extraFiles.has(file) ||
        !stats ||
        stats.isDirectory() ||
        !(verdicts.get(folder) || stats.isSymbolicLink())
      )
        continue;
      this.extraFiles.add(file);
      this.extraWatcher ??= this.open([], { followSymlinks: true }).on('all', (_, changed) =>
        this.note({ file: changed }),
      );
      this.extraWatcher.add(file);
    }
  }

  private async start(): Promise<void> {
    await Promise.all(this.watchers.splice(0).map((watcher) => watcher.close()));
    if (this.closed) return;
    const project = this.project();
    const isUnwatched = (this.isUnwatched = unwatchedFolders(project));
    const tree = this.openFolders([project.root], isUnwatched, (file) => this.noteFile(file, project));
    for (const event of ['addDir', 'unlinkDir'] as const) tree.on(event, () => this.noteFolder());
    this.watchers.push(tree);
    if (project.git) this.watchers.push(this.openGit([...new Set([project.git.folder, project.git.commonFolder])]));
    await Promise.all(
      this.watchers.map(
        (watcher) => new Promise<void>((resolve) => watcher.once('ready', resolve).once('error', () => resolve())),
      ),
    );
  }

  private openGit(folders: string[]): FSWatcher {
    const isState = (file: string) => folders.some((folder) => GIT_STATE.test(relativePath(folder, file)));
    const skips = (folder: string) => !folders.includes(folder) && !isState(folder);
    return this.openFolders(
      folders,
      skips,
      (file) => isState(file) && !file.endsWith('.lock') && this.note({ git: true }),
    );
  }

  /**
   * Watches folders alone, whose events name the files in them. That takes a fraction of the watches and memory that
   * watching each file does, and chokidar does not hold back a second change. Polling has to look at each file.
   */
  private openFolders(
    roots: string[],
    skips: (folder: string) => boolean,
    onFile: (file: string) => unknown,
  ): FSWatcher {
    const polling = this.mode === 'polling';
    const { real, named } = throughLinks(roots);
    const ignored = (file: string, stats?: fs.Stats) =>
      !!stats && (stats.isDirectory() ? skips(named(path.normalize(file))) : !polling);
    const watcher = this.open(real, { ignored, followSymlinks: false });
    if (polling) return watcher.on('all', (_, file) => onFile(named(file)));
    return watcher.on('raw', (_, name, details) => {
      const { watchedPath } = details as { watchedPath: string };
      if (!name) return this.note({ incomplete: true });
      // Where the system watches a whole tree at once, it tells of the folders that were left out too.
      const file = named(path.join(watchedPath, name));
      if (!/[\\/]/.test(name) || !skips(path.dirname(file))) onFile(file);
    });
  }

  private open(paths: string[], options: Parameters<typeof watch>[1]): FSWatcher {
    const polling = {
      usePolling: this.mode === 'polling',
      interval: POLL_MILLISECONDS,
      binaryInterval: POLL_MILLISECONDS,
    };
    return watch(paths, {
      ...options,
      ...polling,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
    }).on('error', (error) => this.fail(error));
  }

  private fail(error: unknown): void {
    if (this.mode === 'polling' || !['ENOSPC', 'EMFILE', 'ENFILE'].includes(errnoOf(error) ?? '')) return;
    this.mode = 'polling';
    this.onNote(
      'The system has run out of file watches, so Hemline polls for changes. On Linux, raise fs.inotify.max_user_watches.',
    );
    this.restart();
  }

  private restart(): void {
    this.ready = this.ready.then(() => this.start()).then(() => this.note({ incomplete: true }));
  }

  private noteFile(file: string, { root, git }: Project): void {
    const name = path.basename(file);
    const isNewRepository = !git && file === path.join(root, '.git');
    if (name === '.gitignore' || isNewRepository) this.scheduleRecheck(() => this.restart());
    if (!isOutside(relativePath(root, file))) this.note({ file });
  }

  private noteFolder(): void {
    this.note({ incomplete: true });
    if (!this.recheckTimer) this.scheduleRecheck(() => this.note({ incomplete: true }));
  }

  private scheduleRecheck(action: () => void): void {
    clearTimeout(this.recheckTimer);
    this.recheckTimer = setTimeout(() => {
      this.recheckTimer = undefined;
      action();
    }, RECHECK_MILLISECONDS);
  }

  private note({
    file,
    incomplete = false,
    git = false,
  }: {
    file?: string;
    incomplete?: boolean;
    git?: boolean;
  }): void {
    if (this.closed) return;
    const batch = (this.batch ??= { files: new Set(), incomplete: false, git: false, since: Date.now() });
    if (file) batch.files.add(file);
    batch.incomplete ||= incomplete;
    batch.git ||= git;
    if (Date.now() - batch.since > LONGEST_MILLISECONDS) return;
    clearTimeout(this.batchTimer);
    this.batchTimer = setTimeout(() => {
      this.batch = undefined;
      // Lost events may have been those of new folders, which are then not watched.
      if (batch.files.size > BURST_FILES) this.scheduleRecheck(() => this.restart());
      this.onEvents(batch);
    }, QUIET_MILLISECONDS);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.batchTimer);
    clearTimeout(this.recheckTimer);
    await Promise.all([...this.watchers, this.extraWatcher].map(async (watcher) => watcher?.close()));
  }
}

/** Chokidar does not enter a root that is a link. So it is given the targets, and `named` turns its paths back. */
function throughLinks(roots: string[]): { real: string[]; named: (file: string) => string } {
  const isLink = (root: string) => fs.existsSync(root) && fs.lstatSync(root).isSymbolicLink();
  const links = new Map(roots.filter(isLink).map((root) => [root, fs.realpathSync(root)]));
  return {
    real: roots.map((root) => links.get(root) ?? root),
    named(file) {
      for (const [root, target] of links)
        if (file === target || file.startsWith(target + path.sep)) return root + file.slice(target.length);
      return file;
    },
  };
}
