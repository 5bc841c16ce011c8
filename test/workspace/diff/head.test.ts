import { expect, test } from 'vitest';
import { diff } from '../../../dist/index.js';
import { served } from '../../daemon/support.js';
import { diffOf, problemsOf, repoWith, rule } from './harness.js';

const old = rule('.old', 'top: 0px');
const bad = ['a.css:5 property-no-unknown new', 'new.css:1 block-no-empty new'];

/** On `main`, beside a branch with two problems. */
function withBranch(repo = repoWith({ 'a.css': old })) {
  repo.git('checkout', '-qb', 'work');
  repo.commit({ 'a.css': old + rule('a', 'colr: red') });
  repo.commit({ 'new.css': 'a {}' });
  repo.git('checkout', '-q', 'main');
  return repo;
}

test('a commit is judged without a checkout, whatever the work tree and the index hold', async () => {
  const repo = withBranch();
  repo.commit({ 'later.css': 'b {}' });
  repo.write({ 'a.css': 'staged {}', 'new.css': '' });
  repo.git('add', 'a.css');
  const status = repo.git('status', '--short');
  expect(await problemsOf(repo, { head: 'work' })).toEqual(bad);
  expect(await problemsOf(repo, { head: 'work', base: 'work^' })).toEqual(bad.slice(1));
  expect(await problemsOf(repo, { head: 'work', files: ['a.css'] })).toEqual(bad.slice(0, 1));
  expect(repo.git('status', '--short')).toBe(status);
});

test('a commit that is checked out already is compared with its parent', async () => {
  const repo = withBranch();
  repo.git('checkout', '-q', 'work');
  repo.write({ 'new.css': '' });
  expect(await problemsOf(repo, { head: 'HEAD' })).toEqual(bad.slice(1));
  expect(await problemsOf(repo, { head: 'HEAD', base: 'main' })).toEqual(bad);
  expect(await problemsOf(repo, { head: 'main' })).toEqual(['a.css:2 length-zero-no-unit new']);
});

test('the library and the socket take it too', async () => {
  const repo = withBranch(served({ 'a.css': old }));
  const client = await repo.connect();
  const answers = [
    await diff({ cwd: repo.root, env: repo.env, head: 'work' }),
    await client.call('diff', { head: 'work' }),
    (await client.view({ head: 'work' }))(),
  ];
  for (const { results } of answers) expect(repo.list(results)).toEqual(['new.css:1:3 block-no-empty']);
});

test.each([
  [{ head: 'nowhere' }, 'Cannot find the commit "nowhere"'],
  [{ head: '' }, '--head is empty'],
  [{ base: ' ' }, '--base is empty'],
  [{ head: 'HEAD', staged: true }, 'not both'],
  [{ head: 'HEAD', fix: true }, 'cannot change a commit'],
])('%j is refused', async (request, message) => {
  await expect(diffOf(repoWith({}), request)).rejects.toThrow(message);
});

test('--fix-dry-run prints the fixes of the work tree, the index or a commit, and writes nothing', () => {
  const text = old + rule('a', 'left: 0px');
  const repo = repoWith({ 'a.css': old });
  const patchOf = (...args) => repo.run(['diff', '--fix-dry-run', ...args]).stdout.match(/^[-+] .*/gm);
  const patch = ['-  left: 0px;', '+  left: 0;'];
  repo.write({ 'a.css': text });
  expect(patchOf()).toEqual(patch);
  repo.git('add', '.');
  expect(patchOf('--staged')).toEqual(patch);
  repo.git('commit', '-qm', 'Add');
  expect(patchOf('--head', 'HEAD')).toEqual(patch);
  expect([repo.read('a.css'), repo.git('show', 'HEAD:a.css'), repo.git('status', '-s')]).toEqual([
    text,
    text.trim(),
    '',
  ]);
});
