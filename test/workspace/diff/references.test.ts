import { expect, test } from 'vitest';
import { diffOf, problemsOf, repoWith, rule } from './harness.js';

const rules = { 'no-unknown-custom-properties': true };
const files = {
  'tokens/color.css': rule(':root', '--a: red', '--b: blue'),
  'tokens/size.css': rule(':root', '--size: 0'),
  'ui/user.css': rule('a', 'color: var(--a)', 'fill: var(--never)', 'top: var(--size)'),
  'ui/other.css': rule('a', 'color: var(--b)', 'colr: red'),
};
const referenceFiles = ['tokens/*.css'];
const loss = { 'tokens/color.css': rule(':root', '--b: blue') };
const caused = ['ui/user.css:2 no-unknown-custom-properties new'];

test("a lost property makes an untouched file's problem new", async () => {
  const repo = repoWith(files, { referenceFiles, rules });
  repo.write(loss);
  const { problems, results } = await diffOf(repo);
  expect(problems).toEqual(caused);
  expect(results.map(({ source }) => source)).toEqual([repo.path('tokens/color.css'), repo.path('ui/user.css')]);
  expect(await problemsOf(repo, { scope: 'files' })).toEqual(caused);
  expect(await problemsOf(repo, { scope: 'lines' })).toEqual([]);
  expect(await problemsOf(repo, { files: ['ui'] })).toEqual(caused);
});

test.each([
  ['an override', {}, { overrides: [{ files: ['ui/**'], referenceFiles, rules }] }],
  ['a nested configuration', { 'ui/.stylelintrc.json': { referenceFiles: ['../tokens/*.css'], rules } }, {}],
  ['an ignored file', { '.stylelintignore': 'tokens' }, { referenceFiles, rules }],
])('the reference may come from %s', async (_, more, config) => {
  const repo = repoWith({ ...files, ...more }, config);
  repo.write(loss);
  expect(await problemsOf(repo)).toEqual(caused);
});

test('a deleted reference file loses all its properties', async () => {
  const repo = repoWith({ ...files, 'old.css': rule(':root', '--never: 0') }, { referenceFiles, rules });
  repo.write({ 'tokens/size.css': null, 'old.css': null });
  expect(await problemsOf(repo)).toEqual(['ui/user.css:4 no-unknown-custom-properties new']);
});

test('a renamed reference file loses nothing', async () => {
  const repo = repoWith(files, { referenceFiles, rules });
  repo.git('mv', 'tokens/size.css', 'tokens/sizes.css');
  expect(await diffOf(repo)).toMatchObject({ problems: [], summary: { files: 1, fixed: 0 } });
});

test('--staged reads the reference from the index', async () => {
  const repo = repoWith(files, { referenceFiles, rules });
  repo.write({ 'ui/new.css': rule('a', 'color: var(--a)') });
  repo.git('add', '.');
  repo.write(loss);
  expect(await problemsOf(repo, { staged: true })).toEqual([]);
  repo.git('add', '.');
  repo.write({ 'tokens/color.css': files['tokens/color.css'], 'ui/untracked.css': files['ui/user.css'] });
  expect(await problemsOf(repo, { staged: true })).toEqual([
    'ui/new.css:2 no-unknown-custom-properties new',
    ...caused,
  ]);
});

test('shards report each dependant once', async () => {
  const repo = repoWith(files, { referenceFiles, rules });
  repo.write({ ...loss, 'ui/a.css': files['ui/user.css'], 'ui/b.css': files['ui/user.css'] });
  const shards = await Promise.all([1, 2, 3].map((index) => problemsOf(repo, { shard: { index, count: 3 } })));
  expect(shards.flat().sort()).toEqual(await problemsOf(repo));
  expect(shards.flat()).toContain(caused[0]);
});

test('a changed value in a reference file counts too', async () => {
  const rules = { 'declaration-property-value-no-unknown': true };
  const repo = repoWith(files, { overrides: [{ files: ['ui/**'], referenceFiles, rules }] });
  repo.write({ 'tokens/size.css': rule(':root', '--size: red') });
  expect(await problemsOf(repo)).toEqual(['ui/user.css:4 declaration-property-value-no-unknown new']);
});
