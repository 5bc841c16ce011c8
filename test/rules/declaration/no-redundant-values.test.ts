import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'shorthand-property-no-redundant-values';

test('keeps the fewest values', () =>
  check(rule, true, 'a { margin: «1px 1PX»; padding: «0 1px 0 1px»; inset: «0 1px 2px 1px»; gap: 0 1px }', {
    fixed: 'a { margin: 1px; padding: 0 1px; inset: 0 1px 2px; gap: 0 1px }',
  }));

test('treats both radii of corners', () =>
  check(rule, true, 'a { border-radius: «0 0/var(--a) var(--a)» }', {
    unsafe: 'a { border-radius: 0 / var(--a) var(--a) }',
  }));

test('keeps comments', () =>
  check(rule, true, 'a { margin: «0 /* why */ 0» }', { fixed: 'a { margin: 0 /* why */ }' }));

test('leaves arithmetic alone', () => check(rule, true, 'a { margin: 1px + 1px; padding: $a $a }', scss));

test('can allow four values for three', () =>
  check(
    rule,
    [true, { ignore: ['four-into-three-edge-values'] }],
    'a { margin: 0 1px 2px 1px; padding: «0 1px 0 1px» }',
    { fixed: 'a { margin: 0 1px 2px 1px; padding: 0 1px }' },
  ));
