import { describe, expect, test } from 'vitest';
import { check, scss, tolerated } from '../harness.js';

describe('alpha-value-notation', () => {
  const rule = 'alpha-value-notation';

  test('finds the alpha channel after a slash or a third comma', () =>
    check(rule, 'percentage', 'a { color: rgb(1 2 3 / «.07») hsla(1, 2%, 3%, «1») rgb(1, 2, 3) }', {
      fixed: 'a { color: rgb(1 2 3 / 7%) hsla(1, 2%, 3%, 100%) rgb(1, 2, 3) }',
    }));

  test('keeps every digit', () =>
    check(rule, 'number', 'a { opacity: «12.345%» }', { fixed: 'a { opacity: 0.12345 }' }));

  test('reverses itself for excepted properties', () =>
    check(rule, ['percentage', { exceptProperties: ['/opacity$/'] }], 'a { fill-opacity: «5%»; opacity: 0.5 }', {
      fixed: 'a { fill-opacity: 0.05; opacity: 0.5 }',
    }));

  test('does not change the unit of an operand', () =>
    check(rule, 'percentage', 'a { opacity: $base * «0.5»; color: rgba($ink, 0.5) }', scss));
});

describe('hue-degree-notation', () => {
  const rule = 'hue-degree-notation';

  test('adds the unit, also in relative colors', () =>
    check(rule, 'angle', 'a { color: hsl(«9.50» 1% 1%) oklch(from red l c «40») hwb(1turn 0% 0%) }', {
      fixed: 'a { color: hsl(9.50deg 1% 1%) oklch(from red l c 40deg) hwb(1turn 0% 0%) }',
    }));

  test('does not take the alpha channel for the hue', async () => {
    const code = 'a { color: oklch(var(--lc) 120 / 0.5) }';
    await check(rule, 'angle', code);
    expect(await tolerated(rule, 'angle', code)).toEqual(['0.5']);
  });

  test('drops only degrees', () =>
    check(rule, 'number', 'a { color: LCH(1 2 «3DEG») hsl(1rad 1% 1%) }', {
      fixed: 'a { color: LCH(1 2 3) hsl(1rad 1% 1%) }',
    }));
});

describe('lightness-notation', () => {
  const rule = 'lightness-notation';

  test('scales by the range of each color space', () =>
    check(rule, 'percentage', 'a { color: lab(«29» 0 0) oklab(«.29» 0 0) }', {
      fixed: 'a { color: lab(29% 0 0) oklab(29% 0 0) }',
    }));

  test('scales back', () =>
    check(rule, 'number', 'a { color: lch(«57%» 0 0) oklch(«57%» 0 0) }', {
      fixed: 'a { color: lch(57 0 0) oklch(0.57 0 0) }',
    }));
});
