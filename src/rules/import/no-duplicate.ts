import { enabled } from '../../core/options.js';
import { defineRule, type RuleContext, type Visitor } from '../../core/rule.js';
import type { AtRule, Container } from '../../syntax/tree.js';
import { splitAtCommas, type ValueNode } from '../../syntax/value.js';
import { withoutSemicolon } from '../marks.js';
import { inScss } from '../sass/example.js';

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

/** What `@import (reference, optional) "a"` of Less has in its parentheses. */
const lessOptionsOf = (node: ValueNode | undefined): string[] | undefined =>
  node?.type === 'function' && !node.name ? node.children.map(({ name }) => name) : undefined;

interface Imported {
  readonly first: AtRule;
  readonly byCondition: Map<string, AtRule>;
}

/** A module is used once, whatever its namespace. It may be forwarded once for each set of clauses. */
function keyOf({ name }: AtRule, address: string, clauses: readonly ValueNode[]): string {
  return `${name} ${address} ${name === 'forward' ? squeeze(clauses) : ''}`;
}

function create({ report, tolerate }: RuleContext): Visitor {
  const loadsByBlock = new Map<Container, Map<string, Imported>>();
  const addresses = new Set<string>();
  return {
    atRule(atRule) {
      const { name, parent, prelude } = atRule;
      const { nodes } = prelude.parsed;
      const lessOptions = lessOptionsOf(nodes[0]);
      const [target, ...rest] = lessOptions ? nodes.slice(1) : nodes;
      if (!target) return;
      const address = addressOf(target);
      const isRepeated = addresses.has(`${name} ${address}`);
      addresses.add(`${name} ${address}`);
      if (lessOptions?.includes('multiple')) return isRepeated ? tolerate(atRule.head) : undefined;

      const loads = loadsByBlock.get(parent) ?? new Map<string, Imported>();
      loadsByBlock.set(parent, loads);
      const key = `${String(lessOptions ?? '')} ${keyOf(atRule, address, rest)}`;
      const conditions = name === 'import' ? conditionsOf(rest) : [];
      const earlier = loads.get(key);
      const original = conditions.length
        ? conditions.map((condition) => earlier?.byCondition.get(condition)).find(Boolean)
        : earlier?.first;
      if (original) {
        const message = `"${address}" is ${name === 'import' ? 'imported' : 'loaded'} already; remove this @${name}`;
        return report(withoutSemicolon(atRule), message, { args: [address], related: original });
      }
      if (isRepeated && !earlier) tolerate(atRule.head);
      const entry = earlier ?? { first: atRule, byCondition: new Map<string, AtRule>() };
      for (const condition of conditions) entry.byCondition.set(condition, atRule);
      loads.set(key, entry);
    },
  };
}

export default [
  defineRule({
    name: 'no-duplicate-at-import-rules',
    summary: 'Import each stylesheet once.',
    why: 'A second import repeats all the rules of the stylesheet, and they then override whatever stands between the two. In Sass and Less, imports in different blocks are not duplicates.',
    reads: 'file',
    messageArgs: ['the URL'],
    primary: enabled,
    examples: [{ bad: '@import "a.css";\n@import url(a.css);', good: '@import "a.css";\n@import url(b.css);' }],
    only: { atRule: ['import'] },
    create,
  }),
  defineRule({
    name: 'scss/no-duplicate-load-rules',
    summary: 'Load each stylesheet once with `@import`, `@use` or `@forward`.',
    why: 'A second `@import` repeats all the rules of the stylesheet, and a second `@use` gives one module two names. A `@forward` with other clauses, or an `@import` in another block, is not a duplicate.',
    reads: 'file',
    messageArgs: ['the URL'],
    primary: enabled,
    examples: inScss({ bad: '@use "theme";\n@use "theme" as t;', good: '@use "theme";\n@forward "theme";' }),
    only: { atRule: ['import', 'use', 'forward'] },
    create,
  }),
];
