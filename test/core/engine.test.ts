import { describe, expect, test } from 'vitest';
import { applyFixes, fixUntilSettled, MAX_FIX_PASSES } from '../../src/core/fix.js';
import { enabled, flags, names, oneOf } from '../../src/core/options.js';
import { defineRule } from '../../src/core/rule.js';
import { activate } from '../../src/core/settings.js';
import { builtInSyntaxes } from '../../src/syntax/syntaxes.js';
import { checkText } from '../check-text.js';
import { checker } from '../rules/harness.js';

const rule = (parts) =>
  defineRule({
    name: 'test',
    summary: '',
    reads: 'node',
    examples: [],
    primary: enabled,
    create: () => ({}),
    ...parts,
  });
const edit = (start, end, text) => ({ start, end, text });

describe('options', () => {
  const declared = rule({
    primary: oneOf('always', 'never'),
    secondary: { ignore: flags({ comments: '' }), ignoreNames: names() },
  });

  test.each([
    ['allways', 'its option must be "always" or "never", not "allways"; did you mean "always"?'],
    [['never', { ignore: ['comment'] }], '"ignore" must be "comments", not "comment"; did you mean "comments"?'],
    [['never', { ignoreNmes: [] }], 'did you mean "ignoreNames"?'],
    [['never', { ignoreNames: ['/(/'] }], '"ignoreNames" must be a valid regular expression'],
    [['never', { severity: 'fatal' }], '"severity" must be "error" or "warning"'],
  ])('%j is refused with what is allowed', (setting, message) =>
    expect(() => activate(declared, setting)).toThrow(message),
  );

  test.each([[null], [[null]], [false], [[null, { ignore: 1 }]]])('%j turns a rule off', (setting) =>
    expect(activate(declared, setting)).toBeUndefined(),
  );

  test.each([[['a', '/^b/']], [[['a', /^b/g]]], [[['a', '/^B/i'], {}]]])('%j is a list', (setting) => {
    const { primary } = activate(rule({ primary: names() }), setting);
    expect(['a', 'b1', 'b2', 'ab'].map(primary)).toEqual([true, true, true, false]);
  });
});

test('severity, message, url and disableFix shape a problem', async () => {
  const problemWith = async (secondary) =>
    (await checker('color-hex-length', ['short', secondary]))('a { color: #ffffff }')[0];
  expect(await problemWith({ severity: 'warning', message: '%s is %s, %s', url: 'docs' })).toMatchObject({
    severity: 'warning',
    text: '#ffffff is #fff, %s (color-hex-length)',
    url: 'docs',
    edits: [edit(11, 18, '#fff')],
  });
  const computed = await problemWith({
    severity: (hex) => (hex.length > 4 ? 'warning' : null),
    message: (hex) => `No ${hex}`,
    disableFix: true,
  });
  expect([computed.severity, computed.text, computed.edits]).toEqual([
    'warning',
    'No #ffffff (color-hex-length)',
    undefined,
  ]);
});

test('a rule that throws is named', async () => {
  const rules = [activate(rule({ create: () => ({ declaration: () => JSON.parse('{') }) }), true)];
  const syntax = await builtInSyntaxes.postcss();
  expect(() => checkText('a { b: c }', syntax, { rules, languageOptions: {}, references: [] })).toThrow(
    'the rule test crashed',
  );
});

describe('fixes', () => {
  test('one that touches an earlier one waits, whole', () =>
    expect(applyFixes('\uFEFFabcdef', [[edit(1, 2, 'B')], [edit(2, 3, 'C'), edit(5, 6, 'F')], [edit(4, 4, '-')]])).toBe(
      '\uFEFFaBcd-ef',
    ));

  const fixTo = (next) => (text) => ({
    problems: text === 'broken' ? [{ rule: 'CssSyntaxError' }] : [{ edits: [edit(0, text.length, next(text))] }],
  });

  test('a result that does not parse is thrown away', async () =>
    expect(
      (
        await fixUntilSettled(
          'a',
          fixTo(() => 'broken'),
        )
      ).text,
    ).toBe('a'));

  test('rules that undo each other leave the text as it was', async () =>
    expect(
      (
        await fixUntilSettled(
          'a',
          fixTo((text) => (text === 'a' ? 'b' : 'a')),
        )
      ).text,
    ).toBe('a'));

  test('passes are capped', async () =>
    expect(
      (
        await fixUntilSettled(
          '',
          fixTo((text) => `${text}x`),
        )
      ).text,
    ).toHaveLength(MAX_FIX_PASSES));
});
