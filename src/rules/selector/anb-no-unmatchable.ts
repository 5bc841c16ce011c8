import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';

const TAKES_FORMULA = /^:nth-(?:last-)?(?:child|of-type)$/;
const ALWAYS_ZERO = /^[+-]?0+(?:n(?: *[+-] *0+)?)?(?: +of .|$)/i;

export default defineRule({
  name: 'selector-anb-no-unmatchable',
  summary: 'Do not write An+B formulas that are always zero.',
  why: 'Children are counted from 1, so `:nth-child(0)` selects nothing. Whoever wrote it most likely meant the first child.',
  reads: 'node',
  messageArgs: ['the pseudo-class'],
  primary: enabled,
  examples: [{ bad: 'li:nth-child(0) {}', good: 'li:nth-child(1) {}' }],
  create: ({ report }) => ({
    pseudo(pseudo) {
      const [first] = pseudo.args;
      if (!first || !TAKES_FORMULA.test(pseudo.head.text)) return;
      const formula = first.children.map((node) => (node.type === 'combinator' ? node.name : node.text)).join('');
      if (!ALWAYS_ZERO.test(formula)) return;
      report(pseudo, `${pseudo.text} matches nothing, because positions start at 1`, { args: [pseudo.text] });
    },
  }),
});
