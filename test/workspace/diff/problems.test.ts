import { describe, expect, test } from 'vitest';
import { diffOf, edit, problemsOf, repoWith, rule } from './harness.js';

const NEW = { scope: 'new' };

describe('scopes', () => {
  const before = rule('.a', 'colr: red', 'top: 0px') + rule('.b', 'left: 0') + rule('.c', 'right: 0px');
  const after = '.a {\n  colr: red;\n    top: 0px;\n  widht: 0;\n}\n.b {\n}\n' + rule('.c', 'right: 0');
  const [old, touched, added, caused] = [
    'a.css:2 property-no-unknown existing',
    'a.css:3 length-zero-no-unit existing',
    'a.css:4 property-no-unknown new',
    'a.css:6 block-no-empty new',
  ];

  test.each([
    [undefined, [touched, added, caused]],
    ['new', [added, caused]],
    ['lines', [touched, added]],
    ['files', [old, touched, added, caused]],
  ])('%s', async (scope, expected) => {
    const { problems, summary } = await edit(before, after, { scope });
    expect(problems).toEqual(expected);
    expect(summary).toEqual({ scope: scope ?? 'changed', staged: false, files: 1, new: 2, existing: 2, fixed: 1 });
  });

  test('an unknown one is refused', async () => {
    await expect(edit('', '', { scope: 'all' })).rejects.toThrow('Unknown scope "all"');
  });
});

describe('a change that only deletes', () => {
  test.each([
    ['a last declaration', rule('a', 'top: 0'), 'a {\n}\n', 'a.css:1 block-no-empty new'],
    [
      'used keyframes',
      `@keyframes b { to { top: 0 } }\n${rule('a', 'animation-name: b')}`,
      rule('a', 'animation-name: b'),
      'a.css:2 no-unknown-animations new',
    ],
    [
      'a disable comment',
      `/* stylelint-disable */\n${rule('a', 'top: 0px')}`,
      rule('a', 'top: 0px'),
      'a.css:2 length-zero-no-unit new',
    ],
  ])('%s', async (_, before, after, expected) => {
    const { problems, results } = await edit(before, after, {}, { rules: { 'no-unknown-animations': true } });
    expect(problems).toEqual([expected]);
    expect(results[0].warnings[0].onChangedLine).toBe(false);
  });
});

describe('an addition that makes an old line a duplicate', () => {
  const config = { rules: { 'no-duplicate-selectors': true, 'declaration-block-no-duplicate-properties': true } };

  test('a selector', async () => {
    const { results } = await edit(rule('a', 'top: 0'), rule('a', 'left: 0') + rule('a', 'top: 0'), {}, config);
    expect(results[0].warnings).toMatchObject([{ line: 4, status: 'new', onChangedLine: false, related: { line: 1 } }]);
  });

  test('a property', async () => {
    const { results } = await edit(rule('a', 'top: 0'), rule('a', 'top: 0', 'top: 1px'), {}, config);
    expect(results[0].warnings).toMatchObject([{ line: 2, status: 'new', onChangedLine: false, related: { line: 3 } }]);
  });
});

describe('old problems stay old', () => {
  const [a, b] = [rule('#a', 'colr: red', 'top: 0px'), rule('.b', 'color: #ffffff')];

  test.each([
    ['shifted', `/* note */\n\n${a}\n\n${b}`],
    ['reindented', (a + b).replaceAll('  ', '\t')],
    ['minified', (a + b).replace(/\s/g, '')],
    ['moved', b + a],
    ['beside an edit', a.replace('}', '  left: 0;\n}') + b],
    ['under a renamed selector', a + b.replace('.b', '.c')],
    ['under a longer selector list', a.replace('#a', '.z,\n#a') + b],
    ['wrapped in an at-rule', `@layer base {\n${(a + b).replace(/^(?=.)/gm, '  ')}}\n`],
  ])('%s', async (_, after) => {
    expect(await edit(a + b, after, NEW)).toMatchObject({ problems: [], summary: { new: 0, existing: 4, fixed: 0 } });
  });

  test('in the other entries of a long value', async () => {
    const shadows = (last) => rule('a', `box-shadow:\n    0px 1px red,\n    ${last}`);
    expect((await edit(shadows('0 2px red'), shadows('0 3px blue'))).problems).toEqual([]);
  });
});

