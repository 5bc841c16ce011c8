import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';

export default defineRule({
  name: 'scss/at-extend-no-missing-placeholder',
  summary: 'Extend only placeholders.',
  why: 'Extending a class rewrites every selector that has it, in any file that is loaded, which can add many selectors that nobody meant. A placeholder exists only to be extended, so its reach is known.',
  reads: 'node',
  primary: enabled,
  examples: [{ syntax: 'postcss-scss', bad: '.save { @extend .button; }', good: '.save { @extend %button; }' }],
  only: { atRule: ['extend'] },
  create: ({ report }) => ({
    atRule({ head, prelude }) {
      if (/^(?:%|#\{)/.test(prelude.bare)) return;
      report(prelude, 'Extend a %placeholder instead of this selector', { stylelintAt: head });
    },
  }),
});
