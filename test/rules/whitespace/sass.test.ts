import { describe, expect, test } from 'vitest';
import { check, checker, scss } from '../harness.js';
import { testFamily } from './table.js';

testFamily(
  'scss/dollar-variable-colon',
  [
    ['space-after', 'always', '$a«:»0; $b«:»  0; p { top:0; m.$c:0 }', '$a: 0; $b: 0; p { top:0; m.$c:0 }'],
    ['space-after', 'always', '$a /* : */«:»\n0;', '$a /* : */: 0;'],
    ['space-after', 'never', '$a«:» 0; $b:(c: 0);', '$a:0; $b:(c: 0);'],
    ['space-after', 'always-single-line', '$a«:»0; $b:0,\n 1;', '$a: 0; $b:0,\n 1;'],
    ['space-after', 'at-least-one-space', '$a«:»0; $b:   0; $c«:»\t0;', '$a: 0; $b:   0; $c: 0;'],
    ['space-before', 'always', '$a«:» 0; $b\n«:» 0; $c : 0;', '$a : 0; $b : 0; $c : 0;'],
    ['space-before', 'never', '$a «:» 0; $b: 0;', '$a: 0; $b: 0;'],
    ['newline-after', 'always', 'p {\n  $a«:» 0;\n  $b«:» (0);\n}', 'p {\n  $a:\n  0;\n  $b:\n  (0);\n}'],
    ['newline-after', 'always', '$a: (\n  b: 0\n) !default; $c:\n0;'],
    ['newline-after', 'always-multi-line', '$a: 0; $b«:» 0,\n    1;', '$a: 0; $b:\n    0,\n    1;'],
  ],
  scss,
);

testFamily(
  'scss/at-else-if-parentheses',
  [
    [
      'space-before',
      'always',
      '@if($a) {} @else if«(»$b) {} @else if not($c) {}',
      '@if($a) {} @else if ($b) {} @else if not($c) {}',
    ],
    ['space-before', 'never', '@if ($a) {} @else if\n«(»$b) or ($c) {}', '@if ($a) {} @else if($b) or ($c) {}'],
  ],
  scss,
);

testFamily(
  'scss/at-function-parentheses',
  [
    ['space-before', 'always', '@function a«(»$b: c(0)) {} @mixin d() {}', '@function a ($b: c(0)) {} @mixin d() {}'],
    ['space-before', 'never', '@function a-b  «(») {} @function c() {}', '@function a-b() {} @function c() {}'],
  ],
  scss,
);

testFamily(
  'scss/at-mixin-parentheses',
  [
    ['space-before', 'always', '@mixin é«(») {} @mixin b {} @include c();', '@mixin é () {} @mixin b {} @include c();'],
    ['space-before', 'never', '@mixin a «(»$b) {} @include c ();', '@mixin a($b) {} @include c ();'],
  ],
  scss,
);

describe.each([
  ['if', '@if $a {}'],
  ['else', '@if $a {} @else if $b {}'],
])('the closing brace of @%s', (branch, code) =>
  testFamily(
    `scss/at-${branch}-closing-brace`,
    [
      ['newline-after', 'always-last-in-chain', `${code}« »p {}`, `${code}\np {}`],
      ['newline-after', 'always-last-in-chain', `${code}« »\n@else {}`, `${code} @else {}`],
      ['newline-after', 'always-last-in-chain', `p { ${code} }\n${code} @else {}\n\np {}`],
      ['space-after', 'always-intermediate', `${code}«@»else {}`, `${code} @else {}`],
      ['space-after', 'always-intermediate', `${code}« » @else {} ${code}p {}`, `${code} @else {} ${code}p {}`],
      ['space-after', 'never-intermediate', `${code}« »@else {} ${code} p {}`, `${code}@else {} ${code} p {}`],
    ],
    scss,
  ),
);

describe('scss/at-else-empty-line-before', () => {
  test.each([
    ['@if $a {}\n\n«@else» if $b {}\n@else {}', '@if $a {} @else if $b {}\n@else {}'],
    ['@if $a {}\n// Otherwise\n\n  «@else» {}', '@if $a {}\n// Otherwise\n  @else {}'],
    ['@if $a {}\n\n@if $b {}', undefined],
  ])('%j', (marked, fixed) => check('scss/at-else-empty-line-before', 'never', marked, { ...scss, fixed }));
});

describe('scss/double-slash-comment-whitespace-inside', () => {
  test.each([
    ['always', '//«a»\n///«b»\n//\tc\n///\n/*d*/', '// a\n/// b\n//\tc\n///\n/*d*/'],
    ['always', 'p { mask: url(//a); content: "//b"; }', undefined],
    ['never', '//« » a\np {} ///«\t»b\n//c\n// \n', '//a\np {} ///b\n//c\n// \n'],
  ])('%s: %j', (setting, marked, fixed) =>
    check('scss/double-slash-comment-whitespace-inside', setting, marked, { ...scss, fixed }),
  );
});

describe('scss/double-slash-comment-inline', () => {
  const name = 'scss/double-slash-comment-inline';

  test.each([
    ['always', '«// a»\np, // b\n  «// c»\nq {} // d\n/* e */'],
    ['never', '// a\np, «// b»\n  // c\nq {} «// d»\ni {} /* e */'],
    ['never', '$a: (\n  b: 0, «// c»\n  d: url(//e) "//f" "#{g("//")}"\n);'],
    [['never', { ignore: ['stylelint-commands'] }], 'p {} // stylelint-disable-line block-no-empty\nq {} «// a»'],
  ])('%j: %j', (setting, marked) => check(name, setting, marked, scss));

  test('says where the comment belongs', async () => {
    const lint = await checker(name, 'never', scss);
    expect(lint('p {} // a')[0].text).toBe(`Move this comment to a line of its own (${name})`);
  });
});
