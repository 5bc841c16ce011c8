// The pull request that a CI job is about, from the variables of each service.
import fs from 'node:fs';
import type { Environment } from './git.js';

/** What to compare with, and the names under which the clone may have it, best first. */
export interface Target {
  readonly ref: string;
  readonly names: readonly string[];
}

export interface PullRequest {
  /** None if the service does not say. */
  readonly base: Target | undefined;
  /** The pull request's own last commit, if known. */
  readonly head?: string | undefined;
  /** The commit that the service checks out unless told otherwise, if that is no part of the pull request. */
  readonly wrongCheckout?: string | undefined;
  /** The ref that holds the pull request. */
  readonly ref?: string | undefined;
}

export const pullRequestOf = (env: Environment): PullRequest | undefined =>
  onGitHub(env) ?? onGitLab(env) ?? onOtherService(env);

type Name = string | false | undefined;

const target = (ref: string, names: Name[]): Target => ({ ref, names: names.filter((name): name is string => !!name) });

interface EventPullRequest {
  readonly number?: number;
  readonly merged?: boolean;
  readonly base?: { readonly ref?: string; readonly sha?: string };
  readonly head?: { readonly sha?: string };
}

interface EventRun {
  readonly event?: string;
  readonly head_sha?: string;
  readonly pull_requests?: readonly EventPullRequest[];
}

interface GitHubEvent {
  readonly pull_request?: EventPullRequest;
  readonly issue?: { readonly number?: number; readonly pull_request?: object };
  readonly workflow_run?: EventRun;
  readonly check_run?: EventRun;
  readonly check_suite?: EventRun;
}

function readEvent(file: string | undefined): GitHubEvent {
  try {
    return (file ? (JSON.parse(fs.readFileSync(file, 'utf8')) as GitHubEvent | null) : null) ?? {};
  } catch {
    return {};
  }
}

function onGitHub(env: Environment): PullRequest | undefined {
  const { GITHUB_BASE_REF, GITHUB_EVENT_NAME = '', GITHUB_REF = '', GITHUB_SHA } = env;
  const [, queue, queuedOn] = /^refs\/heads\/gh-readonly-queue\/(.+)\/pr-\d+-([\da-f]{40,})$/.exec(GITHUB_REF) ?? [];
  if (queue) return { base: target(queue, [queuedOn, `origin/${queue}`]) };

  const event = readEvent(env.GITHUB_EVENT_PATH);
  const run = event.workflow_run ?? event.check_run ?? event.check_suite;
  // A run lists the pull requests of its branch even if a push started it, and lists none from a fork.
  const isRunOfOne = run?.event ? run.event.startsWith('pull_request') : !!run?.pull_requests?.length;
  const request = event.pull_request ?? (isRunOfOne ? run?.pull_requests?.[0] : undefined);
  const isTrialMerge = /^refs\/pull\/\d+\/merge$/.test(GITHUB_REF);
  const isAboutOne = GITHUB_BASE_REF || request || isRunOfOne || isTrialMerge || event.issue?.pull_request;
  if (!isAboutOne && !GITHUB_EVENT_NAME.startsWith('pull_request')) return undefined;

  const branch = GITHUB_BASE_REF || request?.base?.ref;
  // The trial merge has the base as its first parent, so two commits of history are enough.
  const firstParent = isTrialMerge && GITHUB_SHA && `${GITHUB_SHA}^1`;
  const names = [branch && `origin/${branch}`, firstParent, branch, request?.base?.sha];
  const ref = branch || firstParent;
  const number = request?.number ?? event.issue?.number;
  return {
    base: ref ? target(ref, names) : undefined,
    head: request?.head?.sha ?? run?.head_sha,
    wrongCheckout: GITHUB_REF.startsWith('refs/heads/') && !request?.merged ? GITHUB_SHA : undefined,
    ref: `refs/pull/${number ?? 'NUMBER'}/head`,
  };
}

function onGitLab(env: Environment): PullRequest | undefined {
  const branch = env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || env.CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME;
  // The target's own commit is given only when GitLab builds a trial merge, which holds all of that branch.
  const commits = [env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA, env.CI_MERGE_REQUEST_DIFF_BASE_SHA];
  const ref = branch || commits.find(Boolean);
  if (!ref) return undefined;
  const base = target(ref, [...commits, branch && `origin/${branch}`, branch]);
  return { base, head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || env.CI_COMMIT_SHA };
}

/** For each service, a variable that is set only for a pull request, and the one that names its target branch. */
const SERVICES: Record<string, [marker: string, branch?: string]> = {
  AppVeyor: ['APPVEYOR_PULL_REQUEST_NUMBER', 'APPVEYOR_REPO_BRANCH'],
  'AWS CodeBuild': ['CODEBUILD_WEBHOOK_BASE_REF', 'CODEBUILD_WEBHOOK_BASE_REF'],
  'Azure Pipelines': ['SYSTEM_PULLREQUEST_TARGETBRANCH', 'SYSTEM_PULLREQUEST_TARGETBRANCH'],
  Bitbucket: ['BITBUCKET_PR_DESTINATION_BRANCH', 'BITBUCKET_PR_DESTINATION_BRANCH'],
  Buildkite: ['BUILDKITE_PULL_REQUEST_BASE_BRANCH', 'BUILDKITE_PULL_REQUEST_BASE_BRANCH'],
  CircleCI: ['CIRCLE_PULL_REQUEST'],
  Drone: ['DRONE_PULL_REQUEST', 'DRONE_TARGET_BRANCH'],
  Jenkins: ['CHANGE_TARGET', 'CHANGE_TARGET'],
  Semaphore: ['SEMAPHORE_GIT_PR_NUMBER', 'SEMAPHORE_GIT_BRANCH'],
  Travis: ['TRAVIS_PULL_REQUEST', 'TRAVIS_BRANCH'],
  Woodpecker: ['CI_COMMIT_PULL_REQUEST', 'CI_COMMIT_TARGET_BRANCH'],
};

function onOtherService(env: Environment): PullRequest | undefined {
  const service = Object.values(SERVICES).find(([marker]) => env[marker] && env[marker] !== 'false');
  if (!service) return undefined;
  const branch = env[service[1] ?? '']?.replace(/^refs\/heads\//, '');
  return { base: branch ? target(branch, [`origin/${branch}`, branch]) : undefined };
}
