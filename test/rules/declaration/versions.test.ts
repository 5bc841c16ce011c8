import { describe, expect, test } from 'vitest';
import { checker, scss, tolerated } from '../harness.js';

const LONGHANDS = 'declaration-block-no-redundant-longhand-properties';
const OVERRIDES = 'declaration-block-no-shorthand-property-overrides';
const VALUES = 'shorthand-property-no-redundant-values';
const DUPLICATES = 'declaration-block-no-duplicate-properties';

const linesUnder = async (version, rule, setting, code) =>
  (await checker(rule, setting, { ...scss, version }))(code).map(({ line }) => line);

describe('reports from the version that began to', () => {
  test.each([
    [15, LONGHANDS, true, 'a { top: 0; right: 0; bottom: 0; left: 0 }'],
    [16, LONGHANDS, true, 'a { margin-inline-start: 0; margin-inline-end: 0 }'],
    [17, LONGHANDS, true, 'a { margin: 0; margin-top: 0 }'],
    [18, LONGHANDS, true, 'a { contain-intrinsic-width: 0; contain-intrinsic-height: 0 }'],
    [16, OVERRIDES, true, 'a { overflow-x: auto; overflow: clip }'],
    [16, OVERRIDES, true, 'a { border-color: red; border: 0 }'],
    [16, OVERRIDES, true, 'a { font-kerning: none; font: menu }'],
    [16, OVERRIDES, true, 'a { text-decoration-thickness: 1px; text-decoration: none }'],
    [18, OVERRIDES, true, 'a { padding-inline: 0; padding: 0 }'],
    [15, VALUES, true, 'a { inset: 0 0 }'],
    [16, VALUES, true, 'a { margin: 0 $gap 0 }'],
    [16, VALUES, true, 'a { margin: 0 rem(1) 0 }'],
    [16, VALUES, true, 'a { gap: 0 0 }'],
    [
      17,
      DUPLICATES,
      [true, { ignore: ['consecutive-duplicates-with-different-syntaxes'] }],
      'a { color: red; color: tan }',
    ],
    [16, 'custom-property-no-missing-var-function', true, 'a { --a: 0; top: var(--b, --a) }'],
    [17, 'property-no-vendor-prefix', [true, { ignoreProperties: ['appearance'] }], 'a { -moz-appearance: none }'],
    [17, 'value-no-vendor-prefix', [true, { ignoreValues: ['/^gr/'] }], 'a { cursor: -moz-grab }'],
    [16, 'value-no-vendor-prefix', true, 'a { user-select: -moz-all }'],
    [16, 'at-rule-no-vendor-prefix', true, '@-moz-document url-prefix() {}'],
    [15, 'alpha-value-notation', 'number', 'a { color: oklch(1 0 0 / 5%) }'],
    [15, 'hue-degree-notation', 'angle', 'a { color: oklch(1 0 9) }'],
    [17, 'hue-degree-notation', 'angle', 'a { color: hsl(from red 9 s l) }'],
    [17, 'lightness-notation', 'number', 'a { color: lch(from red 9% c h) }'],
    [16, 'function-calc-no-unspaced-operator', true, 'a { top: min(1px +2px) }'],
    [17, 'function-url-no-scheme-relative', true, '@import url(//a.example);'],
    [16, 'font-family-name-quotes', 'always-unless-keyword', 'a { font-family: "-moz-fixed" }'],
  ])('%i %s %j %s', async (version, rule, setting, code) => {
    expect(await linesUnder(version - 1, rule, setting, code)).toEqual([]);
    expect(await linesUnder(version, rule, setting, code)).toEqual([1]);
  });
});

test.each([
  [17, LONGHANDS, true, 'a { row-gap: 0;\ncolumn-gap: 0 }', [2], [1]],
  [
    16,
    LONGHANDS,
    true,
    'a { text-decoration-line: none; text-decoration-style: wavy; text-decoration-color: red }',
    [1],
    [],
  ],
  [16, DUPLICATES, true, 'a { top: 0;\ntop: 1px }', [2], [1]],
  [
    18,
    DUPLICATES,
    [true, { ignore: ['consecutive-duplicates'] }],
    'a { top: 0;\nleft: 0; top: 0; left: 0 }',
    [1],
    [1, 2],
  ],
  [17, 'declaration-property-max-values', { flex: 1 }, 'a { -ms-flex: 1 1 }', [1], []],
])('version %i changes the lines of %s', async (version, rule, setting, code, before, after) => {
  expect(await linesUnder(version - 1, rule, setting, code)).toEqual(before);
  expect(await linesUnder(version, rule, setting, code)).toEqual(after);
});

