import { expect, test } from 'vitest';
import { check, scss, tolerated } from '../harness.js';

const rule = 'scss/property-no-unknown';

test.each([
  'a { font: { weight: bold; «color»: red; $b: 1 } border: 0 { top: { style: none; «size»: 0 } } }',
  'a { font: { @if $b { weight: bold } } }',
  '@mixin a { «colr»: red; src: url(b) } @font-face { «sorce»: url(b) }',
  'a { $b: 0; c.$d: 0; #{$e}-top: 0; --f: { g: 0 } }',
])('%s', (code) => check(rule, true, code, scss));

test('names a nested property in full', async () => {
  const [problem] = await check(rule, true, 'a { font: { «wieght»: bold } }', scss);
  expect(problem.text).toContain('Unknown property "font-wieght"; did you mean "font-weight"?');
});

test('tolerates a property under an interpolated name', async () =>
  expect(await tolerated(rule, true, 'a { #{$b}: { tip: 0 } }', scss)).toEqual(['tip']));

test.each([
  [{ checkPrefixed: true }, 'a { -webkit-transition: none; «-moz-align-self»: end }'],
  [{ ignoreProperties: ['font-b'] }, 'a { font: { b: 0; «c»: 0 } }'],
  [{ ignoreSelectors: [':export'] }, ':export { a: 0 } b { «a»: 0 }'],
  [{ ignoreAtRules: ['include'] }, '@include a { b: 0 } @mixin a { «b»: 0 }'],
])('%j', (options, code) => check(rule, [true, options], code, scss));
