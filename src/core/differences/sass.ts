import type { Difference } from './difference.js';

/** Stylelint 16 goes with stylelint-scss 6, which gained these checks in its minor releases. */
export const differences = {
  'scss-global-functions-in-declarations-only': {
    until: 16,
    rules: ['scss/no-global-function-names'],
    about: 'Global functions are reported in declarations, but not in at-rules.',
  },
  'scss-interpolation-unchecked-in-custom-properties': {
    until: 16,
    rules: ['scss/dollar-variable-no-missing-interpolation'],
    about: 'A variable without interpolation in a custom property is not reported.',
  },
  'scss-include-with-using-unchecked': {
    until: 16,
    rules: ['scss/at-mixin-argumentless-call-parentheses'],
    about: 'An `@include` with a `using` clause is not checked.',
  },
  'scss-single-quoted-alias-unchecked': {
    until: 16,
    rules: ['scss/at-use-no-redundant-alias'],
    about: 'A `@use` whose URL is in single quotes is not checked.',
  },
  'scss-nested-properties-with-value-unchecked': {
    until: 16,
    rules: ['scss/declaration-nested-properties', 'scss/declaration-nested-properties-no-divided-groups'],
    about: 'Nested properties that also have a value, as in `margin: 0 { top: 1px }`, do not count as a group.',
  },
} satisfies Record<string, Difference>;
