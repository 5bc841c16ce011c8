import { describe, expect, test } from 'vitest';
import { check, html, scss } from '../harness.js';

describe('at-rule-prelude-no-invalid', () => {
  const rule = 'at-rule-prelude-no-invalid';

  test.each([
    '@keyframes «two words» {}',
    '@-webkit-keyframes «1st» {}',
    '@layer base.reset, theme; @layer «a b»; @layer {}',
    '@supports «(top: 0) and (left: 0) or (gap: 0)» {}',
    '@import url(a.css) layer(b) supports(top: 0) print;',
    '@container card /* wide */ (width > 20em) {}',
    '@unknown 1 2 3; @charset utf;',
  ])('%s', (code) => check(rule, true, code));

  test('ignoreAtRules', () => check(rule, [true, { ignoreAtRules: ['layer'] }], '@layer 1; @scope «1» {}'));

  test('follows languageOptions, whether they add to a prelude or replace it', () =>
    check(rule, true, '@layer 1; @layer a; @keyframes «a» {} @theme dark; @theme «dim»;', {
      languageOptions: {
        syntax: {
          atRules: {
            layer: { prelude: '| <integer>' },
            keyframes: { prelude: '<string>' },
            theme: { prelude: 'dark' },
          },
        },
      },
    }));
});

const languageOptions = { syntax: { atRules: { theme: { descriptors: { mode: 'dark | light' } } } } };

describe('at-rule-descriptor-no-unknown', () => {
  const rule = 'at-rule-descriptor-no-unknown';

  test.each([
    '@font-face { SRC: url(a); «color»: red; @supports (a: b) { «top»: 0 } }',
    '@page { padding-top: 0; «content»: "a"; @bottom-left { content: "a"; «top»: 0 } }',
    '@font-feature-values A { «nice»: 1; @styleset { nice: 1 } }',
    '@media print { top: 0 } @unknown { top: 0 }',
  ])('%s', (code) => check(rule, true, code));

  test('suggests the nearest descriptor', async () => {
    const [problem] = await check(rule, true, '@property --a { «inherit»: false }');
    expect(problem.text).toContain('did you mean "inherits"?');
  });

  test('leaves variables alone', () => check(rule, true, '@font-face { $name: a }', scss));

  test('follows languageOptions', () => check(rule, true, '@theme { mode: dark; «hue»: 1 }', { languageOptions }));
});

describe('at-rule-descriptor-value-no-unknown', () => {
  const rule = 'at-rule-descriptor-value-no-unknown';

  test.each([
    '@font-face { font-display: «swap block»; font-weight: 100 900; unicode-range: U+0-7F, U+4??; other: 1 }',
    '@font-face { font-display: «inherit»; src: «url(a),» }',
    '@font-face { font-family: «var(--a)» } @page { margin: var(--a) }',
  ])('%s', (code) => check(rule, true, code));

  test('follows languageOptions', () => check(rule, true, '@theme { mode: dark; mode: «dim» }', { languageOptions }));
});

describe('syntax-string-no-invalid', () => {
  const rule = 'syntax-string-no-invalid';

  test.each([
    '" * "',
    '"<length>+ | auto"',
    "'<COLOR>#|none'",
    '«""»',
    '«"a b"»',
    '«"* | a"»',
    '«"<transform-list>#"»',
  ])('%s', (value) => check(rule, true, `@property --a { syntax: ${value} } a { syntax: "<" }`));

  test('suggests the nearest type', async () => {
    const [problem] = await check(rule, true, '@property --a { syntax: «"auto | <lenght>"» }');
    expect(problem.text).toContain('did you mean "<length>"?');
  });
});

describe('at-charset-rule-no-invalid', () => {
  const rule = 'at-charset-rule-no-invalid';

  test.each([
    ['\n«@charset "a";»', 'very start'],
    ['\uFEFF«@charset "a";»', 'byte-order mark'],
    ['«@Charset "a";»', 'lower case'],
    ['«@charset\t"a";»', 'one space'],
    ['«@charset a;»', 'double quotes'],
    ['«@charset "a" /* b */;»', 'semicolon'],
  ])('%j', async (code, remedy) => expect((await check(rule, true, code))[0].text).toContain(remedy));

  test('reports each flaw', () => check(rule, true, "««@charset  'a';»»"));

  test('leaves embedded styles alone', () => check(rule, true, '<style>@charset "a";</style>', html));
});