test.each([
  [17, LONGHANDS, 'a {\nrow-gap: 0;\ncolumn-gap: 0; // stylelint-disable-line\n}'],
  [16, DUPLICATES, 'a {\ntop: 0;\ntop: 1px; // stylelint-disable-line\n}'],
  [16, VALUES, 'a {\n// stylelint-disable-next-line\nmargin:\n0 0;\n}'],
])('until version %i, a comment on the older line disables %s', async (version, rule, code) => {
  expect(await linesUnder(version, rule, true, code)).toEqual([]);
  expect(await linesUnder(version + 1, rule, true, code)).toHaveLength(1);
});

test.each([
  [16, 'value-no-vendor-prefix', true, 'a { display: -webkit-box }', '-webkit-box'],
  [16, 'property-no-vendor-prefix', true, 'a { -webkit-background-size: 1px }', '-webkit-background-size'],
  [16, 'length-zero-no-unit', true, '$gap: 0px;', '0px'],
  [16, 'color-function-notation', 'modern', 'a { color: rgba(var(--c), 1) }', 'rgba(var(--c), 1)'],
  [16, 'function-no-unknown', true, 'a { top: math.div(1, 2) }', 'div'],
  [16, 'function-no-unknown', true, 'a { color: light-dark(red, tan) }', 'light-dark'],
  [17, 'function-no-unknown', true, 'a { top: add($a, $b) }', 'add'],
  [16, 'value-keyword-case', 'lower', 'a { top: $a Thin }', 'Thin'],
  [16, 'function-url-quotes', 'always', 'a { mask: url($a + "b") }', '$a + "b"'],
  [16, 'value-keyword-case', 'lower', 'a { color: CanvasText }', 'CanvasText'],
  [16, 'font-family-no-missing-generic-family-keyword', true, 'a { font-family: math }', 'math'],
  [16, LONGHANDS, true, 'a { row-gap: 0 !important; column-gap: 0 }', 'column-gap: 0'],
  [17, 'custom-property-no-missing-var-function', true, 'a { --a: 0; timeline-scope: --a }', '--a'],
  [
    17,
    'function-linear-gradient-no-nonstandard-direction',
    true,
    'a { mask: linear-gradient(to\ntop, red) }',
    'to\ntop',
  ],
])('tolerates what version %i falsely reports under %s', async (version, rule, setting, code, piece) => {
  expect(await tolerated(rule, setting, code, { ...scss, version })).toEqual([piece]);
  expect(await tolerated(rule, setting, code, { ...scss, version: version + 1 })).toEqual([]);
  expect(await linesUnder(version, rule, setting, code)).toEqual([]);
});

test.each([
  [15, LONGHANDS, true, 'a { row-gap: 0; column-gap: 0 }', 'column-gap: 0'],
  [15, OVERRIDES, true, 'a { row-gap: 0; gap: 0 }', 'gap'],
  [16, VALUES, true, 'a { border-radius: 0 0 / 1px }', '0 0 / 1px'],
  [
    16,
    DUPLICATES,
    [true, { ignore: ['consecutive-duplicates-with-different-syntaxes'] }],
    'a { color: red; color: tan }',
    'color',
  ],
  [17, DUPLICATES, [true, { ignore: ['consecutive-duplicates'] }], 'a { top: 0; left: 0; top: 0; left: 0 }', 'left'],
  [16, 'function-url-no-scheme-relative', true, '@import url(//a.example);', '//a.example'],
])('tolerates what only late releases of version %i report under %s', async (version, rule, setting, code, piece) => {
  expect(await tolerated(rule, setting, code, { version })).toEqual([piece]);
  expect(await tolerated(rule, setting, code, { version: version + 1 })).toEqual([]);
});
