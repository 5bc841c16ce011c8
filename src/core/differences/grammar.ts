import type { Difference } from './difference.js';

export const differences = {
  'variables-unresolved-in-values': {
    until: 17,
    rules: ['declaration-property-value-no-unknown'],
    about: 'A value with `var()` is not checked.',
  },
  'malformed-values-are-unknown': {
    until: 17,
    rules: ['declaration-property-value-no-unknown'],
    about:
      'A value that does not parse is reported here, not by `value-no-invalid`. One with `min()`, `max()` or `clamp()` is not checked.',
  },
  'calculations-unsolved': {
    until: 16,
    rules: ['declaration-property-value-no-unknown'],
    about: 'The result of a calculation is not checked.',
  },
  'values-unchecked-in-other-at-rules': {
    since: 16,
    until: 17,
    rules: ['declaration-property-value-no-unknown'],
    about:
      'The values anywhere inside `@keyframes`, `@mixin` or `@include` are not checked, as in the last releases of 16.',
  },
  'value-ranges-unchecked': {
    until: 15,
    rules: ['declaration-property-value-no-unknown'],
    about: 'A negative number is allowed wherever a positive one is.',
  },
  'hand-cursor-known': {
    until: 16,
    rules: ['declaration-property-value-no-unknown'],
    about: "Internet Explorer's `cursor: hand` is allowed, as in the early releases of 16.",
  },
  'declarations-in-mixins-misplaced': {
    until: 16,
    rules: ['no-invalid-position-declaration'],
    about:
      'A declaration in a query inside `@mixin` is misplaced. Hemline accepts it, and takes a disable comment on one as needed.',
  },
  'recent-names-unknown': {
    until: 17,
    rules: [
      'at-rule-no-unknown',
      'declaration-property-value-no-unknown',
      'media-feature-name-no-unknown',
      'property-no-unknown',
      'selector-pseudo-class-no-unknown',
      'selector-pseudo-element-no-unknown',
    ],
    about: 'Recent names of CSS are unknown. Hemline accepts them, and takes a disable comment on one as needed.',
  },
  'descriptors-count-as-properties': {
    until: 16,
    rules: ['property-no-unknown'],
    about: 'The name of a descriptor, such as `src`, is a known property in any rule.',
  },
  'properties-checked-in-all-at-rules': {
    until: 15,
    rules: ['property-no-unknown'],
    about: 'Properties are checked in every at-rule, also in `@font-face` and `@mixin`.',
  },
} satisfies Record<string, Difference>;
