import { describe, expect, test } from 'vitest';
import { check, html, scss } from '../harness.js';

test('linebreaks converts every line, comments included', async () => {
  await check('linebreaks', 'unix', '/* a«\r»\n*/\n«\r»\np {}', { fixed: '/* a\n*/\n\np {}' });
  await check('linebreaks', 'windows', 'p {}«\n»«\n»b {}\r\n', { fixed: 'p {}\r\n\r\nb {}\r\n' });
});

describe('no-eol-whitespace', () => {
  const rule = 'no-eol-whitespace';

  test('trims code and comments, but not strings', () =>
    check(rule, true, "// it's« »\np {\t« »\n« »\n  content: 'a \n'; }«\t»", {
      ...scss,
      fixed: "// it's\np {\n\n  content: 'a \n'; }",
    }));

  test('can allow lines that hold nothing else', () =>
    check(rule, [true, { ignore: 'empty-lines' }], 'p {« »\n  \n}', { fixed: 'p {\n  \n}' }));

  test('leaves the surrounding markup alone', () => check(rule, true, '<p> \n<style>\np {}\n</style> \n', html));
});

describe('max-line-length', () => {
  const rule = 'max-line-length';

  test('points at the end of a long line, and tells its length', async () => {
    const [problem] = await check(rule, 12, 'p { top: 0 }\r\np { left: 0 «}»\r\n');
    expect(problem.text).toBe('This line has 13 characters; the limit is 12 (max-line-length)');
  });

  test('does not count addresses, nor lines that cannot be broken', () =>
    check(
      rule,
      16,
      '@import "a long path/a.css";\np { fill: url(\n"a long path/to/a.svg"\n) }\n  .a-very-long-class-name{}',
    ));

  test.each([
    ['comments', '/* a long comment\nthat goes on */\np { left: 0 «}»'],
    ['non-comments', '/*\nhttps://a.tes«t»\n*/'],
    ['non-comments', '/* a long commen«t»\nthat goes on *«/»\np { left: 0 }'],
  ])('can ignore %s', (ignore, marked) => check(rule, [10, { ignore }], marked));

  test('can ignore lines by pattern', () =>
    check(rule, [10, { ignorePattern: '/https:/' }], '/* See https://a.test */'));
});

describe('no-irregular-whitespace', () => {
  const rule = 'no-irregular-whitespace';

  test('names the character, outside strings and comments', async () => {
    const [problem] = await check(rule, true, 'p«\u00a0\u2003»b { content: "\u00a0" /* \u00a0 */ }');
    expect(problem.text).toContain('U+00A0');
  });

  test('marks a form feed before a node', () => check(rule, true, 'p {}«\f»b {}'));

  test('looks into the strings that name grid areas', () => check(rule, true, 'p { grid-template: "a«\u2009»b" }'));
});
