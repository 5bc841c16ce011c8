import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'function-linear-gradient-no-nonstandard-direction';

test('wants "to" or an angle', () =>
  check(
    rule,
    true,
    'a { mask: linear-gradient(«left», red), linear-gradient(«90», red), linear-gradient(to top\n  left, red), linear-gradient(.5turn, red) }',
  ));

test('wants no "to" with a prefix', () =>
  check(rule, true, 'a { mask: -moz-linear-gradient(«to left», red), -moz-linear-gradient(left, red) }'));

test('ignores what it cannot judge', () =>
  check(
    rule,
    true,
    'a { mask: linear-gradient($top, red), linear-gradient(var(--top)), linear-gradient(to top in oklab, red) }',
    scss,
  ));
