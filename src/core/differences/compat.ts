import type { Difference } from './difference.js';

export const differences = {
  'plugin-problems-disabled-by-node': {
    until: 16,
    rules: [],
    about:
      "A plugin's problem is also hidden by a disable comment on the first line of its node, or on the `line` that the plugin names.",
  },
  'checked-rules-stand-alone': {
    until: 15,
    rules: [],
    about:
      'The warnings of `utils.checkAgainstRule` have no severity, and comments that disable the checked rule do not hide them.',
  },
  'less-comments-end-comparison': {
    until: 17,
    rules: ['no-descending-specificity', 'no-duplicate-selectors'],
    about: 'In Less, the selectors after a `//` comment with an unclosed quote are not compared with those before it.',
  },
} satisfies Record<string, Difference>;
