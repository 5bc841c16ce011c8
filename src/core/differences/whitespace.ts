import type { Difference } from './difference.js';

export const differences = {
  'recent-shorthands-in-any-order': {
    until: 16,
    plugin: { name: 'stylelint-order', before: '7.0.0' },
    rules: ['order/properties-alphabetical-order', 'order/properties-order'],
    about:
      'Shorthands such as `gap`, `inset` and `place-items` may stand before or after their longhands, since ' +
      'stylelint-order 6 sorts them by the alphabet and later versions put them first.',
  },
  'empty-lines-unchecked-before-top-level-declarations': {
    until: 14,
    rules: ['custom-property-empty-line-before', 'declaration-empty-line-before'],
    about: 'Declarations outside any block are not checked.',
  },
  'empty-line-checked-before-charset': {
    until: 15,
    rules: ['at-rule-empty-line-before'],
    about: '`@charset` is checked like any other at-rule.',
  },
  'disable-comments-fill-a-source': {
    until: 16,
    rules: ['no-empty-source'],
    about: 'A stylesheet that holds only disable comments is not empty.',
  },
  'valid-strings-need-disable-comments': {
    until: 16,
    rules: ['no-irregular-whitespace', 'string-no-newline'],
    about:
      'A comment that disables the rule for irregular whitespace in a string, or for an escaped line break, counts ' +
      'as needed, since these versions report such strings.',
  },
} satisfies Record<string, Difference>;
