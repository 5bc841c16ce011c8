import { expect, test } from 'vitest';
import { check, less, scss } from '../harness.js';

const LOWER = '^[a-z-]+$';

test.each([
  ['container-name-pattern', '@container «Card» (Width > 1px) AND style(--On: 1), ok not (a), «Bar» {}'],
  ['container-name-pattern', 'a { CONTAINER: «One» two «Three» / Size; container-name: INHERIT var(--Any) }'],
  ['custom-media-pattern', '@CUSTOM-MEDIA /* a */ «--Wide» (--Other); @custom-media --ok true; @media (--Wide) {}'],
  ['custom-media-pattern', '@custom-media «--Tight»(color); @custom-media; @custom-media Odd (color);'],
  ['custom-property-pattern', 'a { «--One»: VAR(«--Two», var( «--Three» /* a */ )); anchor-name: --Four }'],
  ['custom-property-pattern', '@property «--One» {} @property --two {} a { top: var() var(Three) }'],
  ['keyframes-name-pattern', '@KEYFRAMES «One» {} @-moz-keyframes /* a */ «Two» /* b */ {} a { animation: One }'],
  ['layer-name-pattern', '@layer one, «Two», «three.four»; @layer {} @import "Five" LAYER( «Six» ) supports(Seven);'],
  ['selector-class-pattern', String.raw`«.One».two:not(«.Three») «.a\:b», .\61, #Four, [class=".Five"] {}`],
  ['selector-class-pattern', '@keyframes a { .5% {} } .one { &__two {} }'],
  ['selector-id-pattern', '«#One».Two, :is(#three, «#Four»), [href="#Five"] {}'],
  ['selector-nested-pattern', 'A { b {} «b, i» {} @media print { B {} } } @media print { A {} }'],
  ['comment-pattern', '/* fine */ «/* Not fine */» a { «/**/» top: /* In a value */ 0 }'],
])('%s: %s', (rule, code) => check(rule, LOWER, code));

test.each([
  ['container-name-pattern', 'a { container: $Name #{$Name} «Plain» / size }', scss],
  ['custom-media-pattern', '@custom-media --#{$Name} (color);', scss],
  ['custom-property-pattern', 'a { --#{$A}: var(--B#{$c}) var(--#{map.get($a, B)}) var($D, var(«--E»)) }', scss],
  ['keyframes-name-pattern', '@keyframes #{$Name}-in {}', scss],
  ['selector-class-pattern', '.One-#{$a} {} %Two {} .a, // .Three\n«.Four» {}', scss],
  ['selector-class-pattern', '.One() { .Two; .Three(); } .Four when (@a) {} .Five@{a} {} «.Six» {}', less],
  ['selector-nested-pattern', 'a { #{$B} {} font: { size: 1px } }', scss],
  ['comment-pattern', '// fine\n«// Not fine»\n', scss],
])('%s leaves a preprocessor’s syntax alone: %s', (rule, code, syntax) => check(rule, LOWER, code, syntax));

test('takes a RegExp, whose global flag carries nothing from one name to the next', () =>
  check('selector-class-pattern', /^a/g, '.a1, .a2, «.b» {}'));

test('knows the project’s own CSS-wide keywords', () =>
  check('container-name-pattern', '^a', 'a { container-name: reset }', {
    languageOptions: { syntax: { cssWideKeywords: ['reset'] } },
  }));

test('splits a nested list', () =>
  check('selector-nested-pattern', ['^&', { splitList: true }], 'a { &:hover, /* a */ «b:is(i, u)» , & b {} }'));

test('joins a suffix to the classes that its parents end in', async () => {
  const problems = await check(
    'selector-class-pattern',
    ['^[a-z]+(-[a-z]+)?$', { resolveNestedSelectors: true }],
    '.list .card, p { &-title { @media print { & { «&-text» {} } } } «&__icon» {} & b {} }',
    scss,
  );
  expect(problems.map(({ text }) => /"(.*)"/.exec(text)[1])).toEqual(['.card-title-text', '.card__icon']);
});

test('joins no suffix in plain CSS', () =>
  check('selector-class-pattern', ['^[a-z]+$', { resolveNestedSelectors: true }], '.card { &-title {} }'));

test('passes the name as written and the pattern to a custom message', async () => {
  const [problem] = await check('custom-property-pattern', [LOWER, { message: '%s, %s' }], 'a { «--A»: 1 }');
  expect(problem.text).toBe('--A, ^[a-z-]+$ (custom-property-pattern)');
});
