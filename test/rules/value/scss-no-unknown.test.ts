import { describe, expect, test } from 'vitest';
import { check, scss, tolerated } from '../harness.js';

describe('scss/declaration-property-value-no-unknown', () => {
  const rule = 'scss/declaration-property-value-no-unknown';

  test.each([
    'display: «flexx»; margin: 0 «red»; color: «rgb(1, 2)»',
    'font: { weight: «blod» } border: 0 { style: solid; width: «red» }',
    'top: calc(«2 * 3»); top: calc(«1px + 1»); top: «1px !ie»',
    'top: $a; margin: 0 -$a; top: 1px + 1; top: (1 * 2%); top: a.b(1); top: rem(1); top: null; top: #{a}',
    'color: rgba(red, 0.5); color: hsl(0, 0, 0); color: darken(red, 1%); margin: a var(--b)',
  ])('%s', (declarations) => check(rule, true, `a { ${declarations} }`, scss));

  test('names a nested property in full', async () => {
    const [problem] = await check(rule, true, 'a { font: { weight: «blod» } }', scss);
    expect(problem.text).toContain('for "font-weight"; did you mean "bold"?');
  });

  test('tolerates arithmetic', async () =>
    expect(await tolerated(rule, true, 'a { top: (1px); left: 0 }', scss)).toEqual(['(1px)']));

  test.each([
    [{ ignoreProperties: { top: ['/^a/'] } }, 'a { top: ab; left: «ab» }'],
    [{ propertiesSyntax: { top: '| <b>' }, typesSyntax: { b: 'c | d' } }, 'a { top: c; top: «e» }'],
  ])('%j', (options, code) => check(rule, [true, options], code, scss));
});

describe('scss/function-no-unknown', () => {
  const rule = 'scss/function-no-unknown';

  test.each([
    'a { b: RGB(0 0 0) map-get($c, d) str-slice(e, 1) unitless(1) math.div(1, 2) 2*«f»(1) }',
    '$a: (b: «c»(1), d: «math.e»(1), f: «g.h»(1));',
    '@use "a/_b.scss"; @use "c" as d; @use "sass:math" as m; e { f: b.g() d.g() «c.g»() m.div(1, 2) «m.g»() }',
    '@use "a" as *; b { c: d() }',
    '@use "sass:math" as *; b { c: div(1, 2) «d»() }',
  ])('%s', (code) => check(rule, true, code, scss));

  test('tolerates a function that the file defines, where its declaration starts', async () =>
    expect(await tolerated(rule, true, '@function a_b() { @return 1 } c { d: a-b() }', scss)).toEqual(['d']));

  test('says what to do', async () => {
    const problems = await check(rule, true, 'a { b: «darkn»(red) «math.flor»(1) «c.d»() }', scss);
    expect(problems.map(({ text }) => /; (.*?)(?: \(|$)/.exec(text)[1])).toEqual([
      'did you mean "darken"?',
      'did you mean "math.floor"?',
      'no @use loads "c"',
    ]);
  });

  test('ignoreFunctions', () =>
    check(rule, [true, { ignoreFunctions: ['/^my-/', 'b.c'] }], 'a { b: my-a() b.c() «d»() }', scss));
});
