import { expect, test } from 'vitest';
import { check, scss, tolerated } from '../harness.js';

const rule = 'function-calc-no-unspaced-operator';

test('finds operators that are glued to a number', () =>
  check(rule, true, 'a { top: calc(1px «-»2px) min(1em«+» 2px, -3px) calc(1vh«-» -2px) }', {
    unsafe: 'a { top: calc(1px - 2px) min(1em + 2px, -3px) calc(1vh - -2px) }',
  }));

test('looks into parentheses, but not into other functions', () =>
  check(rule, true, 'a { top: calc(2*(1px «+»2px) + var(--a-1, 1+2)) }', {
    unsafe: 'a { top: calc(2*(1px + 2px) + var(--a-1, 1+2)) }',
  }));

test('keeps line breaks and comments', () =>
  check(rule, true, 'a { top: calc(1px «+»  \n  2px/* gap */«-» 3px) }', {
    fixed: 'a { top: calc(1px +\n  2px/* gap */- 3px) }',
    unsafe: 'a { top: calc(1px +\n  2px/* gap */ - 3px) }',
  }));

test('can allow extra space', async () => {
  const setting = [true, { ignore: ['extra-space'] }];
  await check(rule, setting, 'a { top: calc(1px  -\t2px «+»3px) }', { unsafe: 'a { top: calc(1px  -\t2px + 3px) }' });
  expect(await tolerated(rule, setting, 'a { top: calc(1px  - 2px) }')).toEqual(['-']);
});

test('leaves signs, exponents and names alone', () =>
  check(rule, true, 'a { top: calc(-1px * -2 + 1e-2px) calc-size(max-content, size) }'));

test('spaces interpolation, but neither its inside nor variables', () =>
  check(rule, true, 'a { top: calc(100% «-»#{$a+1}) calc($a-1 + 1px) calc(1px -$a) }', {
    ...scss,
    unsafe: 'a { top: calc(100% - #{$a+1}) calc($a-1 + 1px) calc(1px -$a) }',
  }));
