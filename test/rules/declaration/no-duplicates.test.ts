import { describe, expect, test } from 'vitest';
import { check, html, less, scss, tolerated } from '../harness.js';

describe('declaration-block-no-duplicate-custom-properties', () => {
  const rule = 'declaration-block-no-duplicate-custom-properties';

  test('reports the later one, and minds case and blocks', () =>
    check(rule, true, 'a { --a: 1; --A: 1; b { --a: 2 } «--a»: 3 }'));

  test('can allow repetitions', () => check(rule, [true, { ignoreProperties: ['/^--x/'] }], 'a { --x1: 1; --x1: 2 }'));
});

describe('declaration-block-no-duplicate-properties', () => {
  const rule = 'declaration-block-no-duplicate-properties';

  test('removes the one that loses', () =>
    check(rule, true, 'a {\n  «TOP»: 0;\n  left: 0 !important;\n  top: 1px;\n  «left»: 1px\n}', {
      fixed: 'a {\n  left: 0 !important;\n  top: 1px\n}',
    }));

  test('fixes a style attribute', () =>
    check(rule, true, '<a style="«top»: 0; top: 1px"></a>', { ...html, fixed: '<a style="top: 1px"></a>' }));

  test('loses no comment or hack', () =>
    check(rule, true, 'a { «top»: /* why */ 0; top: 1px; «display»: flex; *display: inline }'));

  test('does not pull code into a line comment', () =>
    check(rule, true, 'a { // why\n«top»: 0; top: 1px }', { ...scss, fixed: 'a { // why\n top: 1px }' }));

  test('ignores variables and ignored properties', () =>
    check(rule, [true, { ignoreProperties: ['top'] }], 'a { $a: 1; $a: 2; src: a; src: b; top: 0; top: 0 }', scss));

  test('can allow neighbours', () =>
    check(rule, [true, { ignore: ['consecutive-duplicates'] }], 'a { «top»: 0; left: 0; left: 0; top: 0 }', {
      fixed: 'a { left: 0; left: 0; top: 0 }',
    }));

  test('can allow neighbours with other values', () =>
    check(
      rule,
      [true, { ignore: ['consecutive-duplicates-with-different-values'] }],
      'a { top: 0; top: 1px; «left»: 0; left: 0 }',
      { fixed: 'a { top: 0; top: 1px; left: 0 }' },
    ));

  test('can allow neighbours with other prefixes', () =>
    check(
      rule,
      [true, { ignore: ['consecutive-duplicates-with-same-prefixless-values'] }],
      'a { cursor: -moz-grab; cursor: grab; «top»: 0; top: 1px }',
      { fixed: 'a { cursor: -moz-grab; cursor: grab; top: 1px }' },
    ));

  test('can allow neighbours with other syntaxes', () =>
    check(
      rule,
      [true, { ignore: ['consecutive-duplicates-with-different-syntaxes'] }],
      'a { top: calc(1vh*2); top: calc(1dvh*2); «color»: red; color: teal; «left»: var(--a); left: var(--b, 0) }',
      {
        fixed: 'a { top: calc(1vh*2); top: calc(1dvh*2); color: teal; left: var(--a); left: var(--b, 0) }',
        unsafe: 'a { top: calc(1vh*2); top: calc(1dvh*2); color: teal; left: var(--b, 0) }',
      },
    ));

  test('tolerates a fallback with prefixed copies in between', async () => {
    const setting = [true, { ignore: ['consecutive-duplicates-with-different-values'] }];
    const code = 'a { -webkit-mask-size: 1px; mask-size: 1px; -webkit-mask-size: 1lh; mask-size: 1lh }';
    await check(rule, setting, code);
    expect(await tolerated(rule, setting, code)).toEqual(['-webkit-mask-size', 'mask-size']);
  });

  test('cannot tell the syntax of an escape of Less', () =>
    check(
      rule,
      [true, { ignore: ['consecutive-duplicates-with-different-syntaxes'] }],
      'a { top: calc(1px ~"+ constant(a)"); top: calc(1px ~"+ env(a)") }',
      less,
    ));
});
