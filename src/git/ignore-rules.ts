// What `.gitignore` files leave out, worked out without Git.
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { ancestry, relativePath } from '../files/paths.js';
import type { Project } from './locate.js';

function readRules(...files: string[]): Ignore | undefined {
  const texts = files.flatMap((file) => {
    try {
      return fs.existsSync(file) ? [fs.readFileSync(file, 'utf8')] : [];
    } catch {
      return [];
    }
  });
  return texts.length ? ignore({ ignorecase: false }).add(texts.join('\n')) : undefined;
}

/** It reads each `.gitignore` once, so an edit to one calls for a new instance. */
export class IgnoreRules {
  private readonly byFolder = new Map<string, Ignore | undefined>();

  constructor(private readonly project: Project) {
    const { root, git } = project;
    const excludes = git ? [path.join(git.commonFolder, 'info/exclude')] : [];
    this.byFolder.set(root, readRules(...excludes, path.join(root, '.gitignore')));
  }

  /** For a path below the root. The nearest file with a matching pattern decides. */
  ignores(target: string, isFolder: boolean): boolean {
    for (const parent of ancestry(path.dirname(target))) {
      if (!this.byFolder.has(parent)) this.byFolder.set(parent, readRules(path.join(parent, '.gitignore')));
      const verdict = this.byFolder.get(parent)?.test(relativePath(parent, target) + (isFolder ? '/' : ''));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (parent === this.project.root) break;
    }
    return false;
  }

  /** The files under the folder that are not ignored, nor in another repository or in `node_modules`. */
  filesIn(folder: string): string[] {
    return entriesOf(folder).flatMap((entry) => {
      const target = path.join(folder, entry.name);
      if (entry.name === '.git' || this.ignores(target, entry.isDirectory())) return [];
      if (!entry.isDirectory()) return target;
      return entry.name === 'node_modules' || fs.existsSync(path.join(target, '.git')) ? [] : this.filesIn(target);
    });
  }
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
