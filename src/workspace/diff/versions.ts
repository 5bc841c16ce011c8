// The versions of files on each side of a diff: from Git's objects, the disk or an unsaved buffer, never a checkout.
import fs from 'node:fs';
import { readCheckedOut, type StoredFile } from '../../git/blobs.js';
import type { FileChange, Changes } from '../../git/changes.js';
import type { Git } from '../../git/git.js';
import { convertedByGit } from '../../git/line-ends.js';
import type { GitFolders } from '../../git/locate.js';
import { isBlob, readObjects } from '../../git/objects.js';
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
  /** For a base: the name that the file had, if it has been renamed since. */
  readonly formerPath?: string | undefined;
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

export function fileOnDisk(path: string): Version {
  try {
    return versionOf(readBytes(path));
  } catch {
    return versionOf(undefined);
  }
}

export class Versions {
  private readonly changes: Map<string, FileChange>;
  /** The paths that no base has, since their files were renamed. */
  private readonly renamed = new Set<string>();
  /** For each commit of the base, the former names of renamed files. */
  private readonly formerPaths: Map<string, string>[];
  private unsaved: { path: string; text: string } | undefined;
  /** How many commits the base has; at least one, though it may be an empty one. */
  readonly sides: number;
  readonly place: Changes['place'];
  readonly folders: GitFolders;

  constructor(
    readonly git: Git,
    private readonly found: Changes,
  ) {
    this.changes = new Map(found.files);
    this.sides = found.base.commits.length || 1;
    this.formerPaths = Array.from({ length: this.sides }, () => new Map<string, string>());
    this.place = found.place;
    this.folders = found.folders;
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

  /** The paths that differ from some commit of the base. */
  get altered(): string[] {
    return [...this.changes.values()]
      .filter(({ path, before, after }) => this.renamed.has(path) || before.some((id) => id !== after))
      .map(({ path }) => path);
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
        this.formerPaths[side]?.set(to, from);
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
    const wanted = paths.map((path) => this.blobsOf(path));
    const stored = wanted.flatMap(({ current, bases = [] }) => [current, ...bases].filter((blob) => !!blob));
    const contents = await readCheckedOut(this.git, this.folders, stored, this.found.base.commits[0]);
    const loaded = new Map(stored.map((blob, i) => [blob, contents[i] as Buffer]));
    const files = wanted.map(({ path, isDeleted, ...blobs }) => {
      const fromBlob = (blob: StoredFile | undefined): Version | undefined =>
        blob && {
          ...versionOf(withoutAddedCr(loaded.get(blob) as Buffer, blob.id, path)),
          formerPath: blob.path === path ? undefined : blob.path,
        };
      const current = isDeleted ? undefined : (fromBlob(blobs.current) ?? this.inWorkTree(path));
      return { path, current, bases: blobs.bases?.map(fromBlob) ?? Array.from({ length: this.sides }, () => current) };
    });
    return this.place === 'workTree' ? this.withWorkTreeLineEnds(files) : files;
  }

  /** The versions that have to be read from Git. An untouched file has none. */
  private blobsOf(path: string) {
    const change = this.changes.get(path);
    const after = change?.after;
    // A sparse checkout leaves files out of the work tree.
    const isStored = after && after !== ON_DISK && (this.place !== 'workTree' || !fs.existsSync(path));
    return {
      path,
      isDeleted: change && !after,
      current: isStored ? { id: after, path } : undefined,
      bases: change?.before.map((id, side) =>
        id ? { id, path: this.formerPaths[side]?.get(path) ?? path } : undefined,
      ),
    };
  }

  private inWorkTree(path: string): Version {
    return path === this.unsaved?.path ? versionOf(this.unsaved.text) : fileOnDisk(path);
  }

  /** Where Git drops the CR that an editor wrote, the base gets it too, or every line would have new problems. */
  private async withWorkTreeLineEnds(files: FileVersions[]): Promise<FileVersions[]> {
    const isStoredForm = (base?: Version) => !!base && base.text.includes('\n') && !base.text.includes('\r');
    const candidates = files
      .filter(
        ({ path, current, bases }) => current?.text.includes('\r\n') && bases.some(isStoredForm) && fs.existsSync(path),
      )
      .map(({ path }) => path);
    const verdicts = await convertedByGit(this.git, candidates);
    const converted = new Set(candidates.filter((_, i) => verdicts[i]));
    const convert = (base?: Version) =>
      base && isStoredForm(base) ? { ...base, ...versionOf(wholeText(base).replaceAll('\n', '\r\n')) } : base;
    return files.map((file) => (converted.has(file.path) ? { ...file, bases: file.bases.map(convert) } : file));
  }
}

/** A checkout may add a CR to each line, which the file on disk lacks if an editor has written it since. */
function withoutAddedCr(bytes: Buffer, id: string, path: string): Buffer {
  if (!bytes.includes('\r\n')) return bytes;
  const stored = Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  try {
    return isBlob(id, stored) && !readBytes(path).includes('\r\n') ? stored : bytes;
  } catch {
    return bytes;
  }
}

/** The text with its byte-order mark, if it has one. */
export const wholeText = ({ content = '' }: Version): string =>
  typeof content === 'string' ? content : decode(content).text;
