import { remove } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { deprecatedAtRules } from '../../css/at-rules.js';
import { isPlainAtRule } from '../../css/dialect.js';
import { skipSpace } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';
import { keywordOf } from '../marks.js';

export default defineRule({
  name: 'at-rule-no-deprecated',
  summary: 'Replace at-rules that CSS has deprecated.',
  why: 'No current browser reads `@nest`, `@viewport` or `@document`, so the rules inside them do not apply unless a build step rewrites them.',
  reads: 'node',
  fixable: true,
  fixSafety: 'Only `@nest` is fixed. That is unsafe: browsers ignore the block, and the fix makes it apply.',
  messageArgs: ['the at-rule'],
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules to allow, without `@`.') },
  examples: [
    { bad: 'a { @nest .dark & { top: 0 } }', good: 'a { .dark & { top: 0 } }' },
    { options: [true, { ignoreAtRules: ['nest'] }], bad: '@viewport {}', good: 'a { @nest .dark & { top: 0 } }' },
  ],
  only: { atRule: deprecatedAtRules },
  create: ({ options, report, sheet }) => ({
    atRule(atRule) {
      const { name, head, block, prelude } = atRule;
      if (!isPlainAtRule(atRule) || options.ignoreAtRules(head.text)) return;
      const keyword = keywordOf(atRule);
      const nests = name === 'nest' && block !== undefined && prelude.text !== '';
      report(keyword, `The at-rule "${keyword.text}" is deprecated${nests ? '; write the selector alone' : ''}`, {
        args: [keyword.text],
        fix: nests ? remove(span(keyword.start, skipSpace(sheet.text, keyword.end))) : undefined,
        unsafe: 'Browsers ignore @nest, so the fix makes its rules apply, unless a build step already did.',
      });
    },
  }),
});
