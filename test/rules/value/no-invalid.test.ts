import { expect, test } from 'vitest';
import { check, checker, scss } from '../harness.js';

const rule = 'value-no-invalid';

test.each([
  'top: 1px /* a */ «)»; filter: alpha(opacity«=»50); top: var(«1»)',
  'top: if(media(print): 0; else: 1px); top: attr(a type(<length>)); top: --b(=); top: «=» attr(a)',
  '--a: = ]; filter: progid:A.b(c=1); top: var(--a, =)',
  'top: calc(«2 * 1px - 3»); --a: min(«1% + 2», 3px)',
  'top: calc(1px + 2em); top: calc(var(--a) + 2); top: calc(1px * 2)',
])('%s', (declarations) => check(rule, true, `a { ${declarations} }`));

test('leaves variables and interpolation alone', () =>
  check(rule, true, '$a: =; b { top: $a; top: 1px #{$a}; top: c.$d; top: 1px // =\n 2px }', scss));

test('refuses brackets that nest too deep to parse', async () => {
  const lint = await checker(rule, true);
  expect(() => lint(`a { top: ${'['.repeat(9000)}${']'.repeat(9000)} }`)).toThrow(/brackets nest more than/);
});
