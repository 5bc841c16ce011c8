import { describe, expect, test, vi } from 'vitest';
import { check, checker, scss } from '../harness.js';

const rule = 'declaration-property-value-no-unknown';
const inRule = (declarations, environment) => check(rule, true, `a { ${declarations} }`, environment);

test.each([
  'margin: 0 /* a */ «red» 0; TOP: INHERIT; unknown: 1',
  'background: red «linear-gradient(red, rgb(1 2))»; grid-area: «[a]»',
  'top: 1px«,» 2px; top: 1px«*»2',
  'top: env(a) b; top: sibling-index(); height: calc-size(auto, size); top: a = b',
])('%s', (declarations) => inRule(declarations));

test('works out calculations, unless one of them depends on the page', () =>
  inRule('margin: calc(1px + 1px) «calc(2 * 3)»; z-index: «max(1px, 2px)»; margin: calc(1px + 1em) calc(2 * 3)'));

test('leaves a calculation with an unclosed bracket to value-no-invalid', async () => {
  await inRule('width: calc({1 + 1em)');
  await check('value-no-invalid', true, 'a { width: calc(«{»1 + 1em) }');
});

test('points to the end of a value that stops too soon', async () => {
  const problems = await inRule('font: bold«;» top:«;»');
  expect(problems.map(({ text }) => text)).toEqual([
    expect.stringContaining('incomplete'),
    expect.stringContaining('missing'),
  ]);
});

test('suggests the nearest keyword or color', async () => {
  const [keyword, color] = await inRule('position: «absolut»; color: «purpel»');
  expect(keyword.text).toContain('did you mean "absolute"?');
  expect(color.text).toContain('did you mean "purple"?');
});

test('quotes a long value in short, on one line', async () => {
  const [problem] = await inRule(`top: «f(\n  ${'a'.repeat(500)})»`);
  expect(problem.text).toMatch(/^Unknown value "f\( a{50,80}…" for/);
});

test('leaves descriptors and preprocessors alone', () =>
  check(
    rule,
    true,
    '@font-face { top: a } a { top: $b; top: 1px -$b; top: #{$c}; top: d.e(1); top: 1px // f\n }',
    scss,
  ));

test('says nothing, not even on the console, when the lexer gives up', async () => {
  const warn = vi.spyOn(console, 'warn');
  await inRule(`transition: ${'a 1s, '.repeat(40)}1px`);
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

describe('custom properties', () => {
  test.each([
    'margin: 0 «var(--a)»; --a: var(--b); --b: red',
    '--a: red; --a: 0; top: var(--a)',
    '--a: 0 0; margin: var(--a) «b»; color: «rgb(var(--a))»',
    '--a: 1; top: «var(--a)»px; top: calc(var(--a) * 1px); top: «calc(var(--a) * 2)»',
    '--a: 1px; font: «bold var(--a)»',
    '--a: red; --a: initial; --b: red; --b: var(--unknown); top: var(--a); top: var(--b)',
    '--a: var(--b); --b: var(--a); --b: red; top: var(--a)',
  ])('%s', (declarations) => inRule(declarations));

  test('shows the value and where it came from', async () => {
    const [problem] = await inRule('top: «var(--a)»', { references: [':root { --a: red }'] });
    expect(problem.text).toContain('"red" (from var(--a))');
  });

  test('holds a registered one to its syntax, which also stands for its value', () =>
    inRule('--a: «1px»; color: var(--a); top: «var(--a)»; --b: 1px; top: var(--c)', {
      references: [
        '@property --a { syntax: "<color>" } @property --b { syntax: "<bad>" } @property --c { syntax: "*" }',
      ],
    }));

  test('gives up on variables that multiply', () => {
    const doubling = Array.from({ length: 60 }, (_, i) => `--a${i + 1}: var(--a${i}) var(--a${i});`).join('');
    return inRule(`--a0: red; ${doubling} top: var(--a60)`);
  });
});

describe('options', () => {
  test('ignoreProperties', () =>
    check(
      rule,
      [true, { ignoreProperties: { '/^margin/': ['/theme/'] } }],
      'a { margin-top: theme(b); top: «theme(b)» }',
    ));

  test('propertiesSyntax and typesSyntax', () =>
    check(
      rule,
      [true, { propertiesSyntax: { top: '| <step>' }, typesSyntax: { step: 'sm | lg' } }],
      'a { top: 0; top: sm; top: «xl» }',
    ));

  test('languageOptions add to the grammar or replace a part of it', () =>
    inRule('left: 1rpx; left: 1px; left: reset; top: up; top: «0»', {
      languageOptions: {
        syntax: { units: { length: ['rpx'] }, cssWideKeywords: ['reset'], properties: { top: 'up' } },
      },
    }));

  test('a broken definition is named as the cause', async () => {
    const lint = await checker(rule, true, { languageOptions: { syntax: { properties: { top: '<nope>' } } } });
    expect(() => lint('a { top: 0 }')).toThrow(/invalid syntax definition.*<nope>/);
  });
});
