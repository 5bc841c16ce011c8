import { remove } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainAtRule, isPlainRule } from '../../css/dialect.js';
import { closingGap, leadingGap, outerSpan } from '../../syntax/gaps.js';
import { span, tokenOf, type Token } from '../../syntax/span.js';
import { closest, type ChildNode, type Node } from '../../syntax/tree.js';

/** A preprocessor's construct may need the semicolons around it. */
const isForeign = (node: Node | undefined): boolean =>
  node?.type === 'rule' ? !isPlainRule(node) : node?.type === 'at-rule' && !isPlainAtRule(node);

const WAKES_RULE =
  'Browsers read this semicolon as a part of the next rule, and drop that rule. The fix makes it apply.';

/** Whether a semicolon before this node, and before any comments, would stand in a list of rules. */
function startsRule(node: ChildNode | undefined): boolean {
  while (node?.type === 'comment') node = node.next;
  return !!node && node.type !== 'declaration' && !closest(node, ({ type }) => type === 'rule');
}

export default defineRule({
  name: 'no-extra-semicolons',
  summary: 'Write no semicolon that ends nothing.',
  why: 'Between declarations an extra semicolon is only noise. Between rules it is an error: browsers take it for the start of the next selector, and drop that rule.',
  reads: 'file',
  fixable: true,
  fixSafety: 'Unsafe in plain CSS before a rule that is not nested, since browsers dropped that rule before.',
  primary: enabled,
  examples: [{ bad: 'a { top: 0;; };', good: 'a { top: 0; }' }],
  create({ report, root, sheet: { text } }) {
    function check(gap: Token, next: ChildNode | undefined, ...owners: (Node | undefined)[]): void {
      if (!gap.text.includes(';') || owners.some(isForeign)) return;
      const unsafe = root.language === 'css' && startsRule(next) ? WAKES_RULE : undefined;
      for (const { 0: run, index } of gap.text.matchAll(/;+/g)) {
        const start = gap.start + index;
        // One edit for the run, since edits that touch would each need a pass.
        const fix = remove(span(start, start + run.length));
        for (let at = start; at < start + run.length; at++)
          report(span(at, at + 1), 'Remove this semicolon', { fix, unsafe });
      }
    }

    return {
      styleRule: (rule) => check(tokenOf(text, rule.end, outerSpan(text, rule).end), rule.next, rule),
      container(container) {
        for (const node of container.children) if (node.before.includes(';')) check(leadingGap(text, node), node, node);
        const last = container.children.at(-1);
        const lastAtRule = container.type !== 'root' && last?.type === 'at-rule' ? last : undefined;
        check(closingGap(text, container), undefined, container, lastAtRule);
      },
    };
  },
});
