import { describe, expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

const convertMarked = (marked, convert) => marked.replace(/«(.*?)»/g, (_, word) => convert(word));

// Each marked word is in mixed case, so both options report it.
describe.each([
  ['at-rule-name-case', '«@Media» print { «@-Moz-Keyframes» x {} }'],
  ['color-hex-case', 'p { fill: «#Fa0» url(#Fa0) mix(«#aBcDeF») "#Fa0" }'],
  ['function-name-case', 'p { top: «Calc»(«Var»(--Gap)); fill: «Url»(Name(x)) }'],
  ['media-feature-name-case', '@media («Color») and (1px < «Width»), not («Min-Width»: Calc(Pi)), (--Own) {}'],
  ['property-case', 'p { «Top»: 0; *«Zoom»: 1; --Own: 0 }'],
  ['selector-pseudo-class-case', 'p«:Not»(«:Hover»):Before::Marker {}'],
  ['selector-pseudo-element-case', 'p:Hover«:Before», p«::Marker» {}'],
  ['selector-type-case', '«Div» > .Name:is(«Span»):lang(En), foreignObject { &-Suffix {} } @keyframes a { From {} }'],
  ['unit-case', '@media (width: 1«Em») { p { top: calc(1«Px»*2«Rem»); fill: url(1Px) "1Px" } }'],
  ['value-keyword-case', 'p { border: 1Px «Solid» color-mix(«Red», ButtonText) var(--Own, Blue) attr(Title) "Text" }'],
])('%s', (rule, marked) => {
  test('lower', () => check(rule, 'lower', marked, { fixed: convertMarked(marked, (word) => word.toLowerCase()) }));
  test('upper', () => check(rule, 'upper', marked, { fixed: convertMarked(marked, (word) => word.toUpperCase()) }));
});

test('says what to write, and gives both spellings to a custom message', async () => {
  const [marked, fixed] = ['p { top: «AUTO» }', 'p { top: auto }'];
  const [own] = await check('value-keyword-case', 'lower', marked, { fixed });
  const [custom] = await check('value-keyword-case', ['lower', { message: '%s > %s' }], marked, { fixed });
  expect([own.text, custom.text]).toEqual([
    'Write "AUTO" as "auto" (value-keyword-case)',
    'AUTO > auto (value-keyword-case)',
  ]);
});

test.each([
  ['animation', 'FadeIn 1s «EASE»'],
  ['animation-name', 'FadeIn, «NONE»'],
  ['counter-reset', 'Chapter «INHERIT»'],
  ['font', '«BOLD» 1em Arial, «SERIF»'],
  ['font-family', 'Bold, «MONOSPACE»'],
  ['grid-row', '«SPAN» Header'],
  ['list-style', 'Stars «INSIDE»'],
  ['list-style-type', 'Stars «LOWER-GREEK»'],
])('tells keywords from the author’s names in %s', (property, value) =>
  check('value-keyword-case', 'lower', `p { ${property}: ${value} }`, {
    fixed: `p { ${property}: ${convertMarked(value, (word) => word.toLowerCase())} }`,
  }),
);

test('spells the functions of transforms with their capital', () =>
  check('function-name-case', 'lower', 'p { transform: skewX(0) «rotatez»(0) }', {
    fixed: 'p { transform: skewX(0) rotateZ(0) }',
  }));

test('can spell the keywords of SVG with their capitals', () =>
  check('value-keyword-case', ['lower', { camelCaseSvgKeywords: true }], 'p { fill: «currentcolor» }', {
    fixed: 'p { fill: currentColor }',
  }));

test.each([
  ['function-name-case', { ignoreFunctions: '/^get/' }, 'p { top: getGap() }'],
  ['property-case', { ignoreSelectors: ':export' }, ':export { mainColor: red }'],
  ['selector-type-case', { ignoreTypes: 'StackLayout' }, 'StackLayout {}'],
  ['value-keyword-case', { ignoreKeywords: 'Auto' }, 'p { top: Auto }'],
  ['value-keyword-case', { ignoreProperties: '/^--/' }, 'p { --font: Menlo }'],
  ['value-keyword-case', { ignoreFunctions: 'theme' }, 'p { top: theme(min(Gap)) }'],
])('%s takes %o', (rule, options, code) => check(rule, ['lower', options], code));

test.each([
  ['at-rule-name-case', '@Gap: 0; p { .Mixin(); @Rules(); }', less],
  ['color-hex-case', 'p { top: #{$Gap}; color: #fff+$Tint }', scss],
  ['function-name-case', 'p { top: grid.Column(1); left: Scale(#{$a}) }', scss],
  ['media-feature-name-case', '@media ($Name: 0) and (#{$Name}) and ($min < Width) {}', scss],
  ['property-case', 'p { $Gap: 0; #{$Side}-Width: 0 }', scss],
  ['selector-type-case', 'p, %Base {} #{$Name} {}', scss],
  ['unit-case', 'p { top: $gap2X; left: 1#{$Unit} }', scss],
  ['value-keyword-case', 'p { top: 0 -@Gap; left: @{Name} }', less],
])('%s leaves the names of preprocessors alone', (rule, code, syntax) => check(rule, 'lower', code, syntax));

test('offers no fix that would rename a variable', () =>
  check('value-keyword-case', 'lower', 'p { top: «auto*$Gap» }', scss));

describe('what Sass reads case by case is reported, but not rewritten', () => {
  test('a function of the project', () =>
    check('function-name-case', 'lower', 'a { top: «toRem»(1) «CALC»(1px) }', {
      ...scss,
      fixed: 'a { top: toRem(1) calc(1px) }',
    }));

  test('a function in upper case', () => check('function-name-case', 'upper', 'a { color: «rgba»($a, 1) }', scss));

  test('an at-rule', () => check('at-rule-name-case', 'upper', '«@mixin» a {}', scss));

  test('a constant and a flag', () => check('value-keyword-case', 'upper', '$a: «false» «!default»;', scss));
});
