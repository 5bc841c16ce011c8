import { describe, expect, test } from 'vitest';
import { check, html, less, scss, tolerated } from '../harness.js';

describe('order/properties-alphabetical-order', () => {
  const name = 'order/properties-alphabetical-order';

  test.each([
    ['a { top: 0; «color: red» }', 'a { color: red; top: 0 }'],
    ['a { TOP: 0; «color: red;» width: 0; «left: 0;» }', 'a { color: red; left: 0; TOP: 0; width: 0; }'],
    ['a { top: 0; --gap: 0; b {} «color: red;» }', 'a { color: red; top: 0; --gap: 0; b {} }'],
    ['a { mask: none; «-webkit-mask: none;» }', 'a { -webkit-mask: none; mask: none; }'],
    ['a { opacity: 1; «-moz-osx-font-smoothing: auto;» }', 'a { -moz-osx-font-smoothing: auto; opacity: 1; }'],
    ['@font-face { src: none; «font-family: a;» }', '@font-face { font-family: a; src: none; }'],
  ])('%s', (marked, fixed) => check(name, true, marked, { fixed }));

  test.each([
    'a { border-color: red; border-bottom-color: blue }',
    'a { inset: 0; bottom: 1px }',
    'a { -webkit-mask: none; -moz-mask: none; mask: none }',
    'a { color: red; b { top: 0 } left: 0 }',
  ])('accepts %s', (code) => check(name, true, code));

  test('skips variables and interpolated names', async () => {
    await check(name, true, '$b: 0; $a: 0; a { top: 0; $a: 0; #{$a}-top: 0; z-index: 0 }', scss);
    await check(name, true, 'a { top: 0; @a: 0; @{a}-top: 0; z-index: 0 }', less);
  });

  test('sorts a style attribute', () =>
    check(name, true, '<p style="top: 0; «color: red»"></p>', {
      ...html,
      fixed: '<p style=" color: red;top: 0"></p>',
    }));

  test('a shorthand after its longhand is moved only by an unsafe fix', () =>
    check(name, true, 'a { column-gap: 0; «gap: 1px;» }', { unsafe: 'a { gap: 1px; column-gap: 0; }' }));

  test('up to Stylelint 16, recent shorthands may stand on either side', async () => {
    await check(name, true, 'a { column-gap: 0; gap: 1px } b { gap: 1px; column-gap: 0 }', { version: 16 });
    expect(await tolerated(name, true, 'a { gap: 1px; column-gap: 0 }', { version: 16 })).toEqual(['column-gap: 0']);
  });

  test('names both properties', async () => {
    const [{ text }] = await check(name, true, 'a { top: 0; «left: 0» }', { fixed: 'a { left: 0; top: 0 }' });
    expect(text).toBe(`Put left before top (${name})`);
  });
});

describe('order/custom-properties-alphabetical-order', () => {
  const name = 'order/custom-properties-alphabetical-order';

  test.each([
    ['a { --b: var(--a); «--a: 0;» }', 'a { --a: 0; --b: var(--a); }'],
    ['a { --c: 0; top: 0; «--b: 0;» left: 0 }', 'a { --b: 0; --c: 0; top: 0; left: 0 }'],
    ['a { --a: 0; --B: 0; --c10: 0; --c2: 0 }', undefined],
  ])('%s', (marked, fixed) => check(name, true, marked, { fixed }));
});
