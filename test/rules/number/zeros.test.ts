import { test } from 'vitest';
import { check, scss } from '../harness.js';

test('adds leading zeros', () =>
  check('number-leading-zero', 'always', '@media (width: «.5»em) { p { margin: -«.25»px 1.5px url(.5) ".5" } }', {
    fixed: '@media (width: 0.5em) { p { margin: -0.25px 1.5px url(.5) ".5" } }',
  }));

test('removes leading zeros', () =>
  check('number-leading-zero', 'never', 'p { margin: «00.5»px 10.5px 0 }', { fixed: 'p { margin: .5px 10.5px 0 }' }));

test('finds numbers in expressions, but not in names', () =>
  check('number-leading-zero', 'always', 'p { top: $a*«.5»*.5; grid-area: col.5 }', {
    ...scss,
    fixed: 'p { top: $a*0.5*0.5; grid-area: col.5 }',
  }));

test('removes trailing zeros, and leaves a number behind', () =>
  check('number-no-trailing-zeros', true, 'p { margin: 1.«00»px 1.05«0»px .«0»px 100px v1.0 }', {
    fixed: 'p { margin: 1px 1.05px 0px 100px v1.0 }',
  }));
