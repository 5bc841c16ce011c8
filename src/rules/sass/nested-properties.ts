import { flags, enabled, oneOf } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { isPlainProperty } from '../../css/dialect.js';
import type { Token } from '../../syntax/span.js';
import type { ChildNode, Container, Declaration } from '../../syntax/tree.js';
import { inScss } from './example.js';

/** Sass takes `a:b {` for a selector, and `a: b {` and `a: {` for nested properties. */
const GROUP = /^((?:[-\w]|#\{[^}]*\})+)\s*:(?:\s|$)/;

/** The `font` of `font: { size: 1rem }`, if the node is such a group. */
function groupNameOf(node: ChildNode, { follows }: RuleContext): Token | undefined {
  if (node.type === 'declaration') {
    return node.block && !follows('scss-nested-properties-with-value-unchecked') ? node.property : undefined;
  }
  const text = node.type === 'rule' ? GROUP.exec(node.selector.text)?.[1] : undefined;
  return text === undefined || text.startsWith('--')
    ? undefined
    : { start: node.start, end: node.start + text.length, text };
}

/** The `font` of `font-size: 1rem`, if the node is a declaration that could be nested. */
function namespaceOf(node: ChildNode): string | undefined {
  if (node.type !== 'declaration' || node.block) return undefined;
  const { text } = node.property;
  const dash = text.indexOf('-');
  return dash > 0 && isPlainProperty(text) ? text.slice(0, dash) : undefined;
}

function checkNested(container: Container, context: RuleContext, exceptSingle: boolean): void {
  const counts = new Map<string, number>();
  const flat: [Declaration, string][] = [];
  for (const node of container.children) {
    const group = groupNameOf(node, context);
    const namespace = group?.text ?? namespaceOf(node);
    if (namespace === undefined || node.type === 'comment') continue;
    counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
    if (!group) flat.push([node as Declaration, namespace]);
    else if (exceptSingle && node.children.length === 1)
      context.report(group, `Do not nest the only property of "${namespace}"`, { args: [namespace] });
  }
  for (const [{ property }, namespace] of flat) {
    if (!exceptSingle || counts.get(namespace) !== 1)
      context.report(property, `Nest "${property.text}" in "${namespace}: { … }"`, { args: [property.text] });
  }
}

export default [
  defineRule({
    name: 'scss/declaration-nested-properties',
    summary: 'Write properties with a common prefix as a nested group, or never do.',
    why: 'A group such as `font: { size: 1rem; }` saves repeating the prefix, but a search for `font-size` does not find it. A team should choose one form.',
    reads: 'node',
    messageArgs: ['the property'],
    primary: oneOf({
      always: 'Nest each property that has a dash in its name, unless it has a vendor prefix.',
      never: 'Nest no properties.',
    }),
    secondary: {
      except: flags({ 'only-of-namespace': 'Under "always", a property that is alone with its prefix is not nested.' }),
    },
    examples: inScss(
      { options: 'always', bad: 'a { font-size: 1rem; }', good: 'a { font: { size: 1rem; } }' },
      { options: 'never', bad: 'a { font: { size: 1rem; } }', good: 'a { font-size: 1rem; }' },
      {
        options: ['always', { except: ['only-of-namespace'] }],
        bad: 'a { font: { size: 1rem; } }',
        good: 'a { font-size: 1rem; margin: { top: 0; left: 0; } }',
      },
    ),
    create: (context) => ({
      block(owner) {
        if (context.primary === 'never') {
          const name = groupNameOf(owner, context);
          if (name) context.report(name, `Write the properties of "${name.text}" in full`, { args: [name.text] });
        } else if (owner.type !== 'declaration') {
          checkNested(owner, context, context.options.except.has('only-of-namespace'));
        }
      },
    }),
  }),
  defineRule({
    name: 'scss/declaration-nested-properties-no-divided-groups',
    summary: 'Keep the nested properties of one prefix in one group.',
    why: 'A reader who finds one `font: { … }` in a block does not look for a second.',
    reads: 'node',
    messageArgs: ['the prefix'],
    primary: enabled,
    examples: inScss({
      bad: 'a {\n  font: { size: 1rem; }\n  font: { weight: 700; }\n}',
      good: 'a {\n  font: { size: 1rem; weight: 700; }\n}',
    }),
    create: (context) => ({
      block({ children }) {
        let groups: Map<string, Token[]> | undefined;
        for (const node of children) {
          const name = groupNameOf(node, context);
          if (!name) continue;
          groups ??= new Map();
          if (!groups.get(name.text)?.push(name)) groups.set(name.text, [name]);
        }
        for (const [prefix, names] of groups ?? []) {
          if (names.length < 2) continue;
          for (const name of names) context.report(name, `Merge the groups of "${prefix}"`, { args: [prefix] });
        }
      },
    }),
  }),
];
