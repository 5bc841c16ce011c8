import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'display-notation';

test('spells out the defaults', () =>
  check(rule, 'full', 'a { display: «INLINE-GRID»; display: «list-item inline»; display: flex block; display: none }', {
    fixed: 'a { display: inline grid; display: inline flow list-item; display: flex block; display: none }',
  }));

test('shortens in any order, and keeps comments', () =>
  check(rule, 'short', 'a { display: «flow-root /* why */ inline»; display: block var(--inner) }', {
    fixed: 'a { display: inline-block/* why */; display: block var(--inner) }',
  }));
