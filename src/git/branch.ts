import fs from 'node:fs/promises';
import path from 'node:path';
import { Git, type Environment } from './git.js';
import { locateProject } from './locate.js';

/** The branch that is checked out; none outside Git or on a detached head. */
export async function currentBranch(root: string, env: Environment = process.env): Promise<string | undefined> {
  const folder = locateProject(root).git?.folder;
  const head = folder ? await fs.readFile(path.join(folder, 'HEAD'), 'utf8').catch(() => '') : '';
  const branch = /^ref: refs\/heads\/(.+)/.exec(head)?.[1];
  // A repository that keeps its refs in a reftable has this placeholder in the file.
  if (branch !== '.invalid') return branch;
  return (await new Git(root, env).run(['branch', '--show-current'])).toString().trim() || undefined;
}

/** The local and remote branches, the latest commit first, without aliases such as `origin/HEAD`. */
export async function listBranches(root: string): Promise<string[]> {
  const format = '--format=%(if)%(symref)%(then)%(else)%(refname:short)%(end)';
  const args = ['for-each-ref', '--sort=-committerdate', format, 'refs/heads', 'refs/remotes'];
  return (await new Git(root, process.env).run(args)).toString().split('\n').filter(Boolean);
}
