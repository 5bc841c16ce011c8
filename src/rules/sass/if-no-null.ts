import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseExpression } from '../../css/sass/expression.js';
import type { SassNode } from '../../css/sass/nodes.js';
import { inScss } from './example.js';

const comparesWithNull = (node: SassNode): boolean =>
  node.type === 'operation' && node.right.text === 'null' && / [=!]= null$/.test(node.text);

export default defineRule({
  name: 'scss/at-if-no-null',
  summary: 'Test a value itself in `@if`, instead of comparing it with `null`.',
  why: '`null` counts as false, so `@if $a` and `@if not $a` say the same in fewer words, unless the value may be `false`. A guard for another test, as in `$a != null and $a > 0`, is allowed.',
  reads: 'node',
  primary: enabled,
  examples: inScss({ bad: '@if $gap != null { top: $gap; }', good: '@if $gap { top: $gap; }' }),
  only: { atRule: ['if'] },
  create: ({ report, tolerate }) => ({
    atRule({ head, prelude: { text } }) {
      if (head.text !== 'if' || !text.includes('= null') || text.includes('!= null and ')) return;
      const { root, all } = parseExpression(text);
      if (all.some(comparesWithNull)) report(root, 'Test the value itself; null counts as false');
      else tolerate(root);
    },
  }),
});
