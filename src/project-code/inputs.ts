import fs from 'node:fs';

/** The file system as configuration sees it. Every path that is asked about is noted, found or not. */
export class Inputs {
  readonly files = new Set<string>();
  readonly found = new Set<string>();
  readonly env = new Set<string>();
  private readonly contents = new Map<string, Buffer | undefined>();

  /** The bytes of a file; none if it cannot be read. */
  read(file: string): Buffer | undefined {
    if (!this.contents.has(file))
      this.contents.set(file, this.kind(file) === 'file' ? attempt(() => fs.readFileSync(file)) : undefined);
    return this.contents.get(file);
  }

  /** The names in a folder; none if it cannot be read. */
  list(folder: string): string[] {
    this.files.add(folder);
    return namesIn(folder);
  }

  kind(path: string): 'file' | 'folder' | undefined {
    this.files.add(path);
    const stats = attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (stats) this.found.add(path);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  }
}

export const namesIn = (folder: string): string[] => attempt(() => fs.readdirSync(folder)) ?? [];

/** What the action gives; nothing if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
