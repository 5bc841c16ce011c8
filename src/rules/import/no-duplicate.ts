import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import type { AtRule } from '../../syntax/tree.js';
import { splitAtCommas, type ValueNode } from '../../syntax/value.js';
import { withoutSemicolon } from '../marks.js';

function addressOf(node: ValueNode): string {
  const address = (node.type === 'function' && node.name === 'url' && node.children[0]) || node;
  if (address.type === 'function') return address.head.text;
  return address.type === 'string' ? address.name : address.text;
}

const isLayerOrSupports = ({ name }: ValueNode) => name === 'layer' || name === 'supports';

const squeeze = (nodes: readonly ValueNode[]) => nodes.map(({ text }) => text.replace(/\s/g, '')).join('');

/** Each condition under which the import applies: its layer and `supports()`, with one of its media queries. */
function conditionsOf(nodes: readonly ValueNode[]): string[] {
  const shared = squeeze(nodes.filter(isLayerOrSupports));
  const queries = splitAtCommas(nodes.filter((node) => !isLayerOrSupports(node)));
  return nodes.length ? queries.map((query) => shared + squeeze(query)) : [];
}

export default defineRule({
  name: 'no-duplicate-at-import-rules',
  summary: 'Import each stylesheet once.',
  reads: 'file',
  primary: enabled,
  examples: [{ bad: '@import "a.css";\n@import url(a.css);', good: '@import "a.css";\n@import url(b.css);' }],
  create({ report }) {
    const imports = new Map<string, { first: AtRule; byCondition: Map<string, AtRule> }>();
    return {
      atRule(atRule) {
        if (atRule.name !== 'import') return;
        const [target, ...rest] = atRule.prelude.parsed.nodes;
        if (!target) return;
        const address = addressOf(target);
        const conditions = conditionsOf(rest);
        const earlier = imports.get(address);
        const original = conditions.length
          ? conditions.map((condition) => earlier?.byCondition.get(condition)).find(Boolean)
          : earlier?.first;
        if (original) {
          return report(withoutSemicolon(atRule), `"${address}" is imported already; remove this @import`, {
            args: [address],
            related: original,
          });
        }
        const entry = earlier ?? { first: atRule, byCondition: new Map<string, AtRule>() };
        for (const condition of conditions) entry.byCondition.set(condition, atRule);
        imports.set(address, entry);
      },
    };
  },
});
