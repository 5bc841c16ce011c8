import { test } from 'vitest';
import { check, less, scss } from '../harness.js';

const rule = 'media-feature-range-notation';
const marked = '@media «(min-width: 1px)» {}';
const rewritten = '@media (width >= 1px) {}';

test('a comparison is safe in Sass', () => check(rule, 'context', marked, { ...scss, fixed: rewritten }));

test('it is unsafe in Less', () => check(rule, 'context', marked, { ...less, unsafe: rewritten }));

test('it is unsafe in a hack', () =>
  check(rule, 'context', '@media «(min-width: 0\\0)» {}', { unsafe: '@media (width >= 0\\0) {}' }));
