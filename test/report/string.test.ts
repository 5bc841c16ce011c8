import path from 'node:path';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { clean, compared, format, marked, root } from './harness.js';

const lines = (...each) => `${each.join('\n')}\n`;

describe('a plain run', () => {
  test('is a table by file, with a tally', async () => {
    const first = marked('ui/a.css', '«a» {}', { message: 'Wide 日本' });
    first.warnings.push({ line: 12, column: 10, rule: 'other', severity: 'warning', text: 'On\n  two (other)' });
    expect(await format('string', [first, clean('b.css')], { fixable: 1, cwd: path.join(root, 'ui') })).toBe(
      lines(
        'a.css',
        '  1:1    ✖  Wide 日本  some-rule',
        '  12:10  ⚠  On two     other',
        '',
        '✖ 2 problems (1 error, 1 warning), 1 fixable with --fix',
      ),
    );
  });

  test('prints nothing when all is well', async () => {
    expect(await format('string', [clean('a.css')])).toBe('');
  });

  test('names a wrong option once, and a passed limit', async () => {
    const faulty = { invalidOptionWarnings: [{ text: 'No such rule' }], deprecations: [{ text: 'Old' }] };
    const limit = { maxWarningsExceeded: { maxWarnings: 0, foundWarnings: 2 } };
    expect(await format('string', [clean('a.css', faulty), clean('b.css', faulty)], limit)).toBe(
      lines(
        'Invalid option: No such rule',
        'Deprecated: Old',
        '',
        '✖ Max warnings exceeded: 2 warnings, and the limit is 0',
      ),
    );
  });

  test('has color only when asked', async () => {
    expect(await format('string', [marked('a.css', '«a» {}')], {}, { color: true })).toContain('\x1b[31m✖');
  });
});

describe('a diff', () => {
  const isNew = { status: 'new', onChangedLine: true };
  const frameOf = async (code, columns) =>
    (await format('string', [marked('a.css', code, isNew)], compared, { columns })).split('\n').slice(2, 4);

  test('quotes each problem and its related place, and ends with the comparison', async () => {
    const related = { line: 1, column: 1, endLine: 1, endColumn: 3 };
    const results = [
      marked('a.css', '.a {}\r\n«.a» {}\r\n', { status: 'new', onChangedLine: false, related }),
      marked('b.css', '«b» {}', { status: 'existing', onChangedLine: true }),
      clean('c.css', { formattingOnly: true }),
      clean('d.css', { autofixed: true }),
    ];
    expect(await format('string', results, compared)).toBe(`✖ Wrong  some-rule
  a.css:2:1  new, on an unchanged line
  2 │ .a {}
    │ ^^
  a.css:1:1  related
  1 │ .a {}
    │ --

✖ Wrong  some-rule
  b.css:1:1  existing, on a changed line
  1 │ b {}
    │ ^

c.css: formatting only
d.css: fixes applied

✖ 2 problems (2 errors, 0 warnings)
Compared 2 changed files with main (abcdef0 "Start"): 1 new, 3 existing, 0 fixed
`);
  });

  test('says what it compared when it finds nothing', async () => {
    const first = {
      base: { ref: 'HEAD', commit: null, subject: '' },
      summary: { ...compared.summary, staged: true, files: 1, new: 0 },
    };
    expect(await format('string', [], first)).toBe(
      '✔ Compared 1 staged file with an empty repository: 0 new, 3 existing, 0 fixed\n',
    );
  });

  test.each([
    ['tabs', '\ttop:\t«0px»', '    top:    0px', '            ^^^'],
    ['wide characters', '日😀 «本»', '日😀 本', '     ^^'],
    ['a span of several lines', 'a «{\n}»', 'a {', '  ^'],
    ['the end of a line', 'a {}«\n»', 'a {}', '    ^'],
  ])('underlines %s', async (_, code, text, underline) => {
    expect(await frameOf(code)).toEqual([`  1 │ ${text}`, `    │ ${underline}`]);
  });

  test.each(['a{top:0}', '😀', '\t'])('cuts a long line of %j to fit', async (filler) => {
    const [text, underline] = await frameOf(`${filler.repeat(5000)}«bad»${filler.repeat(5000)}`, 60);
    expect(text).toMatch(/^ {2}1 │ ….+bad.+…$/);
    expect(text.isWellFormed() && stringWidth(text) <= 60).toBe(true);
    expect(underline.indexOf('^^^')).toBe(stringWidth(text.split('bad')[0]));
  });
});

test('verbose adds the sources and the count for each rule', async () => {
  const output = await format('verbose', [marked('a.css', '«a» {}'), clean('b.css', { ignored: true })]);
  expect(output.split('\n\n').slice(2)).toEqual([
    `1 of 2 sources checked\n  ${path.join(root, 'a.css')}\n  ${path.join(root, 'b.css')} (ignored)`,
    '1 error found\n  some-rule: 1\n',
  ]);
});
