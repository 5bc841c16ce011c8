import { expect, test } from 'vitest';
import { lintWith } from './harness.js';

async function outcome(stylelintVersion, rule, setting) {
  const { problems, invalidOptions } = await lintWith(
    { stylelintVersion, rules: { [rule]: setting } },
    'a { color: #ffffff }',
  );
  return invalidOptions ? 'refused' : problems.map(({ severity }) => severity).join();
}

test.each([
  ['color-no-hex', [true, { severity: 'warn' }], 'warning'],
  ['color-no-hex', [true, { ignore: ['a'], severity: 'warning' }], 'warning'],
  ['color-hex-length', ['short', 'error'], 'error'],
  ['color-hex-length', ['short', {}, {}], 'error'],
])('Stylelint 17 takes %s: %j, and 18 does not', async (rule, setting, severity) => {
  expect([await outcome(17, rule, setting), await outcome(18, rule, setting)]).toEqual([severity, 'refused']);
});

test.each([
  ['color-named', ['never', { ignor: ['inside-function'] }]],
  ['color-named', ['never', 'error']],
  ['color-hex-length', ['wide', { severity: 'warn' }]],
  ['at-rule-allowed-list', ['media', 1]],
])('what Stylelint 17 refuses stays refused, %s: %j', async (rule, setting) => {
  expect(await outcome(17, rule, setting)).toBe('refused');
});
