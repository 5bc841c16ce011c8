import { describe, test } from 'vitest';
import { check, less, scss } from '../harness.js';

describe('color-function-notation', () => {
  const rule = 'color-function-notation';

  test('rewrites commas and the name', () =>
    check(rule, 'modern', 'a { color: «RGBA(1,2 , 3,.4)» rgb(var(--rgb), 1) }', {
      fixed: 'a { color: RGB(1 2 3 / .4) rgb(var(--rgb), 1) }',
    }));

  test('keeps line breaks and comments', () =>
    check(rule, 'modern', 'a { color: «hsl(\n  1 /* hue */,\n  2%,\n  3%\n)» }', {
      fixed: 'a { color: hsl(\n  1 /* hue */\n  2%\n  3%\n) }',
    }));

  test('leaves the functions of Sass alone', () =>
    check(rule, 'modern', 'a { color: rgba($r, $g, $b, 1) rgba(#123, 1, 1) }', scss));

  test('takes an interpolated call for Sass', () =>
    check(rule, 'modern', 'a { color: hsla(#{hue()}, 1%, 2%, 1) hsl(1, calc(#{level()}), 2%) }', scss));

  test('does not turn a comma into a division in Less', () =>
    check(rule, 'modern', 'a { color: «rgba(@r, @g, @b, @a)» }', less));

  test('asks for commas where it can count the channels', () =>
    check(rule, 'legacy', 'a { color: «rgb(1 2 3)» rgb(var(--rgb) / 1) rgb(1, 2, 3) }'));

  test('can ignore var()', () =>
    check(rule, ['modern', { ignore: ['with-var-inside'] }], 'a { color: rgb(1, var(--g), 3) }'));
});

describe('color-function-alias-notation', () => {
  const rule = 'color-function-alias-notation';

  test('drops the last letter', () =>
    check(rule, 'without-alpha', 'a { color: «HSLA»(1 2% 3%) rgba($ink, 1) }', {
      ...scss,
      fixed: 'a { color: HSL(1 2% 3%) rgba($ink, 1) }',
    }));

  test('adds the last letter', () =>
    check(rule, 'with-alpha', 'a { color: «rgb»(1 2 3) hwb(1 2% 3%) }', {
      fixed: 'a { color: rgba(1 2 3) hwb(1 2% 3%) }',
    }));
});
