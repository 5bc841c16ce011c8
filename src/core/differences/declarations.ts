import type { Difference } from './difference.js';

const LONGHANDS = 'declaration-block-no-redundant-longhand-properties';
const OVERRIDES = 'declaration-block-no-shorthand-property-overrides';
const REDUNDANT_VALUES = 'shorthand-property-no-redundant-values';
const DUPLICATES = 'declaration-block-no-duplicate-properties';

/**
 * Where a late minor release added a check, its whole major goes without, so that projects on earlier releases stay
 * green. The rule then tolerates the code, so that the disable comments of projects on later releases stay needed.
 */
export const differences = {
  'newer-shorthands-unknown': {
    until: 14,
    rules: [LONGHANDS, OVERRIDES, REDUNDANT_VALUES],
    about:
      '`inset`, `gap`, `overflow`, `overscroll-behavior`, `font-synthesis`, `place-*`, `scroll-*`, `*-block` and `*-inline` are not known as shorthands.',
  },
  'newer-shorthands-tolerated': {
    since: 15,
    until: 15,
    rules: [LONGHANDS, OVERRIDES],
    about:
      'The shorthands that came in 15.11 are not checked: `gap`, `overflow`, `overscroll-behavior`, `font-synthesis`, `place-*`, `scroll-*`, `*-block` and `*-inline`.',
  },
  'radii-with-slash-unchecked': {
    until: 16,
    rules: [REDUNDANT_VALUES],
    about: 'A `border-radius` with a slash is not checked, as before 16.20.',
  },
  'font-variant-and-thickness-unknown': {
    until: 15,
    rules: [LONGHANDS, OVERRIDES],
    about: '`font-variant` is not known as a shorthand, nor `text-decoration-thickness` as a longhand.',
  },
  'contain-intrinsic-size-unknown': {
    until: 17,
    rules: [LONGHANDS, OVERRIDES],
    about: '`contain-intrinsic-size` is not known as a shorthand.',
  },
  'reset-properties-not-overridden': {
    until: 15,
    rules: [OVERRIDES],
    about:
      '`border` does not override `border-width`, `border-style`, `border-color` or `border-image`, and `font` overrides only the longhands that it has values for.',
  },
  'logical-longhands-not-overridden': {
    until: 17,
    rules: [OVERRIDES],
    about: 'A physical shorthand such as `margin` does not override a logical property such as `margin-inline`.',
  },
  'restated-longhands-allowed': {
    until: 16,
    rules: [LONGHANDS],
    about: 'A longhand that repeats the value of its shorthand is not reported.',
  },
  'longhands-marked-at-last': {
    until: 16,
    rules: [LONGHANDS],
    about: 'The problem is put on the last longhand, also when the longhands follow each other.',
  },
  'longhands-disabled-at-last': {
    since: 17,
    until: 17,
    rules: [LONGHANDS],
    about: 'A disable comment works on the last longhand, as before 17.11.1, and on the first.',
  },
  'redundant-values-only-literal': {
    until: 15,
    rules: [REDUNDANT_VALUES],
    about:
      'Only `margin`, `padding`, `inset`, `grid-gap` and the physical `border-*` shorthands are checked, and not if the value has a variable or a function.',
  },
  'duplicates-marked-at-later': {
    until: 15,
    rules: [DUPLICATES],
    about: 'The problem is put on the later declaration, not on the one that is overridden.',
  },
  'declarations-disabled-at-older-line': {
    until: 16,
    rules: [DUPLICATES, REDUNDANT_VALUES],
    about:
      'A disable comment also works on the later of two duplicates, and on the property of a value that starts on another line.',
  },
  'interleaved-duplicates-consecutive': {
    until: 17,
    rules: [DUPLICATES],
    about: 'Two duplicates count as consecutive if no new property stands between them, as before 17.13.',
  },
  'named-colors-differ-in-syntax': {
    until: 16,
    rules: [DUPLICATES],
    about: 'Two named colors count as different syntaxes, as before 16.23.',
  },
  'var-fallback-names-unchecked': {
    until: 15,
    rules: ['custom-property-no-missing-var-function'],
    about: 'The fallback of a `var()` is not checked.',
  },
  'vendor-prefix-dropped-before-matching': {
    until: 16,
    rules: ['property-no-vendor-prefix', 'value-no-vendor-prefix', 'declaration-property-max-values'],
    about: 'The names in the options match without the vendor prefix: `transform` stands for `-webkit-transform`.',
  },
  'rare-vendor-prefixes-unknown': {
    until: 15,
    rules: ['at-rule-no-vendor-prefix', 'value-no-vendor-prefix'],
    about:
      '`@-moz-document`, `@-webkit-viewport` and rare values such as `-moz-all` and `-o-crisp-edges` are not reported.',
  },
  'newer-color-functions-unchecked': {
    until: 14,
    rules: ['alpha-value-notation', 'hue-degree-notation'],
    about: '`oklab()`, `oklch()` and `color()` are not checked.',
  },
  'relative-colors-unchecked': {
    until: 16,
    rules: ['hue-degree-notation', 'lightness-notation'],
    about: 'Relative colors, such as `hsl(from red 120 s l)`, are not checked.',
  },
  'only-calc-checked-for-spaces': {
    until: 15,
    rules: ['function-calc-no-unspaced-operator'],
    about: 'Only `calc()` is checked, without other math functions and without the parentheses inside it.',
  },
  'import-urls-unchecked': {
    until: 16,
    rules: ['function-url-no-scheme-relative'],
    about: 'The URL of an `@import` is not checked, as before 16.20.',
  },
  'quoted-vendor-fonts-allowed': {
    until: 15,
    rules: ['font-family-name-quotes'],
    about: 'A font whose name starts with `-moz-` or `-webkit-` may be in quotes.',
  },
  'valid-values-reported': {
    until: 16,
    rules: [
      'color-function-notation',
      LONGHANDS,
      'declaration-property-max-values',
      'font-family-no-missing-generic-family-keyword',
      'function-no-unknown',
      'function-url-quotes',
      'length-zero-no-unit',
      'property-no-vendor-prefix',
      'value-keyword-case',
      'value-no-vendor-prefix',
    ],
    about:
      'Some releases report valid code, such as `display: -webkit-box`, `$gap: 0px` and `rgba(var(--rgb), 1)`. Hemline does not, but a comment that disables the rule there counts as needed.',
  },
  'valid-names-and-directions-reported': {
    until: 17,
    rules: [
      'custom-property-no-missing-var-function',
      'function-linear-gradient-no-nonstandard-direction',
      'function-no-unknown',
    ],
    about:
      'Some releases report valid code, such as `animation-timeline: --name`, `src()` and a direction with a line break in it. Hemline does not, but a comment that disables the rule there counts as needed.',
  },
} satisfies Record<string, Difference>;
