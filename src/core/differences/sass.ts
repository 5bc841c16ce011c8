import type { Difference } from './difference.js';

const before = (version: string) => ({ name: 'stylelint-scss', before: version });

/** Stylelint 16 goes with stylelint-scss 6, and 17 with 7. The plugin gained these checks in its minor releases. */
export const differences = {
  'scss-marks-whole-statement': {
    until: 15,
    plugin: before('6.1.0'),
    rules: ['scss/at-function-named-arguments', 'scss/at-mixin-named-arguments', 'scss/map-keys-quotes'],
    about: 'A comment that disables the first line of a statement covers its other lines too.',
  },
  'scss-global-functions-in-declarations-only': {
    until: 16,
    plugin: before('6.3.0'),
    rules: ['scss/no-global-function-names'],
    about: 'Global functions are reported in declarations, but not in at-rules.',
  },
  'scss-interpolation-unchecked-in-custom-properties': {
    until: 16,
    plugin: before('6.13.0'),
    rules: ['scss/dollar-variable-no-missing-interpolation'],
    about: 'A variable without interpolation in a custom property is not reported.',
  },
  'scss-interpolation-checked-for-own-variables': {
    until: 17,
    plugin: before('7.4.0'),
    rules: ['scss/dollar-variable-no-missing-interpolation'],
    about: 'A custom property is checked only for variables that the file sets, and only if it has no interpolation.',
  },
  'scss-include-with-using-unchecked': {
    until: 16,
    plugin: before('6.13.0'),
    rules: ['scss/at-mixin-argumentless-call-parentheses'],
    about: 'An `@include` with a `using` clause is not checked.',
  },
  'scss-single-quoted-alias-unchecked': {
    until: 16,
    plugin: before('6.12.0'),
    rules: ['scss/at-use-no-redundant-alias'],
    about: 'A `@use` whose URL is in single quotes is not checked.',
  },
  'scss-nested-properties-with-value-unchecked': {
    until: 17,
    plugin: before('7.1.0'),
    rules: ['scss/declaration-nested-properties', 'scss/declaration-nested-properties-no-divided-groups'],
    about: 'Nested properties that also have a value, as in `margin: 0 { top: 1px }`, do not count as a group.',
  },
  'scss-widely-spaced-else-if-unchecked': {
    until: 17,
    plugin: before('7.2.0'),
    rules: ['scss/at-rule-conditional-no-parentheses'],
    about: 'An `@else if` is not checked if more than one space follows the `if`.',
  },
  'scss-underscore-unchecked-before-clause': {
    until: 17,
    plugin: before('7.4.0'),
    rules: ['scss/load-no-partial-leading-underscore'],
    about: 'A URL is not checked if `as`, `with`, `show` or `hide` follows it.',
  },
  'scss-maps-of-lists-unchecked': {
    until: 17,
    plugin: before('7.5.0'),
    rules: ['scss/map-keys-quotes'],
    about: 'A map is not checked if one of its values is a list, arithmetic or interpolation.',
  },
  'scss-one-character-features-unchecked': {
    until: 17,
    plugin: before('7.2.0'),
    rules: ['scss/media-feature-value-dollar-variable'],
    about: 'A value of one character, as in `(min-width: 0)`, is not checked.',
  },
} satisfies Record<string, Difference>;
