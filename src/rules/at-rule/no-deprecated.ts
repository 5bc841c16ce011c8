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
  reads: 'node',
  fixable: true,
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules to let pass, without `@`.') },
  examples: [{ bad: 'a { @nest .dark & { top: 0 } }', good: 'a { .dark & { top: 0 } }' }],
  create: ({ options, report, sheet }) => ({
    atRule(atRule) {
      const { name, head, block, prelude } = atRule;
      if (!deprecatedAtRules.has(name) || !isPlainAtRule(atRule) || options.ignoreAtRules(head.text)) return;
      const keyword = keywordOf(atRule);
      const nests = name === 'nest' && block !== undefined && prelude.text !== '';
      report(keyword, `The at-rule "${keyword.text}" is deprecated${nests ? '; write the selector alone' : ''}`, {
        args: [keyword.text],
        fix: nests ? remove(span(keyword.start, skipSpace(sheet.text, keyword.end))) : undefined,
      });
    },
  }),
});
