// Which commits a change is compared with.
import fs from 'node:fs';
import path from 'node:path';
import { HemlineError } from '../core/errors.js';
import type { Git } from './git.js';
import type { Project } from './locate.js';
import { LruCache } from './lru-cache.js';
import { readObjects } from './objects.js';
import { pullRequestBase, type Target } from './pull-request.js';

type Folders = NonNullable<Project['git']>;

export interface Base {
  readonly ref: string;
  /** One as a rule; all parents while a merge is being committed; none in a repository without commits. */
  readonly commits: readonly string[];
}

const mergeBases = new LruCache<string>(256);

/** `head` is a promise so that the two can be looked up side by side. */
export async function findBase(
  git: Git,
  folders: Folders,
  wanted: string | undefined,
  head: Promise<string | undefined>,
): Promise<Base> {
  const target = wanted ? { ref: wanted, names: [wanted, `origin/${wanted}`] } : pullRequestBase(git.env);
  const names = target && target.ref !== 'HEAD' ? target.names : [];
  const [headId, tips] = await Promise.all([
    head,
    readObjects(
      git,
      names.map((name) => `${name}^{commit}`),
    ),
  ]);
  const parents = headId ? [...new Set([headId, ...mergeHeads(git, folders)])] : [];
  if (!target || !names.length) return { ref: 'HEAD', commits: parents };
  if (!headId) throw new HemlineError(`Cannot compare with "${target.ref}": the current branch has no commit yet`);

  const isShallow = fs.existsSync(path.join(folders.commonFolder, 'shallow'));
  for (const [i, tip] of tips.entries()) {
    const commit = tip && (await mergeBase(git, [tip.id, ...parents], isShallow));
    if (commit)
      return { ref: names[i] === `origin/${target.ref}` ? `origin/${target.ref}` : target.ref, commits: [commit] };
  }
  throw new HemlineError(await explainMissing(git, target, tips.some(Boolean), isShallow));
}

/** When `git merge` runs the `pre-merge-commit` hook, it has not yet written `MERGE_HEAD`, but has set variables. */
function mergeHeads({ env }: Git, { folder }: Folders): string[] {
  const file = path.join(folder, 'MERGE_HEAD');
  if (fs.existsSync(file)) return fs.readFileSync(file, 'utf8').match(/^[\da-f]{40,64}$/gm) ?? [];
  return Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]{40,64})$/.exec(name)?.[1] ?? []);
}

/** The best common ancestor of the first commit and a merge of the others. */
async function mergeBase(git: Git, commits: readonly string[], isShallow: boolean): Promise<string | undefined> {
  if (commits.length === 2 && commits[0] === commits[1]) return commits[0];
  const key = commits.join();
  const known = isShallow ? undefined : mergeBases.get(key);
  if (known) return known;
  const { exitCode, output, complaint } = await git.attempt(['merge-base', ...commits]);
  if (exitCode === 1) return undefined;
  if (exitCode) throw new HemlineError(`git merge-base failed in ${git.root}: ${complaint}`);
  const commit = output.toString().trim();
  // A shallow clone may find a better one once it is deepened.
  return isShallow ? commit : mergeBases.set(key, commit);
}

async function explainMissing(git: Git, { ref }: Target, exists: boolean, isShallow: boolean): Promise<string> {
  if (exists && !isShallow) return `Cannot compare with "${ref}": it shares no history with HEAD`;
  const cause = exists
    ? `The merge base of HEAD and "${ref}" is beyond the history of this shallow clone`
    : `Cannot find the base "${ref}" in this ${isShallow ? 'shallow clone' : 'repository'}`;
  const remotes = (await git.run(['remote'])).toString().split('\n').filter(Boolean);
  const named = remotes.find((remote) => ref.startsWith(`${remote}/`));
  const remote = named ?? (remotes.includes('origin') ? undefined : remotes[0]) ?? 'origin';
  const branch = named ? ref.slice(named.length + 1) : ref;
  // Anything else is an expression such as `HEAD~3`, or is not safe to paste into a shell.
  const isName = /^[\p{L}\d_][\p{L}\d_./+@-]*$/u.test(branch);
  const refspec = /^[\da-f]{40,64}$/.test(branch) ? branch : `${branch}:refs/remotes/${remote}/${branch}`;
  const command = ['git fetch', isShallow && '--unshallow', remote, isName && refspec];
  return `${cause}. Fetch it with:\n  ${command.filter(Boolean).join(' ')}`;
}
