import { abridge } from '../../core/abridge.js';
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainAtRule } from '../../css/dialect.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { keywordOf } from '../marks.js';

export default defineRule({
  name: 'at-rule-prelude-no-invalid',
  summary: 'Give each at-rule a prelude that its grammar allows.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules to leave unchecked, without `@`.') },
  examples: [{ bad: '@property gap {}', good: '@property --gap {}' }],
  create({ options, report, languageOptions }) {
    const grammar = cssGrammar.with(languageOptions.syntax);
    return {
      atRule(atRule) {
        const { name, head, prelude } = atRule;
        // `@charset` only looks like an at-rule, and has a rule of its own.
        if (!prelude.bare || name === 'charset' || options.ignoreAtRules(head.text) || !isPlainAtRule(atRule)) return;
        if (typeof grammar.match({ atRule: name }, prelude.uncommented) === 'string') return;
        const keyword = keywordOf(atRule).text;
        report(prelude, `"${abridge(prelude.bare)}" is not a valid prelude for ${keyword}`, {
          args: [keyword, prelude.bare],
        });
      },
    };
  },
});
