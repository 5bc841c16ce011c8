import { expect, test } from 'vitest';
import { check, checker, less, scss, tolerated } from '../harness.js';

test.each([
  ['custom-property-empty-line-before', 'always', 'p {}\n«--a: 0;»', 'p {}\n\n--a: 0;'],
  ['declaration-empty-line-before', 'always', 'p {}\n«top: 0;»', 'p {}\n\ntop: 0;'],
])('%s checks the top level from Stylelint 15 on', async (name, setting, marked, fixed) => {
  await check(name, setting, marked, { fixed, version: 15 });
  await check(name, setting, marked.replace(/[«»]/g, ''), { version: 14 });
});

test('@charset is checked up to Stylelint 15', async () => {
  const name = 'at-rule-empty-line-before';
  await check(name, 'always', '/* a */\n«@charset "b";»', { fixed: '/* a */\n\n@charset "b";', version: 15 });
  await check(name, 'always', '/* a */\n@charset "b";', { version: 16 });
});

test('disable comments fill a stylesheet up to Stylelint 16', async () => {
  const count = async (code, version) => (await checker('no-empty-source', true, { version }))(code).length;
  expect(await count('/* stylelint-disable color-named */', 16)).toBe(0);
  expect(await count('/* stylelint-disable color-named */', 17)).toBe(1);
  expect(await count('\n', 16)).toBe(1);
});

test.each([
  ['no-irregular-whitespace', 'p { content: "\u00a0" }', '\u00a0'],
  ['string-no-newline', 'p { content: "a\\\nb" "c" }', '"a\\\nb"'],
])('%s tolerates a valid string that Stylelint 16 reports', async (name, code, piece) => {
  expect(await tolerated(name, true, code, { version: 16 })).toEqual([piece]);
  expect(await tolerated(name, true, code, { version: 17 })).toEqual([]);
});

test.each([
  ['max-empty-lines', 1, '// a\n// b\n\n\n/* stylelint-disable-line max-empty-lines */ p {}'],
  [
    'scss/at-if-closing-brace-space-after',
    'always-intermediate',
    '@if $a { // b\n}\n@else {} // stylelint-disable-line',
  ],
])('%s is still disabled on the line that Stylelint marks', (name, setting, code) => check(name, setting, code, scss));

test.each([
  ['rule-empty-line-before', 'p {}\n.a( @b: 0 ) {}\n.c(@d: 0) {}', '.a( @b: 0 ) {}'],
  ['declaration-colon-newline-after', 'p {\n  mask:\n          url(data:a);\n  top:\n url(data:a);\n}', ':'],
])('%s tolerates what only Stylelint reports', async (name, code, piece) =>
  expect(await tolerated(name, 'always', code, less)).toEqual([piece]),
);
