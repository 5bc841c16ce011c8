import { describe, test } from 'vitest';
import { check, less, scss } from '../harness.js';

describe('color-hex-alpha', () => {
  const rule = 'color-hex-alpha';

  test('asks for an alpha channel', () =>
    check(rule, 'always', 'a { color: «#123» #1234 «#112233» #11223344 #12345 }'));

  test('refuses an alpha channel', () =>
    check(rule, 'never', 'a { color: #123 «#1234» «#11223344»; fill: url(#abcd) }'));
});

describe('color-no-hex', () => {
  const rule = 'color-no-hex';

  test('reports hex colors, but not URLs or interpolation', () =>
    check(rule, true, 'a { color: «#123»; fill: url(#abc); top: #{$a} }', scss));

  test('allows them at any depth in ignored functions', () =>
    check(rule, [true, { ignoreFunctions: ['var'] }], 'a { color: var(--a, mix(#123, red)) mix(«#123», red) }'));
});

describe('color-no-invalid-hex', () => {
  const rule = 'color-no-invalid-hex';

  test('reports wrong lengths and digits', () =>
    check(rule, true, 'a { color: «#12» «#12345» «#ggg» #123 #1234 #123\\9 }'));

  test('leaves lookups in Less maps alone', () => check(rule, true, 'a { color: #theme[ink] }', less));
});
