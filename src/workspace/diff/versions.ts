// The versions of files on each side of a diff: from Git's objects, the disk or an unsaved buffer, never a checkout.
import fs from 'node:fs';
import type { FileChange, Changes } from '../../git/changes.js';
import type { Git } from '../../git/git.js';
import { convertedByGit } from '../../git/line-ends.js';
import { readBlobs, readObjects } from '../../git/objects.js';
import { ON_DISK } from '../../git/status.js';
import { decode } from '../../files/encoding.js';
import { readBytes } from '../../files/read.js';
import { relativePath } from '../../files/paths.js';
import { findRenames } from './renames.js';

export interface Version {
  /** None for a file that cannot be read. The session then tries it too, and says why. */
  readonly content: Buffer | string | undefined;
  /** Without a byte-order mark; empty if the content is no text. */
  readonly text: string;
}

export interface FileVersions {
  readonly path: string;
  /** None if it was deleted. */
  readonly current: Version | undefined;
  /** Its version in each commit of the base that has it, under this name or an earlier one. */
  readonly bases: readonly (Version | undefined)[];
}

export function versionOf(content: Buffer | string | undefined): Version {
  try {
    const text = Buffer.isBuffer(content) ? decode(content).text : (content ?? '');
    return { content, text: text.replace(/^\uFEFF/, '') };
  } catch {
    return { content, text: '' };
  }
}

export class Versions {
  private readonly changes: Map<string, FileChange>;
  /** The paths that no base has, since their files were renamed. */
  private readonly renamed = new Set<string>();
  private unsaved: { path: string; text: string } | undefined;
  /** How many commits the base has; at least one, though it may be an empty one. */
  readonly sides: number;

  constructor(
    readonly git: Git,
    private readonly found: Changes,
    readonly staged: boolean,
  ) {
    this.changes = new Map(found.files);
    this.sides = found.base.commits.length || 1;
  }

  /** Lets a text stand for a file of the work tree. */
  async substitute(path: string, text: string): Promise<void> {
    const names = this.found.base.commits.map((commit) => `${commit}:${relativePath(this.git.root, path)}`);
    const before = this.changes.get(path)?.before ?? (await readObjects(this.git, names)).map((blob) => blob?.id);
    this.changes.set(path, { path, before: before.length ? before : [undefined], after: ON_DISK });
    this.unsaved = { path, text };
  }

  /** The paths that may differ from the base, or from the disk. */
  get touched(): string[] {
    return [...this.changes.keys()];
  }

  changeOf(path: string): FileChange | undefined {
    return this.changes.get(path);
  }

  /** Whether the file's id differs from that in every commit of the base. */
  mayDiffer(path: string): boolean {
    const change = this.changes.get(path);
    return !!change && (this.renamed.has(path) || change.before.every((id) => id !== change.after));
  }

  /** Whether the file's content does. */
  differs({ path, current, bases }: FileVersions): boolean {
    const bytesOf = (content: Buffer | string) => (typeof content === 'string' ? Buffer.from(content) : content);
    const isSame = (base?: Version) =>
      base?.content !== undefined &&
      current?.content !== undefined &&
      bytesOf(base.content).equals(bytesOf(current.content));
    return this.renamed.has(path) || !bases.some(isSame);
  }

  /** Gives each added file the base of the deleted file that it used to be. */
  async followRenames(deleted: readonly string[], added: readonly string[]): Promise<void> {
    if (!deleted.length || !added.length) return;
    const [olds, news] = await Promise.all([this.load(deleted), this.load(added)]);
    for (let side = 0; side < this.sides; side++) {
      const renames = findRenames(
        olds.flatMap(({ path, bases }) => (bases[side] ? { path, text: bases[side]?.text ?? '' } : [])),
        news.flatMap(({ path, current, bases }) => (current && !bases[side] ? { path, text: current.text } : [])),
      );
      for (const [to, from] of renames) {
        if (this.found.files.get(to)?.before.every((id) => !id) ?? true) this.renamed.add(to);
        this.setBase(to, side, this.changes.get(from)?.before[side]);
        this.setBase(from, side, undefined);
      }
    }
  }

  private setBase(path: string, side: number, id: string | undefined): void {
    const change = this.changes.get(path);
    if (change) this.changes.set(path, { ...change, before: change.before.with(side, id) });
  }

  async load(paths: readonly string[]): Promise<FileVersions[]> {
    // A sparse checkout leaves files out of the work tree.
    const storedAs = ({ path, after }: FileChange) =>
      after !== ON_DISK && (this.staged || !fs.existsSync(path)) ? after : undefined;
    const changes = paths.map((path) => this.changes.get(path));
    const stored = changes.map((change) => change && storedAs(change));
    const ids = [...stored, ...changes.flatMap((change) => change?.before ?? [])].filter((id) => id !== undefined);
    const blobs = await readBlobs(this.git, ids);
    const fromBlob = (id: string | undefined) => (id ? versionOf(blobs.get(id)) : undefined);

    const files = paths.map((path, i) => {
      const change = changes[i];
      const isDeleted = change && !change.after;
      const current = isDeleted ? undefined : (fromBlob(stored[i]) ?? this.inWorkTree(path));
      return {
        path,
        current,
        bases: change?.before.map(fromBlob) ?? Array.from({ length: this.sides }, () => current),
      };
    });
    return this.staged ? files : this.asCheckedOut(files);
  }

  private inWorkTree(path: string): Version {
    if (path === this.unsaved?.path) return versionOf(this.unsaved.text);
    try {
      return versionOf(readBytes(path));
    } catch {
      return versionOf(undefined);
    }
  }

  /** Where Git converts line ends, the base gets those of the work tree, or every line would have new problems. */
  private async asCheckedOut(files: FileVersions[]): Promise<FileVersions[]> {
    const isStoredForm = (base?: Version) => !!base && base.text.includes('\n') && !base.text.includes('\r');
    const suspects = files
      .filter(
        ({ path, current, bases }) => current?.text.includes('\r\n') && bases.some(isStoredForm) && fs.existsSync(path),
      )
      .map(({ path }) => path);
    const verdicts = await convertedByGit(this.git, suspects);
    const converted = new Set(suspects.filter((_, i) => verdicts[i]));
    const convert = (base?: Version) =>
      base && isStoredForm(base) ? versionOf(wholeText(base).replaceAll('\n', '\r\n')) : base;
    return files.map((file) => (converted.has(file.path) ? { ...file, bases: file.bases.map(convert) } : file));
  }
}

/** The text with its byte-order mark, if it has one. */
export const wholeText = ({ content = '' }: Version): string =>
  typeof content === 'string' ? content : decode(content).text;
