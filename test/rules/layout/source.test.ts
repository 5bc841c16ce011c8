import { expect, test } from 'vitest';
import { check, checker, html } from '../harness.js';

test.each([
  ['', 1],
  [' \n', 1],
  ['/* stylelint-disable other */', 1],
  ['/* note */', 0],
  ['p {}', 0],
])('no-empty-source finds in %j %i problems', async (code, problems) => {
  expect((await checker('no-empty-source', true))(code)).toHaveLength(problems);
});

test('no-empty-source accepts markup without styles', () => check('no-empty-source', true, '<p></p>', html));

test('no-empty-first-line removes what comes before the code', async () => {
  const rule = 'no-empty-first-line';
  await check(rule, true, '« »\n\np {}', { fixed: 'p {}' });
  await check(rule, true, '\n');
  await check(rule, true, '\n<style>\n  p {}\n</style><p style="\ntop: 0"></p>', html);
});

test('no-missing-end-of-source-newline ends the last line', async () => {
  const rule = 'no-missing-end-of-source-newline';
  await check(rule, true, 'p {}\nb {}« »', { fixed: 'p {}\nb {}\n' });
  await check(rule, true, '');
  await check(rule, true, '<p style="top: 0"></p>', html);
});

test('unicode-bom requires or forbids the mark', async () => {
  await check('unicode-bom', 'always', '«p» {}');
  await check('unicode-bom', 'always', '\uFEFFp {}');
  await check('unicode-bom', 'never', '\uFEFF«p» {}');
});
