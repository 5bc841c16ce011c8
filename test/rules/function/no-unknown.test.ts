import { expect, test } from 'vitest';
import { check, scss, tolerated } from '../harness.js';

const rule = 'function-no-unknown';

test('reports the name alone', () =>
  check(rule, true, 'a { top: calc(2*«twice»(1px)) --own(1) -moz-any(1) translateX(0) }'));

test('leaves modules and interpolation alone', () =>
  check(rule, true, 'a { top: math.div(1, 2); left: #{rem-of(1)} }', scss));

test('tolerates the function of a module on a later line', async () => {
  const code = 'a { margin: 0\n  map.get($a, b) }';
  await check(rule, true, code, scss);
  expect(await tolerated(rule, true, code, scss)).toEqual(['get']);
});

test('can learn names', () => check(rule, [true, { ignoreFunctions: ['/^theme/'] }], 'a { top: theme-gap(1) }'));

test('suggests the nearest name', async () => {
  const [problem] = await check(rule, true, 'a { top: «clmap»(1, 2, 3) }');
  expect(problem.text).toContain('did you mean "clamp"?');
});
