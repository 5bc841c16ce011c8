// Which commits a change is compared with.
import fs from 'node:fs';
import path from 'node:path';
import { HemlineError } from '../core/errors.js';
import { GitError, outputLines, type Git } from './git.js';
import type { GitFolders } from './locate.js';
import { LruCache } from './lru-cache.js';
import { parentsOf, readObjects } from './objects.js';
import { pullRequestOf, type PullRequest, type Target } from './pull-request.js';

export interface Base {
  readonly ref: string;
  /** Usually one; all parents of a merge; none before the first commit. */
  readonly commits: readonly string[];
}

export interface Revisions {
  readonly base?: string | undefined;
  /** A commit to judge in place of the work tree. */
  readonly head?: string | undefined;
  readonly staged?: boolean | undefined;
}

const mergeBases = new LruCache<string>(256);

/** A name may also be that of a branch on `origin`, but Git refuses `origin/@{u}` and the like outright. */
const targetOf = (ref: string): Target => ({ ref, names: /@\{|^:/.test(ref) ? [ref] : [ref, `origin/${ref}`] });

export class BaseFinder {
  private readonly isShallow: boolean;

  constructor(
    private readonly git: Git,
    private readonly folders: GitFolders,
  ) {
    this.isShallow = fs.existsSync(path.join(folders.commonFolder, 'shallow'));
  }

  /**
   * The base, and the commit that `head` names. `checkedOut` is the id of `HEAD`, as a promise so that all can be looked
   * up side by side.
   */
  async find(wanted: Revisions, checkedOut: Promise<string | undefined>): Promise<{ base: Base; head?: string }> {
    const request = pullRequestOf(this.git.env);
    const target = wanted.base === undefined ? request?.base : targetOf(wanted.base);
    const [current, tips, head] = await Promise.all([
      checkedOut,
      target && target.ref !== 'HEAD' ? this.commitsOf(target) : [],
      wanted.head === undefined ? undefined : this.headCommit(targetOf(wanted.head)),
    ]);
    // What is staged is meant to be committed, wherever the job is.
    const mustHoldRequest = request && !wanted.staged && wanted.base !== 'HEAD';
    const judged = head ?? current;
    const isElsewhere = judged !== request?.head;
    if (mustHoldRequest && isElsewhere && judged === request.wrongCheckout) throw notCheckedOut(request);
    if (mustHoldRequest && !target)
      throw new HemlineError('This job is about a pull request, but its base is not known. Name it with --base');

    if (head && !target) return { base: await this.baseOfCommit(head, wanted.head ?? head, current), head };
    const parents = head ? [head] : current ? [...new Set([current, ...mergeHeads(this.git, this.folders)])] : [];
    if (!target || (target.ref === 'HEAD' && !head)) return { base: { ref: 'HEAD', commits: parents } };
    const base = await this.mergeBaseWith(target, target.ref === 'HEAD' ? [current] : tips, parents);
    if (mustHoldRequest && isElsewhere && wanted.base === undefined && base.commits[0] === judged)
      throw notCheckedOut(request);
    return { base, head };
  }

  private async commitsOf({ ref, names }: Target): Promise<(string | undefined)[]> {
    try {
      // In a search such as `:/subject`, the suffix would be part of the text.
      const peeled = names.map((name) => (name.startsWith(':/') ? name : `${name}^{commit}`));
      return (await readObjects(this.git, peeled)).map((object) => object?.id);
    } catch (error) {
      const cause = error instanceof GitError && ref.includes('@{') && /fatal: (.*)/.exec(error.message)?.[1];
      throw cause ? new HemlineError(`Cannot find "${ref}": ${cause}`) : error;
    }
  }

  private async headCommit(target: Target): Promise<string> {
    const commit = (await this.commitsOf(target)).find(Boolean);
    if (commit) return commit;
    throw await this.withFetchCommand(`Cannot find the commit "${target.ref}" in this ${this.noun}`, target.ref);
  }

  /** What the commit adds to `HEAD`; if `HEAD` holds it already, what it adds to its parents. */
  private async baseOfCommit(commit: string, name: string, current: string | undefined): Promise<Base> {
    const fork = current && (await this.mergeBase([current, commit]));
    if (fork !== commit) return this.mergeBaseWith({ ref: 'HEAD', names: ['HEAD'] }, [current], [commit]);
    const commits = await parentsOf(this.git, commit);
    if ((await readObjects(this.git, commits)).every(Boolean)) return { ref: `${name}^`, commits };
    throw await this.withFetchCommand(`The parent of "${name}" is beyond the history of this ${this.noun}`, `${name}^`);
  }

  private async mergeBaseWith(
    { ref, names }: Target,
    tips: readonly (string | undefined)[],
    heads: readonly string[],
  ): Promise<Base> {
    if (!heads.length) throw new HemlineError(`Cannot compare with "${ref}": the current branch has no commit yet`);
    for (const [i, tip] of tips.entries()) {
      const commit = tip && (await this.mergeBase([tip, ...heads]));
      if (commit) return { ref: names[i] === `origin/${ref}` ? `origin/${ref}` : ref, commits: [commit] };
    }
    if (!tips.some(Boolean))
      throw await this.withFetchCommand(`Cannot find the base "${ref}" in this ${this.noun}`, ref);
    if (!this.isShallow) throw new HemlineError(`Cannot compare with "${ref}": it shares no history with the change`);
    throw await this.withFetchCommand(`The merge base with "${ref}" is beyond the history of this ${this.noun}`, ref);
  }

  /** The best common ancestor of the first commit and a merge of the others. */
  private async mergeBase(commits: readonly string[]): Promise<string | undefined> {
    if (commits.length === 2 && commits[0] === commits[1]) return commits[0];
    const key = commits.join();
    const known = this.isShallow ? undefined : mergeBases.get(key);
    if (known) return known;
    const { exitCode, output, stderr } = await this.git.attempt(['merge-base', ...commits]);
    if (exitCode === 1) return undefined;
    if (exitCode) throw new GitError(`git merge-base failed in ${this.git.root}: ${stderr}`);
    const commit = output.toString().trim();
    // A shallow clone may find a better one once it is deepened.
    return this.isShallow ? commit : mergeBases.set(key, commit);
  }

  private get noun(): string {
    return this.isShallow ? 'shallow clone' : 'repository';
  }

  private async withFetchCommand(cause: string, ref: string): Promise<HemlineError> {
    const remotes = outputLines(await this.git.run(['remote']));
    const named = remotes.find((remote) => ref.startsWith(`${remote}/`));
    const remote = named ?? (remotes.includes('origin') ? undefined : remotes[0]) ?? 'origin';
    const branch = named ? ref.slice(named.length + 1) : ref;
    // Anything else is an expression such as `HEAD~3`, or is not safe to paste into a shell.
    const isName = branch !== 'HEAD' && /^[\p{L}\d_][\p{L}\d_./+@-]*$/u.test(branch);
    const refspec = /^[\da-f]{40,64}$/.test(branch) ? branch : `${branch}:refs/remotes/${remote}/${branch}`;
    const command = ['git fetch', this.isShallow && '--unshallow', remote, isName && refspec];
    return new HemlineError(`${cause}. Fetch it with:\n  ${command.filter(Boolean).join(' ')}`);
  }
}

const notCheckedOut = ({ ref = 'its branch' }: PullRequest) =>
  new HemlineError(
    `This job is about a pull request, but none of its commits is checked out. Check out ${ref}, or fetch that and give it to --head`,
  );

function mergeHeads(git: Git, folders: GitFolders): string[] {
  const file = path.join(folders.folder, 'MERGE_HEAD');
  return fs.existsSync(file) ? (fs.readFileSync(file, 'utf8').match(/^[\da-f]{40,64}$/gm) ?? []) : mergingNow(git);
}

/** `git merge` names the commits that it merges in variables, which its hooks see. */
const mergingNow = ({ env }: Git): string[] =>
  Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]{40,64})$/.exec(name)?.[1] ?? []);

/** In `pre-merge-commit`, Git has already built the tree that it will commit, and ignores changes to the index. */
export const isInMergeHook = (git: Git): boolean => mergingNow(git).length > 0;
