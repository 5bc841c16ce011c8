import { count } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isSingleLine } from '../../syntax/gaps.js';

export default defineRule({
  name: 'declaration-block-single-line-max-declarations',
  summary: 'Limit the declarations in a block that takes one line.',
  why: 'With several declarations on one line, a diff or a blame cannot show which of them changed, and the later ones are easy to miss.',
  reads: 'node',
  messageArgs: ['the limit'],
  primary: count('The most declarations.'),
  examples: [{ options: 1, bad: 'a { top: 0; left: 0 }', good: 'a {\n  top: 0;\n  left: 0;\n}' }],
  create: ({ primary: max, report, sheet }) => ({
    styleRule({ block, children }) {
      if (children.length <= max || !isSingleLine(sheet.lines, block)) return;
      const found = children.filter(({ type }) => type === 'declaration').length;
      if (found <= max) return;
      report(block, `Spread this block over lines: one line may hold ${max} of its ${found} declarations`, {
        args: [max],
      });
    },
  }),
});
