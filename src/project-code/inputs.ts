import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { decode, textOf, utf16Order } from '../files/encoding.js';

/** The file system as configuration sees it. Every path that is asked about is noted, found or not. */
export class Inputs {
  readonly files = new Set<string>();
  readonly found = new Set<string>();
  private readonly contents = new Map<string, Buffer | undefined>();

  /** The bytes of a file; none if it cannot be read. */
  read(file: string): Buffer | undefined {
    if (!this.contents.has(file))
      this.contents.set(file, this.kind(file) === 'file' ? attempt(() => fs.readFileSync(file)) : undefined);
    return this.contents.get(file);
  }

  /** The path with symbolic links resolved. */
  realPath(file: string): string {
    return attempt(() => fs.realpathSync.native(file)) ?? file;
  }

  kind(path: string): 'file' | 'folder' | undefined {
    this.files.add(path);
    const stats = attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
    if (stats) this.found.add(path);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  }
}

/** The text of a configuration or module: UTF-8, UTF-16 or else Windows-1252. */
export const sourceText = (bytes: Buffer): string =>
  isUtf8(bytes) || utf16Order(bytes) || bytes.includes(0) ? textOf(bytes) : decode(bytes).text.replace(/^\uFEFF/, '');

export const namesIn = (folder: string): string[] => attempt(() => fs.readdirSync(folder)) ?? [];

/** What the action gives; nothing if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
