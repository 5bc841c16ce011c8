import { test } from 'vitest';
import { check } from '../harness.js';

const rule = 'named-grid-areas-no-invalid';

test('reports empty rows', () => check(rule, true, 'a { grid: "a" «""» / 1fr }'));

test('reports the first row of another length', () => check(rule, true, 'a { grid-template: "a b" «"c"» "d" }'));

test('reports an area that is no rectangle at its first row', () =>
  check(rule, true, 'a { grid-template-areas: "x y" «"a a"» "a b" }'));

test('takes any run of dots for an empty cell', () => check(rule, true, 'a { grid-template-areas: "... a" "b ..." }'));
