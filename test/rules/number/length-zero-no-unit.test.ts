import { test } from 'vitest';
import { check, less } from '../harness.js';

const rule = 'length-zero-no-unit';

test('drops the units of lengths only', () =>
  check(rule, true, '@media (width > 0«PX») { a { margin: .0«em» 0% 0s 0.5px } }', {
    fixed: '@media (width > 0) { a { margin: 0 0% 0s 0.5px } }',
  }));

test('keeps the units that carry meaning', () =>
  check(rule, true, 'a { flex: 1 1 0px; line-height: 0px; font: 1em/0px serif; top: max((0px), 1em) }'));

test('leaves variables alone', () => check(rule, true, 'a { @gap: 0px; .space(0px); }', less));

test('can ignore custom properties, functions and preludes', () =>
  check(
    rule,
    [true, { ignore: ['custom-properties'], ignoreFunctions: ['var'], ignorePreludeOfAtRules: ['media'] }],
    '@media (width > 0px) { a { --gap: 0px; top: var(--gap, 0px) } }',
  ));
