// Tells whether the files behind a loaded configuration are still as they were, by asking the disk.
import fs from 'node:fs';
import path from 'node:path';
import { ancestry } from '../files/paths.js';
import type { Dependencies } from '../linter/contract.js';
import { isInstalled, isScript } from '../project-code/locate.js';
import { memoize } from '../syntax/memo.js';
import { ABSENT, stampOf, UNSETTLED, type Stamp } from '../files/stamp.js';

interface Folder {
  stamp: Stamp;
  /** The names of the files. */
  readonly absent: string[];
}

/** The same dozen names are missing from every folder. */
const shared = memoize((name) => name);

export class Freshness {
  private readonly since = Date.now();
  private readonly present = new Map<string, Stamp>();
  /** The scripts of installed packages, of which a plugin that built-in rules replace has hundreds. */
  private readonly scripts = new Map<string, Stamp>();
  /** Files that were looked for in vain, by folder: one look at the folder stands for all of them. */
  private readonly folders = new Map<string, Folder>();
  /** The folders that were searched on the way up from a stylesheet. They matter only to the files below them. */
  private readonly onTheWayUp = new Set<string>();
  private readonly elsewhere = new Set<string>();

  /** The dependencies that exist. */
  get files(): string[] {
    return [...this.present.keys(), ...this.scripts.keys()];
  }

  /** Notes the dependencies that planning these stylesheets brought to light. */
  add({ files, found }: Dependencies, stylesheets: readonly string[]): void {
    addFoldersAbove(stylesheets, this.onTheWayUp);
    for (const file of files) {
      const stamps = isInstalled(file) && isScript(file) ? this.scripts : this.present;
      if (stamps.has(file)) continue;
      const stamp = stampOf(file, this.since, true);
      if (stamp !== ABSENT) stamps.set(file, stamp);
      // It was read, and has been deleted since.
      else if (found.has(file)) stamps.set(file, UNSETTLED);
      else this.addAbsent(file);
    }
  }

  private addAbsent(file: string): void {
    const [name, base] = [path.dirname(file), shared(path.basename(file))];
    const folder = this.folders.get(name) ?? { stamp: UNSETTLED, absent: [] };
    if (!folder.absent.includes(base)) folder.absent.push(base);
    this.folders.set(name, folder);
    if (!this.onTheWayUp.has(name)) this.elsewhere.add(name);
  }

  /** Whether all that matters to every stylesheet is unchanged, but for the scripts of packages. */
  holds(): boolean {
    return areUnchanged(this.present) && [...this.elsewhere].every((name) => this.gainedNothing(name));
  }

  holdsInPackages(): boolean {
    return areUnchanged(this.scripts);
  }

  /** Whether no configuration has appeared above these stylesheets. */
  holdsAbove(stylesheets: readonly string[]): boolean {
    return [...addFoldersAbove(stylesheets, new Set())].every((name) => this.gainedNothing(name));
  }

  private gainedNothing(name: string): boolean {
    const folder = this.folders.get(name);
    if (!folder) return true;
    const stamp = stampOf(name, Date.now());
    if (stamp !== UNSETTLED && stamp === folder.stamp) return true;
    if (folder.absent.some((base) => fs.existsSync(path.join(name, base)))) return false;
    folder.stamp = stamp;
    return true;
  }
}

function areUnchanged(stamps: ReadonlyMap<string, Stamp>): boolean {
  for (const [file, stamp] of stamps) if (stampOf(file, Infinity, true) !== stamp) return false;
  return true;
}

function addFoldersAbove(files: readonly string[], folders: Set<string>): Set<string> {
  const climbed = new Set<string>();
  for (const file of files) {
    for (const folder of ancestry(path.dirname(file))) {
      if (climbed.has(folder)) break;
      climbed.add(folder);
      folders.add(folder);
    }
  }
  return folders;
}
