// What a newcomer sees without a configuration: nothing on code that browsers and compilers accept, and each mistake.
import { describe, expect, test } from 'vitest';
import { configured } from '../linter/harness.js';

const rulesIn = async (extension, code) =>
  (await configured({}).lint(`a.${extension}`, code)).problems.map(({ rule }) => rule);

describe.each(
  Object.entries({
    'current CSS': [
      ['css', '@function --f(--n: 1) { --k: 2; @media print { result: 0 } result: calc(var(--n) * var(--k)) }'],
      ['css', '@function --f() { --k: red; result: 0 } :root { --a: 1 } a { top: --f(--a); left: var(--k) }'],
      ['css', 'a { width: calc(attr(a px) * 2); rotate: attr(a deg, 0deg); top: inherit(--a); left: revert-rule }'],
      ['css', 'a { container-type: size anchored; position-visibility: anchors-valid no-overflow; resize: auto }'],
      ['css', '@position-try --a { place-self: start end } @color-profile --b { src: url(b.icc) }'],
      ['css', '@media (display-mode: tabbed) and (device-posture: folded) { ::permission-icon { top: 0 } }'],
      ['css', '@page { --a: 1; margin-inline: 0; @top-center { text-shadow: none } }'],
      ['css', 'a { top: calc(50% -   2px) }'],
      ['css', 'a { --size: 2xl; --target: #main }'],
      ['css', '@media (forced-colors: active) { b { --ink: currentcolor } } a { color: rgb(var(--ink)) }'],
    ],
    'a name that is not read': [
      ['css', ':root { --a: 0; --which: --a } a { transition-property: var(--which) }'],
      ['css', ':root { --a: 0 } a { grid-template-columns: [--a] 1fr; content: counter(--a); top: env(--a) }'],
      ['css', '@theme { --a: 0 } @utility b-* { top: --value(--a) } a { top: calc(theme(--a) * -1) }'],
      ['scss', ':root { --a: 0 } $name: --a; $map: (--a: 1); a { top: tokens.get(--a); left: color(--a) }'],
    ],
    tools: [
      ['css', '@value a, b as c from "./d.css"; @value e 1px; @media (min-width: e) { .f { margin: a c } }'],
      ['css', '@media screen(2xl) { a { top: 0 } }'],
      ['html', '<p style="mso-hide: all"></p>'],
    ],
    'hacks for old browsers': [
      ['css', '@media (min-width: 0\\0), (min--moz-device-pixel-ratio: 2) { a { top: expression(a.b + 1) } }'],
    ],
    'Sass and Less': [
      ['scss', 'a { content: "b #{\n  f($c)\n} d" }'],
      [
        'scss',
        '$id: #main; a { width: bp(2xl); top: map.get($a, 3d); content: selector-nest(#tab, a); left: 2px-1px }',
      ],
      ['scss', 'a { top: 1px + 2px; color: rgba(#000, 0.5); display: if($a, flex, null); font-family: a, b, }'],
      ['scss', '@include export { primary: red } @mixin face { font-weight: 100 900; src: url(a) }'],
      ['scss', 'a { border: 1px solid { left: 0 } font: { family: a } }'],
      ['less', 'a { top: (1px + 2); left: 4px / 2; color: fade(red, 5%); width: ~"a"; right: .b()[] }'],
      [
        'less',
        '.sizes() { small: 1px; large: 2px } .tones { sea: teal; color: dark } a { color: .tones[sea] .tones[color] }',
      ],
      ['less', '.face() { font-weight: 100 900; src: url(a) }'],
    ],
  }),
)('%s', (_, cases) => {
  test.each(cases)('%s: %s', async (extension, code) => expect(await rulesIn(extension, code)).toEqual([]));
});

describe.each(
  Object.entries({
    'declaration-property-value-no-unknown': [
      ['scss', 'a { display: flexx; margin: $gap * 2 }'],
      ['scss', '@mixin a { @if $b { border: 1px soldi } }'],
      ['scss', 'a { @include b { font: { weight: blod } } }'],
      ['less', '.a(@b) { position: absolut; top: @b }'],
      ['vue', '<style lang="scss">a { color: bleu; top: v-bind(a); left: $b }</style>'],
      ['svelte', '<p style="top: {a}px; display: flexx"></p>'],
      ['css', 'a { top: attr(a) }'],
      ['css', ':root { --a: red } a { top: var(--a) }'],
      ['css', 'a { --a: red; top: var(--a) }'],
    ],
    'property-no-unknown': [
      ['scss', '@mixin a { @include b { colr: red } }'],
      ['less', '.a() { colr: red }'],
      ['less', '.a() { colr: red; top: 0 }'],
    ],
    'custom-property-no-missing-var-function': [['scss', 'a { --a: 0; top: calc(--a + $b) }']],
    'unit-no-unknown': [
      ['scss', 'a { top: rem(16pxx) }'],
      ['css', 'a { --a: 1pixel }'],
    ],
    'color-no-invalid-hex': [
      ['scss', '$a: #ffg;'],
      ['scss', 'a { color: darken(#12345, 1%) }'],
    ],
    'at-rule-descriptor-no-unknown': [['css', '@font-face { --a: 0 }']],
  }),
)('a mistake is still found by %s', (rule, cases) => {
  test.each(cases)('%s: %s', async (extension, code) => expect(await rulesIn(extension, code)).toEqual([rule]));
});
