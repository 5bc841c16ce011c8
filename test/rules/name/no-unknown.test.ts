import { expect, test } from 'vitest';
import { check, scss } from '../harness.js';

test.each([
  ['no-unknown-animations', 'a { animation: 1s steps(2) fade infinite, «Fade» 2s EASE } @keyframes fade {}'],
  ['no-unknown-animations', 'a { animation-name: none, «spin», var(--b) }'],
  ['no-unknown-custom-media', '@media (--a) and (not («--b»)) {} @custom-media --a (color);'],
  [
    'no-unknown-custom-properties',
    'a { top: var(--a) var(--b) var(--c, 0) var(--d, var(«--A»)); --a: 0 } @property --b {}',
  ],
])('%s: %s', (rule, code) => check(rule, true, code));

test.each([
  ['no-unknown-animations', 'a { animation: fade, «spin» }', '@keyframes fade {}'],
  ['no-unknown-custom-media', '@media (--a), («--b») {}', '@custom-media --a (color);'],
  ['no-unknown-custom-properties', 'a { top: var(--a) var(«--b») }', '@layer { :root { --a: 0 } }'],
])('%s knows the names in reference files', (rule, code, reference) =>
  check(rule, true, code, { references: [reference] }),
);

test.each([
  ['no-unknown-animations', 'a { animation: $name 1s; animation: #{$a}-in 1s }'],
  ['no-unknown-custom-properties', 'a { top: var(--#{$prefix}gap) var($name) }'],
])('%s leaves computed names alone', (rule, code) => check(rule, true, code, scss));

test('suggests the nearest name that is defined', async () => {
  const [problem] = await check('no-unknown-custom-properties', true, 'a { color: var(«--acent») }', {
    references: ['a { --accent: red }'],
  });
  expect(problem.text).toContain('did you mean "--accent"?');
});
