import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { outerSpan } from '../../syntax/gaps.js';

export default defineRule({
  name: 'block-no-redundant-nested-style-rules',
  summary: 'Do not wrap declarations in a rule whose selector is only &.',
  why: 'Declarations may stand directly in a style rule, or in an at-rule inside one. The `& {}` that early browsers needed around them now only adds a level of indentation.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: 'a { @media print { & { color: red } } }', good: 'a { @media print { color: red } }' }],
  create: ({ report, sheet }) => ({
    styleRule(rule) {
      if (rule.selector.bare !== '&' || rule.parent.type === 'root') return;
      report(outerSpan(sheet.text, rule), 'This "& {}" adds nothing; move its contents into the block around it');
    },
  }),
});
