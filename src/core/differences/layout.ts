import type { Difference } from './difference.js';

export const differences = {
  'recent-shorthands-in-any-order': {
    until: 16,
    rules: ['order/properties-alphabetical-order', 'order/properties-order'],
    about:
      'Shorthands such as `gap`, `inset` and `place-items` may stand before or after their longhands, since ' +
      'stylelint-order 6 sorts them by the alphabet and later versions put them first.',
  },
} satisfies Record<string, Difference>;
