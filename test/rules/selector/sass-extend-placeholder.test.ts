import { test } from 'vitest';
import { check, scss } from '../harness.js';

test.each([
  'a { @extend «.b»; @extend «c»; @extend «.d-#{$e}»; }',
  'a { @extend %b; @extend %c !optional; @extend #{$d}; }',
])('%s', (marked) => check('scss/at-extend-no-missing-placeholder', true, marked, scss));
