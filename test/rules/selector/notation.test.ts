import { describe, test } from 'vitest';
import { check, scss } from '../harness.js';

describe('selector-attribute-quotes', () => {
  const rule = 'selector-attribute-quotes';

  test.each([
    ['always', "[a], [a='b'], [a ~= «b» i] {}", `[a], [a='b'], [a ~= "b" i] {}`],
    ['always', '[a=«b\\.c\\"»], [a=«\\31 0»] {}', '[a="b.c\\""], [a="\\31 0"] {}'],
    ['never', `[a=«'b'»], [a=«"b"»i] {}`, '[a=b], [a=b i] {}'],
    ['never', '[a=""], [a="1"], [a="b c"], [a="-"] {}', undefined],
  ])('%s: %s', (option, code, fixed) => check(rule, option, code, { fixed }));

  test('never turns a variable into text', () => check(rule, 'always', '[a=#{$b}] {} [a=«$b»] {}', scss));
});

test.each([
  ['simple', 'p«:NOT(.a, [b])» i:not(:hover) {}', 'p:NOT(.a):NOT([b]) i:not(:hover) {}'],
  ['simple', '«:not(p i)», «:not(.a.b, .c)», «:not(::after)» {}', undefined],
  ['simple', '«:not(.a /* why */, .b)» {}', undefined],
  ['complex', ':not(.a)«:not(p i, .b)»«:not(.c)».d:not(.e) {}', ':not(.a, p i, .b, .c).d:not(.e) {}'],
  ['complex', ':not(:not(.a)«:not(.b)»)«:not(.c)» {}', ':not(:not(.a, .b), .c) {}'],
  ['complex', ':not(.a /* why */)«:not(.b)», :not(.a) :not(.b) {}', undefined],
])('selector-not-notation %s: %s', (option, code, unsafe) => check('selector-not-notation', option, code, { unsafe }));

test.each([
  ['single', 'p«::»AFTER, p::marker {}', 'p:AFTER, p::marker {}'],
  ['double', 'p«:»first-letter, [a=":after"], .a\\:after {}', 'p::first-letter, [a=":after"], .a\\:after {}'],
])('selector-pseudo-element-colon-notation %s: %s', (option, code, fixed) =>
  check('selector-pseudo-element-colon-notation', option, code, { fixed }),
);

test('moves the rest of a negated list to the end of its run', () =>
  check('selector-not-notation', 'simple', 'a«:not(.b, .c)»:not(.d).e {}', {
    unsafe: 'a:not(.b):not(.d):not(.c).e {}',
  }));

test('lets a backslash keep its quotes', () => check('selector-attribute-quotes', 'never', String.raw`[a="b\\c"] {}`));
