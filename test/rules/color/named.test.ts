import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'color-named';

test('reports names where they are colors', () =>
  check(rule, 'never', 'a { color: «Teal» transparent; animation: teal 1s; $map: (teal: 1) }', scss));

test('finds the names of opaque colors', () =>
  check(
    rule,
    'always-where-possible',
    'a { color: «#008080» «rgb(0 128 128 / 1)» «hsl(0, 100%, 50%)» «hwb(0, 0%, 0%)» «gray(100)» #00808080 #008081 }',
  ));

test('does not read a relative color as an absolute one', () =>
  check(rule, 'always-where-possible', 'a { color: rgb(from teal 0 0 0) hwb(from teal 0 0% 0%) }'));

test('can ignore all functions', () =>
  check(rule, ['never', { ignore: ['inside-function'] }], 'a { color: mix(teal, red) «red» }'));

test('can ignore some functions and properties', () =>
  check(
    rule,
    ['never', { ignoreFunctions: ['theme'], ignoreProperties: ['composes'] }],
    'a { composes: red; color: theme(red) mix(«red») }',
  ));
