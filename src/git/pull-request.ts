import type { Environment } from './git.js';

/** What to compare with, and the names under which the clone may have it, best first. */
export interface Target {
  readonly ref: string;
  readonly names: readonly string[];
}

/** The base of the pull request that GitHub Actions or GitLab CI is building. */
export function pullRequestBase(env: Environment): Target | undefined {
  const { GITHUB_BASE_REF, GITHUB_REF = '', GITHUB_SHA } = env;
  if (GITHUB_BASE_REF) {
    // GitHub checks out a trial merge into the base, so two commits of history are enough.
    const firstParent = GITHUB_SHA && /^refs\/pull\/\d+\/merge$/.test(GITHUB_REF) && `${GITHUB_SHA}^1`;
    return target(GITHUB_BASE_REF, [`origin/${GITHUB_BASE_REF}`, firstParent, GITHUB_BASE_REF]);
  }

  const [, queue, queuedOn] = /^refs\/heads\/gh-readonly-queue\/(.+)\/pr-\d+-([\da-f]{40,})$/.exec(GITHUB_REF) ?? [];
  if (queue) return target(queue, [queuedOn, `origin/${queue}`]);

  const branch = env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME;
  // The target's own commit is given only when GitLab builds a trial merge, which holds all of that branch.
  const commits = [env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA, env.CI_MERGE_REQUEST_DIFF_BASE_SHA];
  const ref = branch || commits.find(Boolean);
  return ref ? target(ref, [...commits, branch && `origin/${branch}`, branch]) : undefined;
}

const target = (ref: string, names: (string | false | undefined)[]): Target => ({
  ref,
  names: names.filter((name): name is string => !!name),
});
