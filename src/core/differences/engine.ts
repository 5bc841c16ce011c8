import type { Difference } from './difference.js';
import { LIMITS, RESOLVING } from './selectors.js';

export const differences = {
  'inner-disable-comments-unchecked': {
    until: 15,
    rules: [],
    about: 'A disable comment inside a selector or value is never reported as needless, or for any other reason.',
  },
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
  'disabled-at-first-line': {
    until: 16,
    rules: [
      'font-family-name-quotes',
      'media-feature-name-no-vendor-prefix',
      ...LIMITS,
      ...RESOLVING,
      'selector-id-pattern',
      'selector-max-specificity',
      'selector-no-vendor-prefix',
      'selector-pseudo-class-allowed-list',
      'selector-pseudo-class-disallowed-list',
    ],
    about:
      'A disable comment on the first line of a selector list, declaration or at-rule also hides the problems on its later lines. That holds for the `scss/` rules too.',
  },
  'processors-extract-code': {
    until: 15,
    rules: [],
    about: 'A processor can extract the styles from a file, as `stylelint-processor-styled-components` does.',
  },
  'html-syntax-skips-stylesheets': {
    until: 17,
    rules: [],
    about:
      'A `customSyntax` of `postcss-html` also applies to `.css`, `.scss` and `.less` files, in which it finds nothing to check. Hemline says so on standard error.',
  },
  'options-loosely-checked': {
    until: 17,
    rules: [
      'at-rule-no-vendor-prefix',
      'color-function-notation',
      'color-no-hex',
      'custom-property-no-missing-var-function',
      'declaration-block-no-duplicate-custom-properties',
      'function-calc-no-unspaced-operator',
      'media-feature-name-no-vendor-prefix',
      'media-feature-name-value-no-unknown',
      'media-feature-range-notation',
      'media-query-no-invalid',
      'selector-class-pattern',
      'selector-max-compound-selectors',
      'selector-nested-pattern',
      'shorthand-property-no-redundant-values',
      'string-no-newline',
    ],
    about:
      'A `severity` such as `"warn"` means a warning. Unknown secondary options are ignored on these rules, and on those that have none of their own.',
  },
  'less-comments-end-comparison': {
    until: 17,
    rules: ['no-descending-specificity', 'no-duplicate-selectors'],
    about: 'In Less, the selectors after a `//` comment with an unclosed quote are not compared with those before it.',
  },
} satisfies Record<string, Difference>;
