// How the index and the work tree differ from HEAD, from one command that no user setting affects.
import { fieldsOf, type Git } from './git.js';
import type { IndexCopy } from './index-copy.js';

/** Stands for a file in the work tree that Git has no object for. */
export const ON_DISK = 'on disk';

/** The id of a file's blob in each place. There is none for what is missing, a symbolic link or a submodule. */
export interface FileStatus {
  readonly head: string | undefined;
  readonly index: string | undefined;
  readonly workTree: string | undefined;
  readonly conflicted?: boolean;
}

export interface Status {
  /** None before the first commit. */
  readonly head: string | undefined;
  /** Only the files that differ somewhere, by their path from the root. */
  readonly files: ReadonlyMap<string, FileStatus>;
}

/** The id, if the mode is that of a regular file. */
export const regular = (mode: string | undefined, id: string | undefined) => (mode?.startsWith('100') ? id : undefined);

const COMMAND = 'status --porcelain=v2 -z --branch --no-ahead-behind --no-renames --ignore-submodules=all'.split(' ');

/** `indexCopy` makes the search for untracked files faster. */
export async function readStatus(git: Git, untracked: boolean, indexCopy?: IndexCopy): Promise<Status> {
  const args = [...COMMAND, `--untracked-files=${untracked ? 'all' : 'no'}`];
  const output = (untracked && (await indexCopy?.run(git, args))) || (await git.run(args));
  const files = new Map<string, FileStatus>();
  let commit: string | undefined;
  for (const entry of fieldsOf(output)) {
    const [kind, state = '', , ...fields] = entry.split(' ');
    if (kind === '1') {
      const [headMode, indexMode, diskMode, headId, indexId, ...name] = fields;
      const index = regular(indexMode, indexId);
      const workTree = regular(diskMode, state[1] === '.' ? index : ON_DISK);
      files.set(name.join(' '), { head: regular(headMode, headId), index, workTree });
    } else if (kind === 'u') {
      const [, ourMode, , diskMode, , ourId, , ...name] = fields;
      const [head, workTree] = [regular(ourMode, ourId), regular(diskMode, ON_DISK)];
      files.set(name.join(' '), { head, index: undefined, workTree, conflicted: true });
    } else if (kind === '?') {
      // After `git rm --cached`, a file is listed twice.
      const name = entry.slice(2);
      files.set(name, { head: files.get(name)?.head, index: undefined, workTree: ON_DISK });
    } else if (state === 'branch.oid') {
      commit = /[\da-f]{40,}$/.exec(entry)?.[0];
    }
  }
  return { head: commit, files };
}
