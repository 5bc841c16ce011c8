// Hears of saved stylesheets in a repository that is too large to watch whole without a reason. It only serves to lint
// ahead of a request, so what it misses costs time and nothing else.
import fs from 'node:fs';
import path from 'node:path';
import { isStylesheet } from '../files/paths.js';
import { listIndex } from '../git/files.js';
import { Git } from '../git/git.js';
import type { GitFolders } from '../git/locate.js';
import type { WatchEvents } from './watcher.js';

/** A save is several events. */
const QUIET_MILLISECONDS = 10;

/** A rebase writes the index many times. */
const RELIST_MILLISECONDS = 2000;

/** Requests are served between batches of this many new watches. */
const BATCH = 500;

const PATHSPECS = ['*css', '*.less', '*.vue', '*.svelte', '*.astro', '*.htm', '*.html'];

export class StylesheetWatcher {
  private readonly watches = new Map<string, fs.FSWatcher>();
  private saved = new Set<string>();
  private quiet: NodeJS.Timeout | undefined;
  private relist: NodeJS.Timeout | undefined;
  private closed = false;
  /** It has set up its first watches. */
  isWatching = false;

  constructor(
    private readonly root: string,
    folders: GitFolders,
    private readonly onEvents: (changes: WatchEvents) => void,
  ) {
    // Other systems watch a whole tree with one handle.
    if (process.platform !== 'linux') {
      this.isWatching = this.watch(root, (file) => this.note(file), true);
      return;
    }
    this.watch(folders.folder, (file) => {
      if (path.basename(file) !== 'index') return;
      clearTimeout(this.relist);
      this.relist = setTimeout(() => void this.watchFolders(), RELIST_MILLISECONDS);
    });
    void this.watchFolders();
  }

  /** The folders that hold tracked stylesheets. */
  private async watchFolders(): Promise<void> {
    const files = await listIndex(new Git(this.root, process.env), PATHSPECS).catch(() => []);
    const folders = [...new Set(files.map((file) => path.dirname(file)))].slice(0, spareWatches());
    for (const [i, folder] of folders.filter((each) => !this.watches.has(each)).entries()) {
      if (i % BATCH === 0) await new Promise(setImmediate);
      this.watch(folder, (file) => this.note(file));
    }
    this.isWatching = !this.closed;
  }

  private watch(folder: string, onFile: (file: string) => void, recursive = false): boolean {
    if (this.closed || this.watches.has(folder)) return false;
    try {
      const watch = fs.watch(folder, { recursive }, (event, name) => {
        // The folder itself is gone, and a checkout may make another of its name.
        if (event === 'rename' && name === path.basename(folder) && !recursive) this.forget(folder);
        if (name) onFile(path.join(folder, name));
      });
      this.watches.set(folder, watch.on('error', () => this.forget(folder))); // prettier-ignore
      return true;
    } catch {
      return false;
    }
  }

  private forget(folder: string): void {
    this.watches.get(folder)?.close();
    this.watches.delete(folder);
  }

  private note(file: string): void {
    if (!isStylesheet(file) || /[\\/]node_modules[\\/]/.test(file)) return;
    this.saved.add(file);
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => {
      const files = this.saved;
      this.saved = new Set();
      this.onEvents({ files, incomplete: false, git: false });
    }, QUIET_MILLISECONDS);
  }

  close(): void {
    this.closed = true;
    this.isWatching = false;
    clearTimeout(this.quiet);
    clearTimeout(this.relist);
    for (const folder of [...this.watches.keys()]) this.forget(folder);
  }
}

/** All of a user's programs share one limit, and the editor needs its part. */
function spareWatches(): number {
  try {
    return Math.floor(Number(fs.readFileSync('/proc/sys/fs/inotify/max_user_watches', 'utf8')) / 2);
  } catch {
    return 4096;
  }
}
