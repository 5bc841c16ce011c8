import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check, checker, checkFix, less, scss } from '../harness.js';

const properties = (marked, outcome) =>
  check('order/properties-order', [['top', 'margin-top', 'margin', 'inset-block', 'width', 'color']], marked, {
    ...scss,
    ...outcome,
  });

const CONTENT = [['dollar-variables', { type: 'at-rule', name: 'include' }, 'declarations', 'rules', 'at-rules']];
const content = (marked, outcome) => check('order/order', CONTENT, marked, { ...scss, ...outcome });

describe('declarations that override each other', () => {
  test.each([
    ['a { margin: 0; «margin-top: 1px;» }', 'a { margin-top: 1px; margin: 0; }'],
    ['a { inset-block: 0; «top: 1px;» }', 'a { top: 1px; inset-block: 0; }'],
    ['a { width: 0; «-webkit-width: 1px;» }', 'a { -webkit-width: 1px; width: 0; }'],
    ['a { color: red; @include b; «top: 0;» }', 'a { top: 0; color: red; @include b; }'],
    ['a { color: red; #{$b}: 0; «top: 0;» }', 'a { top: 0; color: red; #{$b}: 0; }'],
    ['a { color: red; @media print { top: 1px } «top: 0;» }', 'a { top: 0; color: red; @media print { top: 1px } }'],
  ])('are swapped only by an unsafe fix: %s', (marked, unsafe) => properties(marked, { unsafe }));

  test('stay in their order while the rest is sorted', () =>
    properties('a { color: red; «margin: 0;» «margin-top: 1px;» }', {
      fixed: 'a { margin: 0; margin-top: 1px; color: red; }',
      unsafe: 'a { margin-top: 1px; margin: 0; color: red; }',
    }));

  test.each([
    ['a { margin: 0; «margin-top: 1px !important;» }', 'a { margin-top: 1px !important; margin: 0; }'],
    ['a { color: red; «top: 1px;» top: 0 }', 'a { top: 1px; top: 0; color: red }'],
    ['a { color: red; &:hover { top: 1px } «top: 0;» }', 'a { top: 0; color: red; &:hover { top: 1px } }'],
  ])('are safe to move where the same one wins: %s', (marked, fixed) => properties(marked, { fixed }));
});

test('an interpolated custom property may be any other custom property', () =>
  check('order/custom-properties-alphabetical-order', true, 'a { --c: 0; --#{$b}: 1; «--a: 2;» }', {
    ...scss,
    unsafe: 'a { --a: 2; --c: 0; --#{$b}: 1; }',
  }));

describe('variables and mixins', () => {
  test('a use never moves before its definition', async () => {
    await properties('a { color: red; $b_c: 0; «top: $b-c;» }');
    await content('a { @mixin b { top: 0 } «@include b;» }');
  });

  test('a new value moves past a use of the old one only in an unsafe fix', () =>
    content('a { top: $b; «$b: 0;» }', { unsafe: 'a { $b: 0; top: $b; }' }));

  test('so does a global variable past a mixin', () =>
    content('a { @include b; «$c: 0 !global;» }', { unsafe: 'a { $c: 0 !global; @include b; }' }));

  test('and a mixin past a declaration', () =>
    content('a { top: 0; «@include b;» }', { unsafe: 'a { @include b; top: 0; }' }));

  test('nothing moves past @return', () => content('@function a() { @return 0; «$b: 0;» }'));

  test('@else stays with its @if', () =>
    content('a { @if $b { top: 0 } @else { top: 1px } «left: 0;» }', {
      fixed: 'a { left: 0; @if $b { top: 0 } @else { top: 1px } }',
    }));

  test('Less reads its variables lazily', () =>
    properties('a { color: red; @b: 0; «top: @b;» }', { ...less, fixed: 'a { top: @b; color: red; @b: 0; }' }));
});

describe('comments', () => {
  test.each([
    [
      'a {\n  // A\n  color: red; // B\n  /* C */\n  «top: 0;»\n}',
      'a {\n  /* C */\n  top: 0;\n  // A\n  color: red; // B\n}',
    ],
    ['a { color: red; «top: 0;» // A\n}', 'a { top: 0; // A\n color: red;\n}'],
    ['a { // A\n  color: red; «top: 0;»\n}', 'a { // A\n top: 0;\n  color: red;\n}'],
  ])('move with their statement, and swallow no code: %j', (marked, fixed) => properties(marked, { fixed }));

  test.each(['/* stylelint-disable color-named */', '/* rtl:begin:ignore */'])('nothing crosses %s', (comment) =>
    properties(`a {\n  color: red;\n  ${comment}\n  «top: 0;»\n}`),
  );
});

test('a safe fix keeps every statement, and the order of those that depend on each other', async () => {
  const dependent = ['$a: 0;', 'margin: $a;', 'margin-top: 1px;', '@include b;', 'top: 0;'];
  const others = ['color: red; // A\n', '/* B */ width: 0;', '--c: 0;', 'd { left: 0 }'];
  const rules = [
    ['order/order', CONTENT],
    ['order/properties-order', [['top', 'margin-top', 'margin', 'width']]],
    ['order/properties-alphabetical-order', true],
  ];
  const all = [...dependent, ...others];
  const blocks = fc.shuffledSubarray(all, { minLength: all.length });
  const property = fc.asyncProperty(blocks, fc.constantFrom(...rules), async (statements, [name, setting]) => {
    const code = `a {\n${statements.join('\n')}\n}`;
    const fixed = await checkFix(name, await checker(name, setting, scss), code, scss.syntax);
    const precedes = (text, a, b) => text.indexOf(a) < text.indexOf(b);
    expect([...fixed].sort()).toEqual([...code].sort());
    for (const [a, b] of [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 4],
    ].map((pair) => pair.map((at) => dependent[at])))
      expect(precedes(fixed, a, b), fixed).toBe(precedes(code, a, b));
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});
