import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainAtRule, isPlainRule } from '../../css/dialect.js';
import type { AtRule, StyleRule } from '../../syntax/tree.js';
import { withoutSemicolon } from '../marks.js';

const mayPrecedeImports = ({ name, block }: AtRule) => name === 'charset' || (name === 'layer' && !block);

export default defineRule({
  name: 'no-invalid-position-at-import-rule',
  summary: 'Put `@import` before all other rules, as browsers ignore it after them.',
  why: 'A browser ignores an `@import` that follows any rule but `@charset` or a `@layer` statement, so the stylesheet is never loaded.',
  reads: 'file',
  primary: enabled,
  secondary: { ignoreAtRules: names('The at-rules that may come before `@import`, without `@`.') },
  examples: [
    { bad: 'a {}\n@import "b.css";', good: '@import "b.css";\na {}' },
    {
      options: [true, { ignoreAtRules: ['use'] }],
      bad: '@forward "a";\n@import "b.css";',
      good: '@use "a";\n@import "b.css";',
    },
  ],
  create({ options, report, sheet, root }) {
    if (!/@import/i.test(sheet.text.slice(root.start, root.end))) return {};
    let firstRule: AtRule | StyleRule | undefined;
    return {
      styleRule(rule) {
        if (!firstRule && isPlainRule(rule)) firstRule = rule;
      },
      atRule(atRule) {
        if (atRule.name !== 'import') {
          if (firstRule || mayPrecedeImports(atRule) || options.ignoreAtRules(atRule.head.text)) return;
          if (isPlainAtRule(atRule)) firstRule = atRule;
        } else if (firstRule) {
          const message = 'Move this @import before all rules but @charset and @layer statements';
          report(withoutSemicolon(atRule), message, { related: firstRule });
        }
      },
    };
  },
});
