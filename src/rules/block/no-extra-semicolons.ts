import { remove } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainAtRule, isPlainRule } from '../../css/dialect.js';
import { closingGap, leadingGap, outerSpan } from '../../syntax/gaps.js';
import { span, tokenOf, type Token } from '../../syntax/span.js';
import type { Node } from '../../syntax/tree.js';

/** A preprocessor's construct may need the semicolons around it. */
const isForeign = (node: Node | undefined): boolean =>
  node?.type === 'rule' ? !isPlainRule(node) : node?.type === 'at-rule' && !isPlainAtRule(node);

export default defineRule({
  name: 'no-extra-semicolons',
  summary: 'Write no semicolon that ends nothing.',
  reads: 'file',
  fixable: true,
  primary: enabled,
  examples: [{ bad: 'a { top: 0;; };', good: 'a { top: 0; }' }],
  create({ report, sheet: { text } }) {
    function check(gap: Token, ...owners: (Node | undefined)[]): void {
      if (!gap.text.includes(';') || owners.some(isForeign)) return;
      for (const { 0: run, index } of gap.text.matchAll(/;+/g)) {
        const start = gap.start + index;
        // One edit for the run, since edits that touch would each need a pass.
        const fix = remove(span(start, start + run.length));
        for (let at = start; at < start + run.length; at++) report(span(at, at + 1), 'Remove this semicolon', { fix });
      }
    }

    return {
      styleRule: (rule) => check(tokenOf(text, rule.end, outerSpan(text, rule).end), rule),
      container(container) {
        for (const node of container.children) if (node.before.includes(';')) check(leadingGap(text, node), node);
        const last = container.children.at(-1);
        const lastAtRule = container.type !== 'root' && last?.type === 'at-rule' ? last : undefined;
        check(closingGap(text, container), container, lastAtRule);
      },
    };
  },
});
