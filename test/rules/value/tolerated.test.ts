// Valid code that Stylelint reports: a comment that disables the rule there counts as needed.
import { expect, test } from 'vitest';
import { check, less, scss, tolerated } from '../harness.js';

const VALUE = 'declaration-property-value-no-unknown';
const PRELUDE = 'at-rule-prelude-no-invalid';
const DISABLE = '/* stylelint-disable a */';

test.each([
  [VALUE, 'a { top: attr(a px); left: 0 }', {}, ['attr(a px)']],
  [VALUE, '@value gap: 0; a { top: gap }', {}, ['gap']],
  [VALUE, `${DISABLE} a { resize: auto; resize: none; top: revert-rule }`, {}, ['auto', 'revert-rule']],
  [VALUE, `${DISABLE} a { top: anchor(top); color: red }`, { version: 16 }, ['anchor(top)']],
  [VALUE, `${DISABLE} a { top: anchor(top) }`, {}, []],
  [VALUE, `${DISABLE} a { width: (1 * 50%) }`, scss, ['(1 * 50%)']],
  ['property-no-unknown', 'a { anchor-name: --a; top: 0 }', { version: 16 }, ['anchor-name']],
  ['property-no-unknown', 'a { anchor-name: --a }', {}, []],
  ['property-no-unknown', '.a() { b: 0 } c { top: .a()[b] }', less, ['b']],
  ['at-rule-no-unknown', '@starting-style {} @media print {}', { version: 15 }, ['starting-style']],
  ['at-rule-no-unknown', '@starting-style {} @color-profile --a {}', {}, ['color-profile']],
  ['selector-pseudo-class-no-unknown', 'a:open:hover {}', { version: 15 }, [':open']],
  ['selector-pseudo-class-no-unknown', 'a:open:target-current {}', {}, [':target-current']],
  ['selector-pseudo-element-no-unknown', '::column, ::checkmark {}', {}, ['::column']],
  ['media-feature-name-no-unknown', '@media (device-posture) and (color) {}', {}, ['device-posture']],
  ['media-feature-name-value-no-unknown', '@media (display-mode: tabbed), (display-mode: browser) {}', {}, ['tabbed']],
  [PRELUDE, `${DISABLE} a { @apply flex hover:p-4; }`, {}, ['flex hover:p-4']],
  [
    PRELUDE,
    `${DISABLE} @mixin a($b: "") {} @function c($d) {} @import "e", "f";`,
    scss,
    ['a($b: "")', 'c($d)', '"e", "f"'],
  ],
  [PRELUDE, `${DISABLE} @keyframes #{$a} {} @layer $b;`, scss, ['#{$a}', '$b']],
  [PRELUDE, `${DISABLE} @import (css) "a"; @keyframes @b {}`, less, ['(css) "a"', '@b']],
  ['at-rule-descriptor-no-unknown', '@function --a() { --b: 0 }', {}, ['--b']],
  ['at-rule-descriptor-value-no-unknown', '@font-face { font-weight: $a }', scss, ['$a']],
  ['no-invalid-position-declaration', '@include a { @media print { top: 0 } }', scss, ['top: 0']],
  ['no-invalid-position-declaration', '@utility a { @media print { top: 0 } }', {}, ['top: 0']],
  ['no-unknown-animations', '@-moz-keyframes a {} @keyframes "b" {} c { animation: a, b }', {}, ['a', 'b']],
  ['no-unknown-custom-properties', '@function --f(--a, --b: 0) { result: var(--a) var(--b) }', {}, ['--a', '--b']],
  ['no-unknown-custom-properties', 'a { top: var(--#{$b}c) }', scss, ['--#{$b}c']],
  ['no-unknown-animations', 'a { animation: ~"@{b}" 1s }', less, ['~"@{b}" 1s']],
  [VALUE, '@include a { b { top: red } } @keyframes c { to { top: blue } }', { ...scss, version: 17 }, ['red', 'blue']],
  [VALUE, `${DISABLE} @mixin a { top: f($b); left: 0 }`, { ...scss, version: 16 }, ['f($b)']],
  [VALUE, 'a { width: -1px; cursor: hand }', { version: 15 }, ['-1px', 'hand']],
  [VALUE, ':root { --a: theme(b) } c { top: var(--a) }', {}, ['var(--a)']],
  [PRELUDE, `${DISABLE} @custom-selector :--a b, c;`, {}, [':--a b, c']],
  ['selector-type-no-unknown', '@include a { from, 50% {} } @keyframes b { entry 0% {} }', scss, ['entry']],
  ['no-invalid-position-declaration', '@mixin a { @media print { top: 0 } }', { ...scss, version: 16 }, ['top: 0']],
  ['unit-no-unknown', 'a { top: f(2xl) }', scss, ['xl']],
  ['color-no-invalid-hex', '$a: #main;', scss, ['#main']],
  ['custom-property-no-missing-var-function', 'a { --b: 0; top: theme(--b) }', {}, ['--b']],
])('%s: %s %j', async (rule, code, environment, expected) => {
  await check(rule, true, code, environment);
  expect(await tolerated(rule, true, code, environment)).toEqual(expected);
});

test.each([
  ['selector-class-pattern', '.a( @b: 0 ) {} .c(@d) {} .e() {}', ['.a( @b: 0 )']],
  ['selector-id-pattern', '#a(b; @c: 0) {}', ['#a(b; @c: 0)']],
])('%s takes the signature of a Less mixin for no name', async (rule, code, expected) => {
  expect(await tolerated(rule, '^x', code, less)).toEqual(expected);
});

test('the preludes of CSS are still checked in Sass', () =>
  check(PRELUDE, true, '@function «--a» {} @property «b» {}', scss));

test.each([
  [VALUE, { ignoreInheritedVariables: true }, 'b { --a: red } c { top: var(--a) }'],
  [VALUE, { ignoreInheritedVariables: true }, '@layer a { html { --a: red } } c { top: «var(--a)» }'],
  [VALUE, { ignoreInheritedVariables: true }, ':root { --a: var(--b) } b { --b: red } c { top: var(--a) }'],
  ['custom-property-no-missing-var-function', { ignorePassedNames: true }, 'a { --a: 0; --b: --a; top: --f(--a) }'],
  ['custom-property-no-missing-var-function', { ignorePassedNames: true }, 'a { --a: 0; --b: «--a»; top: var(--b) }'],
])('%s: %j: %s', (rule, options, marked) => check(rule, [true, options], marked));

test('a string in a message keeps its own quotes', async () => {
  const [value] = await check(VALUE, true, 'a { top: «"auto"» }');
  expect(value.text).toContain('Unknown value "auto" for "top"; remove the quotes');
  const [descriptor] = await check(
    'at-rule-descriptor-value-no-unknown',
    true,
    '@font-face { font-display: «"auto"» }',
  );
  expect(descriptor.text).toContain('Unknown value "auto" for the descriptor "font-display"');
});

test.each([
  [VALUE, '@mixin a { top: «red» } b { font: { weight: «blod» } @if $c { left: «1» } }'],
  [VALUE, '@function a() { top: red } @include b { top: red } @mixin c { font-weight: 100 900 }'],
  ['property-no-unknown', '@mixin a { «colr»: red } b { font: { «wieght»: bold; size: 0 } }'],
  ['property-no-unknown', '@include a { colr: red } @mixin b { src: url(c) }'],
])('%s with checkSassBlocks: %s', async (rule, marked) => {
  await check(rule, [true, { checkSassBlocks: true }], marked, scss);
  await check(rule, true, marked.replace(/[«»]/g, ''), scss);
});
