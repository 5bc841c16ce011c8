// The folders that are not worth watching: packages, Git's own, and whatever Git ignores.
import { isOutside, relativePath } from '../files/paths.js';
import { IgnoreRules } from '../git/ignore-rules.js';
import type { Project } from '../git/locate.js';

/** Makes a test for folders. An edit to a `.gitignore` calls for a new one. */
export function unwatchedFolders(project: Project): (folder: string) => boolean {
  const rules = new IgnoreRules(project);
  return (folder) => {
    const relative = relativePath(project.root, folder);
    if (relative === '') return false;
    return (
      isOutside(relative) || /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/.test(relative) || rules.ignores(folder, true)
    );
  };
}