describe('like problems', () => {
  test('one is fixed, and another added', async () => {
    const { problems, summary } = await edit(
      rule('.a', 'colr: red'),
      rule('.a', 'color: red') + rule('.b', 'colr: red'),
      NEW,
    );
    expect(problems).toEqual(['a.css:5 property-no-unknown new']);
    expect(summary).toMatchObject({ new: 1, existing: 0, fixed: 1 });
  });

  test('one is deleted with its rule, and another added elsewhere', async () => {
    const between = rule('.x', 'top: 0', 'left: 0');
    const { problems } = await edit(rule('.a', 'colr: red') + between, between + rule('.b', 'colr: red'), NEW);
    expect(problems).toEqual(['a.css:6 property-no-unknown new']);
  });

  test.each([
    ['below', rule('a', 'colr: red', 'top: 0', 'colr: red'), 4],
    ['above', rule('a', 'colr: red', 'left: 0') + rule('a', 'colr: red', 'top: 0'), 2],
    [
      'above, in a reindented file',
      (rule('a', 'colr: red', 'left: 0') + rule('a', 'colr: red', 'top: 0')).replaceAll('  ', '\t'),
      2,
    ],
  ])('a bad line is copied %s', async (_, after, line) => {
    const { problems } = await edit(rule('a', 'colr: red', 'top: 0'), after, NEW);
    expect(problems).toEqual([`a.css:${line} property-no-unknown new`]);
  });
});

describe('syntax errors', () => {
  test.each(['changed', 'new', 'lines', 'files'])('a deleted brace is reported in the scope %s', async (scope) => {
    const { problems, summary } = await edit(rule('a', 'colr: red'), 'a {\n  colr: red;\n', { scope });
    expect(problems).toEqual(['a.css:1 CssSyntaxError new']);
    expect(summary.fixed).toBe(0);
  });

  test('one that the base had is reported too', async () => {
    expect((await edit('a {\n', 'a {\n  top: 0;\n', NEW)).problems).toEqual(['a.css:1 CssSyntaxError existing']);
  });

  test('if the base does not parse, changed lines decide, and a note says so', async () => {
    const { problems, notes } = await edit('a {\n  colr: red;\n', rule('a', 'colr: red', 'top: 0px'), NEW);
    expect(problems).toEqual(['a.css:3 length-zero-no-unit new']);
    expect(notes).toEqual([expect.stringMatching(/base version of a\.css does not parse/)]);
  });

  test('a file that is no text is named', async () => {
    expect((await edit('', Buffer.from([0, 0, 1, 2]), { scope: 'lines' })).problems).toEqual([
      'a.css:1 UncheckedFile new',
    ]);
  });
});

test('a change that leaves the tree alone is formatting only', async () => {
  expect((await edit('a{top:0}', rule('a', 'top: 0'))).results).toMatchObject([{ formattingOnly: true }]);
  expect((await edit('a{top:0}', rule('a', 'top: 1px'))).results[0].formattingOnly).toBeUndefined();
});

test("the base is linted with today's configuration", async () => {
  const repo = repoWith({ 'a.css': rule('a', 'top: 0 !important') });
  repo.write({
    '.stylelintrc.json': { rules: { 'declaration-no-important': true } },
    'a.css': `\n${repo.read('a.css')}`,
  });
  expect(await diffOf(repo)).toMatchObject({ problems: [], summary: { existing: 1 } });
});

test("a deleted file's problems count as fixed", async () => {
  expect(await edit(rule('#a', 'top: 0px'), null)).toMatchObject({ results: [], summary: { files: 1, fixed: 2 } });
});

test('a suppression does not hide a problem beyond its count', async () => {
  const suppressions = { 'a.css': { 'length-zero-no-unit': { count: 1 } } };
  const repo = repoWith({ 'a.css': rule('a', 'top: 0px'), 'stylelint-suppressions.json': suppressions });
  repo.write({ 'a.css': rule('a', 'top: 0px', 'left: 0px') });
  expect(await problemsOf(repo)).toEqual(['a.css:3 length-zero-no-unit new']);
});

describe('unsaved code', () => {
  const code = rule('a', 'colr: red', 'top: 0px');

  test('stands for its file, and no other is compared', async () => {
    const repo = repoWith({ 'a.css': rule('a', 'colr: red') });
    repo.write({ 'b.css': 'b {}' });
    expect(await problemsOf(repo, { code, codeFilename: 'a.css' })).toEqual(['a.css:3 length-zero-no-unit new']);
    expect(await problemsOf(repo, { code, codeFilename: 'c.css' })).toHaveLength(2);
  });

  test('is fixed in the response, and not on disk', async () => {
    const repo = repoWith({ 'a.css': rule('a', 'colr: red') });
    expect((await diffOf(repo, { code, codeFilename: 'a.css', fix: true })).code).toBe(
      rule('a', 'colr: red', 'top: 0'),
    );
    expect(repo.git('status', '--short')).toBe('');
  });
});

test('a reformat is recognised though the base was cached for another change', async () => {
  const repo = repoWith({ 'a.css': 'a{top:0}' });
  repo.write({ 'a.css': rule('a', 'top: 1px') });
  expect((await diffOf(repo)).results[0].formattingOnly).toBeUndefined();
  repo.write({ 'a.css': rule('a', 'top: 0') });
  expect((await diffOf(repo)).results).toMatchObject([{ formattingOnly: true }]);
});
