// Bases that come from a remote or from a CI service's event.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../../support.js';
import { diffOf, problemsOf, repoWith } from './harness.js';

const mine = ['a.css:1 block-no-empty new'];

function cloneOf(origin, ...flags) {
  const repo = project();
  repo.git('clone', '-q', ...flags, pathToFileURL(origin.root).href, '.');
  return repo;
}

test('@{u} and @{push} are bases, and a branch without an upstream is told so', async () => {
  const repo = cloneOf(repoWith({}));
  repo.commit({ 'a.css': 'a {}' });
  for (const base of ['@{u}', '@{push}', 'main@{upstream}']) expect(await problemsOf(repo, { base })).toEqual(mine);
  repo.git('checkout', '-qb', 'local');
  await expect(diffOf(repo, { base: '@{u}' })).rejects.toThrow(/Cannot find "@\{u\}": no upstream/);
});

test("a partial clone fetches the base's files all at once", async () => {
  const files = (text) => Object.fromEntries([...'abcdef'].map((name) => [`${name}.css`, `.${name} { ${text} }`]));
  const origin = repoWith(files('top: 0'));
  origin.commit(files('top: 1px'));
  for (const name of ['allowFilter', 'allowAnySHA1InWant']) origin.git('config', `uploadpack.${name}`, 'true');
  const repo = cloneOf(origin, '--filter=blob:none');
  const trace = repo.path('../trace');
  expect((await diffOf(repo, { base: 'HEAD^', env: { GIT_TRACE: trace } })).summary.files).toBe(6);
  expect(fs.readFileSync(trace, 'utf8').match(/built-in: git fetch/g)).toHaveLength(1);
});

function pullRequest() {
  const repo = repoWith({});
  const base = repo.git('rev-parse', 'HEAD');
  repo.git('checkout', '-qb', 'work');
  repo.commit({ 'a.css': 'a {}' });
  const request = { number: 7, base: { ref: 'main', sha: base }, head: { sha: repo.git('rev-parse', 'HEAD') } };
  const envOf = (name, event) => {
    repo.write({ '../event.json': event });
    const where = { GITHUB_REF: 'refs/heads/main', GITHUB_SHA: base };
    return { ...where, GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: repo.path('../event.json') };
  };
  return { repo, request, envOf };
}

test.each([
  ['pull_request_target', (request) => ({ pull_request: request })],
  ['pull_request_review', (request) => ({ pull_request: request })],
  ['workflow_run', (request) => ({ workflow_run: { event: 'pull_request', pull_requests: [request] } })],
])('%s compares the pull request with its base, or says what to check out', async (name, eventOf) => {
  const { repo, request, envOf } = pullRequest();
  const env = envOf(name, eventOf(request));
  expect(await problemsOf(repo, { env })).toEqual(mine);
  repo.git('checkout', '-q', 'main');
  await expect(diffOf(repo, { env })).rejects.toThrow('Check out refs/pull/7/head');
  expect(await problemsOf(repo, { env, head: 'work' })).toEqual(mine);
});

test('an event that does not name the base asks for it', async () => {
  const { repo, envOf } = pullRequest();
  for (const env of [envOf('issue_comment', { issue: { pull_request: {} } }), { CIRCLE_PULL_REQUEST: 'pull/7' }]) {
    await expect(diffOf(repo, { env })).rejects.toThrow('Name it with --base');
    expect(await problemsOf(repo, { env, base: 'main' })).toEqual(mine);
  }
});

test('other services give the base in a variable, and a push has none', async () => {
  const { repo, envOf } = pullRequest();
  const services = [
    { SYSTEM_PULLREQUEST_TARGETBRANCH: 'refs/heads/main' },
    { CHANGE_TARGET: 'main' },
    { TRAVIS_PULL_REQUEST: '7', TRAVIS_BRANCH: 'main' },
  ];
  for (const env of services) expect(await problemsOf(repo, { env })).toEqual(mine);
  for (const env of [envOf('push', {}), { TRAVIS_PULL_REQUEST: 'false', TRAVIS_BRANCH: 'main' }])
    expect(await problemsOf(repo, { env })).toEqual([]);
});
