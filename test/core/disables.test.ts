import postcss from 'postcss';
import { expect, test } from 'vitest';
import { Disables } from '../../src/core/disables.js';
import { lint } from '../../src/index.js';
import { parseStylesheet } from '../../src/syntax/parse.js';

const rules = { 'block-no-empty': true, 'color-no-hex': true };

async function found(lines, settings = {}, options = {}) {
  const { results } = await lint({
    code: lines.join('\n'),
    config: { rules, ...settings },
    customSyntax: 'postcss-scss',
    ...options,
  });
  return results[0].warnings.map(({ line, rule }) => `${line} ${rule}`);
}

test.each([
  [
    'all rules, until enabled',
    ['/* stylelint-disable */', 'a {}', '/* stylelint-enable */', 'b {}'],
    ['4 block-no-empty'],
  ],
  [
    'the listed rules only',
    ['/* stylelint-disable other, color-no-hex -- brand */', 'a {} b { color: #fff }'],
    ['2 block-no-empty'],
  ],
  [
    'all but a rule that is enabled again',
    ['/* stylelint-disable */', '/* stylelint-enable block-no-empty */', 'a {} b { color: #fff }'],
    ['3 block-no-empty'],
  ],
  ['its own line', ['a {} // stylelint-disable-line', 'b {}'], ['2 block-no-empty']],
  ['the line after its end', ['/* stylelint-disable-next-line', '  -- why */', 'a {}', 'b {}'], ['4 block-no-empty']],
  [
    'the line after a description in line comments',
    ['// stylelint-disable-next-line', '// -- why', '// and more', 'a {}'],
    [],
  ],
  [
    'from inside a value',
    ['a { fill: f(', '/* stylelint-disable-next-line */', '#fff,', '#000) }'],
    ['4 color-no-hex'],
  ],
  ['nothing under a longer name', ['/* stylelint-disabled */ a {}'], ['1 block-no-empty']],
])('a comment disables %s', async (_, lines, expected) => expect(await found(lines)).toEqual(expected));

test.each([[['/* stylelint-enable */']], [['/* stylelint-disable a */ /* stylelint-disable a */']]])(
  '%j contradicts itself',
  async (lines) => expect(await found(lines)).toEqual(['1 CssSyntaxError']),
);

test('a contradiction is told in full, however long the name of its rule', async () => {
  const name = `plugin/${'long-'.repeat(16)}name`;
  const { results } = await lint({ code: `/* stylelint-enable ${name} */`, config: { rules } });
  expect(results[0].warnings[0].text).toBe(`"${name}" is not disabled here (CssSyntaxError)`);
});

test('a disabled problem is not fixed, and ignoreDisables shows it', async () => {
  const options = {
    code: 'a { color: #ffffff } /* stylelint-disable-line */',
    config: { rules: { 'color-hex-length': 'short' } },
  };
  expect((await lint({ ...options, fix: true })).code).toBe(options.code);
  expect((await lint({ ...options, ignoreDisables: true })).errored).toBe(true);
});

test.each([
  [{ reportNeedlessDisables: true }, ['2 --report-needless-disables', '3 --report-needless-disables']],
  [{ reportNeedlessDisables: [true, { except: ['other'] }] }, ['3 --report-needless-disables']],
  [{ reportInvalidScopeDisables: true }, ['2 --report-invalid-scope-disables']],
  [{ reportDescriptionlessDisables: true }, ['2 --report-descriptionless-disables']],
  [{ reportUnscopedDisables: true }, ['3 --report-unscoped-disables']],
  [{ rules: { 'block-no-empty': [true, { reportDisables: true }] } }, ['1 reportDisables', '3 reportDisables']],
])('%j', async (settings, expected) => {
  const lines = [
    'a {} /* stylelint-disable-line block-no-empty -- why */',
    '/* stylelint-disable-line other */',
    '/* stylelint-disable-line -- why */',
  ];
  expect(await found(lines, settings)).toEqual(expected);
});

test('configurationComment renames the comments, for rules too', async () => {
  const lines = [
    '/* lint-disable-next-line */',
    'a {}',
    'b { /* lint-disable color-no-hex */ }',
    'c { /* stylelint-disable */ }',
  ];
  expect(await found(lines, { configurationComment: 'lint' })).toEqual(['3 block-no-empty']);
});

test.each([
  ['a bare pair', ['disable block-no-empty', 'disable', 'enable']],
  ['a bare pair, with the rule disabled inside it', ['disable', 'disable block-no-empty', 'enable']],
  ['a pair of its own inside a bare disable', ['disable', 'disable block-no-empty', 'enable block-no-empty']],
])('a rule stays off after %s', async (_, commands) => {
  expect(await found([...commands.map((command) => `/* stylelint-${command} */`), 'a {}'])).toEqual([]);
});

test('a rule that outlasted a bare pair can still be enabled', async () => {
  const commands = ['disable block-no-empty', 'disable', 'enable', 'enable block-no-empty'];
  expect(await found([...commands.map((command) => `/* stylelint-${command} */`), 'a {}'])).toEqual([
    '5 block-no-empty',
  ]);
});

test('a // comment inside a value disables', async () => {
  const lines = [
    'a { b:',
    '#000, // stylelint-disable-line color-no-hex',
    '#111,',
    '// stylelint-disable-next-line',
    '#222 }',
  ];
  expect(await found(lines)).toEqual(['3 color-no-hex']);
});

test('a needless comment inside a value is reported from Stylelint 16 on', async () => {
  const lines = ['a { b: 1, // stylelint-disable-line color-no-hex', '2 }'];
  const under = (stylelintVersion) => found(lines, { reportNeedlessDisables: true, stylelintVersion });
  expect([await under(15), await under(16)]).toEqual([[], ['1 --report-needless-disables']]);
});

test('a contradiction can be ignored, and the other comments still count', () => {
  const text = ['disable a', 'disable a', 'enable b', 'enable a', 'enable'].map((each) => `/* stylelint-${each} */`);
  const disables = new Disables(parseStylesheet(text.join('\n'), postcss), true);
  expect(disables.all).toMatchObject([{ rule: 'a', firstLine: 1, lastLine: 4 }]);
});

test.each([
  ['a selector list', 'selector-max-id', 0, ['.a,', '#b { top: 0 }', '#c { top: 0 }'], ['4 selector-max-id']],
  ['a declaration', 'font-family-name-quotes', 'always-unless-keyword', ['a { font-family:', 'Arial }'], []],
])('until Stylelint 16, a comment above %s covers all its lines', async (_, rule, option, lines, left) => {
  const commented = [`// stylelint-disable-next-line ${rule}`, ...lines];
  const under = (stylelintVersion) =>
    found(commented, { rules: { [rule]: option }, reportNeedlessDisables: true, stylelintVersion });
  expect(await under(15)).toEqual(left);
  expect(await under(17)).toEqual(['1 --report-needless-disables', `3 ${rule}`, ...left]);
});

test.each([
  [['a {', '@b c /* stylelint-disable-line */', '}', '@d e;']],
  [['a {', '@b c // stylelint-disable-line', '}', '@d e;']],
  [['a {', '@b c; /* stylelint-disable-line */', '}', '@d e;']],
])('a comment after a last at-rule counts once: %j', async (lines) => {
  const settings = { rules: { 'at-rule-no-unknown': true }, reportNeedlessDisables: true };
  expect(await found(lines, settings)).toEqual(['4 at-rule-no-unknown']);
});
