// One workspace for each project in use.
import { ProjectWorkspace, type OpenOptions } from '../daemon/open.js';
import type { LiveWorkspace } from '../workspace/workspace.js';
import type { Place } from './target.js';

/** A workspace outlives its last use by this long, so that the next file to be opened finds it warm. */
const LINGER_MILLISECONDS = 60_000;

interface Entry {
  readonly workspace: LiveWorkspace;
  users: number;
  expiry?: NodeJS.Timeout;
}

export class Workspaces {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly options: OpenOptions) {}

  async use<T>(place: Place, action: (workspace: LiveWorkspace) => Promise<T>): Promise<T> {
    const entry = this.entries.get(place.root) ?? this.open(place);
    clearTimeout(entry.expiry);
    entry.users++;
    try {
      return await action(entry.workspace);
    } finally {
      if (--entry.users === 0) entry.expiry = setTimeout(() => void this.drop(place.root), LINGER_MILLISECONDS);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.entries.keys()].map((root) => this.drop(root)));
  }

  private open({ root, isLoose }: Place): Entry {
    const options = { ...this.options, lasting: true, ...(isLoose && { daemon: false }) };
    const entry = { workspace: new ProjectWorkspace(root, options), users: 0 };
    this.entries.set(root, entry);
    return entry;
  }

  private async drop(root: string): Promise<void> {
    const entry = this.entries.get(root);
    this.entries.delete(root);
    await entry?.workspace.close().catch(() => {});
  }
}
