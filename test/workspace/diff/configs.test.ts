import { expect, test } from 'vitest';
import { problemsOf, repoWith, rule } from './harness.js';

const files = {
  'a.css': rule('a', 'top: 0'),
  'web/b.css': rule('b', 'top: 0'),
  'web/.stylelintrc.json': { extends: '../shared/base.json' },
  'shared/base.json': { rules: { 'color-named': 'never' } },
};

test.each([
  ['an unknown rule', { '.stylelintrc.json': { rules: { 'block-no-emty': true } } }, 'block-no-emty'],
  ['a wrong option in what a package extends', { 'shared/base.json': { rules: { 'color-named': 'nevr' } } }, 'nevr'],
  ['a deleted base', { 'shared/base.json': null }, 'base.json'],
  ['a nested file that does not parse', { 'web/.stylelintrc.json': '{' }, '.stylelintrc.json'],
  [
    'a plugin that throws',
    {
      'web/.stylelintrc.json': { plugins: ['./p.cjs'], rules: { 'x/y': true } },
      'web/p.cjs': 'throw new Error("boom")',
    },
    'boom',
  ],
])('%s fails a change that holds no stylesheet', (_, change, cause) => {
  const repo = repoWith(files);
  repo.write(change);
  const { status, stdout, stderr } = repo.run(['diff']);
  expect([status, stdout + stderr]).toEqual([78, expect.stringContaining(cause)]);
});

test('a configuration that was broken before fails no change that has nothing to do with it', () => {
  const repo = repoWith({ ...files, 'web/.stylelintrc.json': '{' });
  repo.write({ 'server/main.js': 'export {};' });
  expect(repo.run(['diff']).status).toBe(0);
});

test('a file whose configuration lies outside the sparse checkout is not checked by another', async () => {
  const repo = repoWith(files);
  repo.commit({ 'web/b.css': rule('b', 'color: red') });
  repo.git('sparse-checkout', 'set', 'shared');
  expect(await problemsOf(repo, { base: 'HEAD^' })).toEqual(['web/b.css:1 UncheckedFile new']);
});
