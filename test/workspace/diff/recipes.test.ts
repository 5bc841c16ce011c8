// Runs the commands of docs/ci.md, as they stand there.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import YAML from 'yaml';
import { LocalWorkspace } from '../../../src/workspace/local-workspace.js';
import { cli, packageRoot, project } from '../../support.js';
import { repoWith, rule } from './harness.js';

const page = fs.readFileSync(path.join(packageRoot, 'docs/ci.md'), 'utf8');
const recipe = (heading) => /```\w+\n([^]*?)```/.exec(page.split(`## ${heading}`)[1])[1];
const withBuild = (script) => script.replaceAll('npx hemline', `"${process.execPath}" "${cli}"`);
const old = rule('.old', 'top: 0px');

/** A pull request with one new problem, and its trial merge into a base that has moved on. */
function pullRequest() {
  const origin = repoWith({ 'a.css': old });
  const fork = origin.git('rev-parse', 'HEAD');
  origin.git('checkout', '-q', '-b', 'work');
  origin.commit({ 'a.css': old + rule('a', 'colr: red') });
  origin.git('checkout', '-q', 'main');
  origin.commit({ 'b.css': 'b {}' });
  origin.git('checkout', '-q', '-b', 'trial');
  origin.git('merge', '--no-edit', 'work');
  return { ...origin, fork };
}

function checkOut(origin, branch, depth) {
  const job = project();
  const flags = ['--single-branch', `--branch=${branch}`, ...(depth ? [`--depth=${depth}`] : [])];
  execFileSync('git', ['clone', '-q', ...flags, pathToFileURL(origin.root).href, job.root], { env: job.env });
  job.git('checkout', '-q', '--detach');
  const sh = (script, env) =>
    spawnSync('sh', ['-c', withBuild(script)], {
      cwd: job.root,
      env: { ...job.env, CI: 'true', ...env },
      encoding: 'utf8',
    });
  return { ...job, sh };
}

test('the pre-commit hook', () => {
  const repo = repoWith({ 'a.css': old });
  fs.writeFileSync(repo.path('.git/hooks/pre-commit'), withBuild(recipe('Pre-commit hook')), { mode: 0o755 });
  repo.commit({ 'a.css': old + rule('a', 'top: 0px') });
  expect(`${repo.git('show', 'HEAD:a.css')}\n`).toBe(old + rule('a', 'top: 0'));
});

test('the pre-push hook', () => {
  const repo = repoWith({ 'a.css': old });
  repo.git('clone', '-q', '--bare', '.', '../origin.git');
  repo.git('remote', 'add', '-f', 'origin', '../origin.git');
  fs.writeFileSync(repo.path('.git/hooks/pre-push'), withBuild(recipe('Pre-push hook')), { mode: 0o755 });
  repo.git('checkout', '-q', '-b', 'work');
  repo.commit({ 'a.css': old + rule('a', 'colr: red') });
  repo.write({ 'a.css': old + rule('a', 'color: red') });
  expect(() => repo.git('push', 'origin', 'work')).toThrow('failed to push');
  repo.commit();
  repo.git('push', 'origin', 'work', 'work:spare');
  repo.git('push', 'origin', ':spare');
  expect(repo.git('ls-remote', '--heads', 'origin').match(/\w+$/gm)).toEqual(['main', 'work']);
});

test('GitHub code scanning uploads after problems, and stops after any other failure', () => {
  const { permissions, jobs } = YAML.parse(recipe('GitHub code scanning'));
  const [{ run }, upload] = jobs.hemline.steps.slice(-2);
  const job = checkOut(pullRequest(), 'work', 1);
  expect([permissions['security-events'], job.sh(run).status]).toEqual(['write', 0]);
  expect(JSON.parse(job.read(upload.with.sarif_file)).runs[0].results).toHaveLength(2);
  job.write({ '.stylelintrc.json': '{' });
  expect(job.sh(run).status).not.toBe(0);
});

test('GitHub Actions', () => {
  const { steps } = YAML.parse(recipe('GitHub Actions')).jobs.hemline;
  const input = (name) => steps.map((step) => step.with?.[name]).find(Boolean);
  const job = checkOut(pullRequest(), 'trial', input('fetch-depth'));
  const env = {
    GITHUB_BASE_REF: 'main',
    GITHUB_REF: 'refs/pull/1/merge',
    GITHUB_SHA: job.git('rev-parse', 'HEAD'),
    GITHUB_STEP_SUMMARY: job.path('../summary.md'),
  };
  const [annotating] = steps.filter(({ run }) => run?.includes('hemline')).map(({ run }) => job.sh(run, env));
  expect(annotating).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^::error file=a\.css,line=5,.*\nCompared 1 /),
  });
  expect(job.read('../summary.md')).toContain('| a.css:5:3 |');
  expect(fs.readdirSync(job.path(input('path')))).not.toEqual([]);
});

test('GitLab CI, with its cache restored in another clone', async () => {
  const { variables, cache, script, after_script, artifacts } = YAML.parse(recipe('GitLab CI')).hemline;
  const origin = pullRequest();
  const job = checkOut(origin, 'work', variables.GIT_DEPTH);
  const env = { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main', CI_MERGE_REQUEST_DIFF_BASE_SHA: origin.fork };
  expect(job.sh(script.at(-1), env)).toMatchObject({ status: 2, stdout: expect.stringContaining('1 new, 1 existing') });
  job.sh(after_script[0], env);
  expect(JSON.parse(job.read(artifacts.reports.codequality))).toHaveLength(2);

  const next = checkOut(origin, 'work', variables.GIT_DEPTH);
  fs.cpSync(job.path(cache.paths[0]), next.path(cache.paths[0]), { recursive: true });
  const workspace = new LocalWorkspace(next.root);
  onTestFinished(() => workspace.close());
  const { counts } = await workspace.diff({ cacheLocation: cache.paths[0], env: { ...next.env, ...env } });
  expect(counts).toEqual({ linted: 0, cached: 2 });
});
