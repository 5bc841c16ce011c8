import { test } from 'vitest';
import { check, scss } from '../harness.js';

const rule = 'font-family-no-missing-generic-family-keyword';

test('reports the last family', () =>
  check(rule, true, 'a { font: 1em Inter, «"serif"»; font-family: Inter, serif; font: caption; font: inherit }'));

test('trusts a variable at the end', () =>
  check(
    rule,
    true,
    'a { font-family: Inter, var(--stack); font-family: Inter, $stack; font-family: $stack, «Inter» }',
    scss,
  ));

test('knows descriptors from properties', () => check(rule, true, '@font-face { font-family: Inter }'));

test('can exempt families', () =>
  check(rule, [true, { ignoreFontFamilies: ['/icons/'] }], 'a { font-family: "my icons" }'));
