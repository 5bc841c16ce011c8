// The folders that are not worth watching: packages, Git's own, and whatever Git ignores.
import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { type Project } from '../git/locate.js';
import { ancestry } from '../files/paths.js';
import { isOutside, relativePath } from '../files/paths.js';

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

/** Makes a test for folders. It reads each `.gitignore` once, so an edit to one calls for a new test. */
export function unwatchedFolders({ root, git }: Project): (folder: string) => boolean {
  const rules = new Map<string, Ignore | undefined>();
  rules.set(
    root,
    readRules(...(git ? [path.join(git.commonFolder, 'info/exclude')] : []), path.join(root, '.gitignore')),
  );

  return (folder) => {
    const relative = relativePath(root, folder);
    if (relative === '') return false;
    if (isOutside(relative) || /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/.test(relative)) return true;
    // The nearest file that speaks of the folder decides.
    for (const parent of [...ancestry(folder)].slice(1, relative.split('/').length + 1)) {
      if (!rules.has(parent)) rules.set(parent, readRules(path.join(parent, '.gitignore')));
      const verdict = rules.get(parent)?.test(`${relativePath(parent, folder)}/`);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  };
}
