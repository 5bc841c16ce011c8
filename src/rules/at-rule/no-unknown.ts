import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { knownAtRules } from '../../css/at-rules.js';
import { isPlainAtRule } from '../../css/dialect.js';
import { prefixOf } from '../../css/vendor.js';
import { keywordOf } from '../marks.js';

export default defineRule({
  name: 'at-rule-no-unknown',
  summary: 'Use only at-rules that exist.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules to let pass, without `@`.') },
  examples: [{ bad: '@meida print {}', good: '@media print {}' }],
  create: ({ options, report, languageOptions }) => ({
    atRule(atRule) {
      const { name, head } = atRule;
      if (knownAtRules.has(name) || prefixOf(name) || !isPlainAtRule(atRule)) return;
      if (options.ignoreAtRules(head.text) || Object.hasOwn(languageOptions.syntax?.atRules ?? {}, head.text)) return;
      const keyword = keywordOf(atRule);
      report(keyword, () => `Unknown at-rule "${keyword.text}"${didYouMean(name, knownAtRules, '@')}`, {
        args: [keyword.text],
      });
    },
  }),
});
