import { execFileSync, execSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { project } from '../../support.js';
import { diffOf, problemsOf, repoWith, rule } from './harness.js';

const padding = rule('.x', 'top: 0', 'left: 0', 'right: 0');
const start = rule('.a', 'top: 0px') + padding;
const mine = ['a.css:10 property-no-unknown new'];

/** The branch `work` adds a problem. Since it began, `main` has fixed the old problem and added another. */
function diverged() {
  const repo = repoWith({ 'a.css': start });
  const fork = repo.git('rev-parse', 'HEAD');
  repo.commit({ 'a.css': start.replace('0px', '0'), 'theirs.css': 'a {}' });
  repo.git('checkout', '-q', '-b', 'work', fork);
  repo.commit({ 'a.css': start + rule('.b', 'colr: red') });
  repo.commit();
  return { ...repo, fork };
}

function clone(origin, ...flags) {
  const repo = project();
  execFileSync('git', ['clone', '-q', ...flags, pathToFileURL(origin.root).href, repo.root], { env: repo.env });
  return repo;
}

test('a base that has moved on is compared at the merge base', async () => {
  const repo = diverged();
  expect(await diffOf(repo, { base: 'main' })).toMatchObject({
    problems: mine,
    base: { ref: 'main', commit: repo.fork, subject: 'Change' },
  });
  expect(await diffOf(repo)).toMatchObject({
    problems: [],
    base: { ref: 'HEAD', commit: repo.git('rev-parse', 'HEAD') },
  });
  repo.write({ 'a.css': start });
  expect((await diffOf(repo, { base: 'main' })).results).toEqual([]);
  expect(await problemsOf(repo, { base: 'main', staged: true })).toEqual(mine);
});

test('the remote name is tried', async () => {
  expect(await diffOf(clone(diverged()), { base: 'main' })).toMatchObject({
    problems: mine,
    base: { ref: 'origin/main' },
  });
});

test.each([
  ['lacks the branch', ['--depth=1'], 'main'],
  ['lacks the remote branch', ['--depth=1'], 'origin/main'],
  ['lacks the merge base', ['--depth=1', '--no-single-branch'], 'main'],
  ['lacks an ancestor', ['--depth=1'], 'HEAD~2'],
  ['has one branch', ['--single-branch'], 'main'],
])('a clone that %s fails, with a command that helps', async (_, flags, base) => {
  const repo = clone(diverged(), ...flags);
  const { status, stdout, stderr } = repo.run(['diff', '--base', base]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  execSync(/git fetch.*/.exec(stderr)[0], { cwd: repo.root, env: repo.env, stdio: 'ignore' });
  expect(await problemsOf(repo, { base })).toEqual(mine);
});

test('a base is never taken for an option, nor an unrelated one for an empty one', async () => {
  const repo = diverged();
  for (const base of ['--output=x', 'main\nmain'])
    await expect(diffOf(repo, { base })).rejects.toThrow('Cannot find the base');
  repo.git('checkout', '-q', '--orphan', 'other');
  repo.commit({ 'b.css': '' });
  await expect(diffOf(repo, { base: 'main' })).rejects.toThrow('shares no history');
});

describe('in CI', () => {
  test.each([
    ['GitHub', () => ({ GITHUB_BASE_REF: 'main' })],
    [
      "GitHub's merge queue",
      (fork) => ({ GITHUB_BASE_REF: '', GITHUB_REF: `refs/heads/gh-readonly-queue/gone/pr-7-${fork}` }),
    ],
    ['GitLab, by branch', () => ({ CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main' })],
    [
      'GitLab, by commit',
      (fork) => ({ CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'gone', CI_MERGE_REQUEST_DIFF_BASE_SHA: fork }),
    ],
  ])('the base is found on %s', async (_, envOf) => {
    const origin = diverged();
    const repo = clone(origin);
    expect(await problemsOf(repo, { env: envOf(origin.fork) })).toEqual(mine);
    expect(await problemsOf(repo, { env: envOf(origin.fork), base: 'HEAD' })).toEqual([]);
  });

  test('a trial merge answers only for the pull request', async () => {
    const origin = diverged();
    origin.git('checkout', '-q', '-b', 'trial', 'main');
    origin.git('merge', '--no-edit', 'work');
    const repo = clone(origin, '--depth=2');
    const github = {
      GITHUB_BASE_REF: 'main',
      GITHUB_REF: 'refs/pull/7/merge',
      GITHUB_SHA: repo.git('rev-parse', 'HEAD'),
    };
    expect(await problemsOf(repo, { env: github })).toEqual(mine);
    const gitlab = {
      CI_MERGE_REQUEST_DIFF_BASE_SHA: origin.fork,
      CI_MERGE_REQUEST_TARGET_BRANCH_SHA: origin.git('rev-parse', 'main'),
    };
    expect(await problemsOf(origin, { env: gitlab })).toEqual(mine);
  });
});

describe('while a merge is being committed', () => {
  test('new means absent from both parents', async () => {
    const repo = diverged();
    repo.git('merge', '--no-commit', 'main');
    expect(await diffOf(repo, { staged: true })).toMatchObject({ problems: [], summary: { files: 1, new: 0 } });
    expect(await problemsOf(repo, { staged: true, base: 'main' })).toEqual(mine);
    repo.write({ 'a.css': `${repo.read('a.css')}#c { top: 0 }\n` });
    expect(await problemsOf(repo)).toEqual(['a.css:12 selector-max-id new']);
  });

  test('a conflict is named, and its resolution is compared with both', async () => {
    const repo = repoWith({ 'a.css': padding });
    repo.git('branch', 'theirs');
    repo.commit({ 'a.css': padding + rule('.a', 'colr: red') });
    repo.git('checkout', '-q', 'theirs');
    repo.commit({ 'a.css': padding + rule('.b', 'top: 0px') });
    expect(() => repo.git('merge', 'main')).toThrow();
    expect(await problemsOf(repo, { staged: true })).toEqual(['a.css:1 UncheckedFile new']);
    repo.write({ 'a.css': padding + rule('.a', 'colr: red') + rule('.b', 'top: 0px', 'left: 0px') });
    expect(await problemsOf(repo)).toEqual(['a.css:11 length-zero-no-unit new']);
  });
});
