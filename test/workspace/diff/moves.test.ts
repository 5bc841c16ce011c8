import { expect, test } from 'vitest';
import { diffOf, edit, problemsOf, repoWith, rule } from './harness.js';

const NEW = { scope: 'new' };
const blocks = [...'abcdef'].map((name) => rule(`.${name}`, 'top: 0px'));
const [first, second] = [blocks.slice(0, 3).join(''), blocks.slice(3).join('')];
const keep = rule('.kept', 'top: 0');

test.each([
  ['a split', { 'a.css': first + second }, { 'a.css': null, 'b.css': first, 'c.css': second }],
  ['a merge', { 'a.css': first, 'b.css': second }, { 'a.css': null, 'b.css': null, 'c.css': second + first }],
  ['a moved block', { 'a.css': keep + first, 'b.css': second }, { 'a.css': keep, 'b.css': first + second }],
  ['a rename whose old name is reused', { 'a.css': first }, { 'a.css': keep, 'b.css': first }],
  ['a swap', { 'a.css': first, 'b.css': second }, { 'a.css': second, 'b.css': first }],
  ['a move into a layer', { 'a.css': keep + first }, { 'a.css': keep, 'b.css': `@layer base {\n${first}}\n` }],
])('%s makes nothing new, also for one file or shard alone', async (_, before, after) => {
  const repo = repoWith(before);
  repo.write(after);
  expect(await diffOf(repo, NEW)).toMatchObject({ problems: [], summary: { new: 0, fixed: 0 } });
  expect(await problemsOf(repo, { ...NEW, files: [Object.keys(after).at(-1)] })).toEqual([]);
  expect(await problemsOf(repo, { ...NEW, shard: { index: 1, count: 2 } })).toEqual([]);
});

test('one old problem accounts for one moved problem, so a second copy is new', async () => {
  const repo = repoWith({ 'a.css': keep + blocks[0] });
  repo.write({ 'a.css': keep, 'b.css': blocks[0], 'c.css': blocks[0] });
  expect(await problemsOf(repo, NEW)).toEqual(['c.css:2 length-zero-no-unit new']);
});

test('a problem that is fixed in one file and made in another is new', async () => {
  const repo = repoWith({ 'a.css': blocks[0], 'b.css': keep });
  repo.write({ 'a.css': rule('.a', 'top: 0'), 'b.css': keep + blocks[1] });
  expect(await problemsOf(repo, NEW)).toEqual(['b.css:5 length-zero-no-unit new']);
});

test('a moved problem says where it came from', async () => {
  const repo = repoWith({ 'a.css': keep + blocks[0], 'b.css': keep });
  repo.write({ 'a.css': keep, 'b.css': blocks[0] + keep });
  const { results } = await diffOf(repo);
  expect(results[1].warnings).toMatchObject([
    { status: 'existing', movedFrom: { source: repo.path('a.css'), line: 5 } },
  ]);
  expect(repo.run(['diff']).stdout).toContain('moved from a.css:5');
});

test('an edited value leaves an old layout problem old, and its own problem new', async () => {
  const rules = { 'declaration-empty-line-before': 'never' };
  const text = (value) => `a {\n  top: 0;\n\n  left: ${value};\n}\n`;
  expect((await edit(text('1px'), text('0px'), NEW, { rules })).problems).toEqual(['a.css:4 length-zero-no-unit new']);
});

test('a problem that a fix causes is new', async () => {
  const rules = { 'color-named': 'never', 'color-no-hex': true };
  const { problems } = await edit(rule('a', 'color: red'), rule('a', 'color: #f00'), NEW, { rules });
  expect(problems).toEqual(['a.css:2 color-no-hex new']);
});

test('an old problem that a fix repeats is not new', async () => {
  const rules = { 'declaration-block-no-redundant-longhand-properties': true, 'custom-property-pattern': '^[a-z]+$' };
  const longhands = ['property: top, left', 'duration: var(--Slow)', 'timing-function: ease', 'delay: 0s'];
  const repo = repoWith({ 'a.css': rule('a', ...longhands.map((each) => `transition-${each}`)) }, { rules });
  repo.run(['--fix', '--unsafe-fixes']);
  expect(await diffOf(repo, NEW)).toMatchObject({ problems: [], summary: { existing: 2 } });
});
