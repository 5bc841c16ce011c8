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
  'values-unchecked-in-keyframes': {
    since: 16,
    until: 17,
    rules: ['declaration-property-value-no-unknown'],
    about: 'The values in `@keyframes` are not checked.',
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
  'interpolated-names-unknown': {
    until: 17,
    rules: ['no-unknown-custom-properties'],
    about: 'A name with interpolation is unknown. Hemline skips it, and takes a disable comment on one as needed.',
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
