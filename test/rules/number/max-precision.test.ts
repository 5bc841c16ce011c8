import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'number-max-precision';

test('counts the places of every number', () =>
  check(rule, 1, '@media (width > «1.25»em) { a { top: calc(1.5px*«-.25»); mask: url(1.25.svg) "1.25" } }'));

test('can ignore units and properties', () =>
  check(rule, [0, { ignoreUnits: ['%'], ignoreProperties: ['opacity'] }], 'a { top: 1.5% «1.5»px; opacity: 0.5 }'));

test('takes the limit of the nearest listed function', () =>
  check(
    rule,
    [2, { insideFunctions: { '/^ok/': 3, rgb: 0 } }],
    'a { color: oklch(from rgb(«1.5» 0 0) calc(0.125) «0.1255» 0) }',
  ));
