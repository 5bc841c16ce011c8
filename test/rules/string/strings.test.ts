import { describe, test } from 'vitest';
import { check, html, less, scss } from '../harness.js';

describe('string-no-newline', () => {
  const rule = 'string-no-newline';

  test('reports each string up to its first bare line break', () =>
    check(rule, true, '@import «"a»\nb"; [title=«\'c»\r\nd\'] { content: "e\\\nf" «"g\\\\»\nh\ni" }'));

  test('is not misled by quotes in comments', () => check(rule, true, "$map: (\n// it's\na: 'b' /* \" */\n);", scss));

  test.each([
    ['at-rule-preludes', '@import "a\nb"; p { content: «"c»\nd" }'],
    ['declaration-values', '@import «"a»\nb"; p { content: "c\nd" }'],
  ])('can ignore %s', (ignore, marked) => check(rule, [true, { ignore }], marked));
});

describe('string-quotes', () => {
  const rule = 'string-quotes';

  test('requotes values, preludes and attribute selectors, but not @charset', () =>
    check(rule, 'single', '@charset "utf-8"; @import «"a"»; [b=«"c"»] { fill: url(«"d"») /* "e" */ }', {
      fixed: `@charset "utf-8"; @import 'a'; [b='c'] { fill: url('d') /* "e" */ }`,
    }));

  test('allows the other quotes to spare an escape, and in a selector asks for them', () =>
    check(rule, 'single', `[title=«'it\\'s'»] { content: "it's" }`, { fixed: `[title="it's"] { content: "it's" }` }));

  test('escapes when told not to avoid it', () =>
    check(rule, ['single', { avoidEscape: false }], `p { content: «"it's \\' \\\\"» }`, {
      fixed: `p { content: 'it\\'s \\' \\\\' }`,
    }));

  test('escapes nothing in interpolation', () =>
    check(rule, ['single', { avoidEscape: false }], `p { content: «"#{get('a')}"» }`, scss));

  test('requotes the variables of Less', () => check(rule, 'double', "@a: ~«'b'»;", { ...less, fixed: '@a: ~"b";' }));

  test('offers no fix that would end a style attribute', () =>
    check(rule, 'double', `<p style="content: «'a'»"></p>`, html));
});

test.each([
  'p { content: "a #{\n f($a)\n} b" }',
  'p { content: "#{f("a",\n "b")}" }',
  '@error "a #{\n$b}";',
  'p { content: «"a #{\n$b} c»\nd" }',
])('string-no-newline allows a line break in an interpolation: %j', (marked) =>
  check('string-no-newline', true, marked, scss),
);

test.each([less, scss])('in $syntax, a fix of string-quotes that adds an escape is unsafe', (environment) =>
  check('string-quotes', ['single', { avoidEscape: false }], `p { content: e(«"'a'"») «"b"» }`, {
    ...environment,
    fixed: `p { content: e("'a'") 'b' }`,
    unsafe: `p { content: e('\\'a\\'') 'b' }`,
  }),
);
