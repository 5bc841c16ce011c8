import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { normalizeName } from '../../css/sass/expression.js';
import { parseSignature } from '../../css/sass/signature.js';
import { closest, eachDescendant, fragmentOf, type ChildNode, type Container, type Root } from '../../syntax/tree.js';
import { inScss } from './example.js';

interface Member {
  readonly kind: string;
  /** As written, with the `$` of a variable and the `%` of a placeholder. */
  readonly name: string;
  readonly node: ChildNode;
}

const PLACEHOLDER = /%[-_][-\w\u0080-\uffff]*(?![-\w\u0080-\uffff#])/g;
const PRIVATE_NAME = /(?:[$%]|(?<![-\w\u0080-\uffff]))[-_][-\w\u0080-\uffff]*/g;

const isMixin = (container: Container): boolean => container.type === 'at-rule' && container.name === 'mixin';

/** The selectors, preludes and values of the file, without the names that the members are defined under. */
function codeOf(root: Root, members: Iterable<Member>): string {
  const definitions = new Set([...members].map(({ node }) => node));
  const pieces: string[] = [];
  eachDescendant(root, (node) => {
    const text = fragmentOf(node)?.bare ?? '';
    if (node.type === 'rule') pieces.push(text.replace(PLACEHOLDER, ''));
    else pieces.push(node.type === 'at-rule' && definitions.has(node) ? text.replace(/^[^\s(]+/, '') : text);
    if (node.type === 'declaration' && node.name.includes('#{')) pieces.push(node.property.text);
  });
  return normalizeName(pieces.join(' '));
}

export default defineRule({
  name: 'scss/no-unused-private-members',
  summary: 'Remove private variables, functions, mixins and placeholders that nothing uses.',
  why: 'A member whose name starts with `-` or `_` cannot be used outside its module, so one that its own file does not use is dead. A file with `@import` is not checked, since it shares its members.',
  reads: 'file',
  messageArgs: ["the member's name"],
  primary: enabled,
  examples: inScss({ bad: '$-gap: 8px;\na { top: 0; }', good: '$-gap: 8px;\na { top: $-gap; }' }),
  only: { declaration: ['$'], atRule: ['import', 'function', 'mixin'] },
  create({ root, report }) {
    const members = new Map<string, Member>();
    const add = (kind: string, name: string, node: ChildNode) => members.set(normalizeName(name), { kind, name, node });
    let imports = false;
    return {
      declaration(node) {
        if (/^\$[-_]/.test(node.name) && !closest(node, isMixin)) add('variable', node.property.text, node);
      },
      atRule(node) {
        const { name, prelude } = node;
        imports ||= name === 'import';
        // Names with two dashes are those of CSS's own functions and mixins.
        if ((name === 'function' || name === 'mixin') && /^(?:_|-(?!-))/.test(prelude.text))
          add(name, parseSignature(prelude.text).call.name, node);
      },
      styleRule(node) {
        const { bare } = node.selector;
        if (!bare.includes('%')) return;
        for (const name of bare.match(PLACEHOLDER) ?? []) {
          if (name === bare || !members.has(normalizeName(name))) add('placeholder', name, node);
        }
      },
      end() {
        if (imports || !members.size) return;
        const code = codeOf(root, members.values());
        // A name in a string counts, since `meta.get-function()` takes one.
        const mentions = new Set(code.match(PRIVATE_NAME));
        const reported = new Set<ChildNode>();
        for (const [key, { kind, name, node }] of members) {
          if (mentions.has(key) || reported.has(node)) continue;
          // For stylelint-scss, a longer name that holds this one is a use too.
          if (node.type === 'at-rule' && code.includes(key)) continue;
          reported.add(node);
          report(node, `The private ${kind} "${name}" is never used`, { args: [name] });
        }
      },
    };
  },
});
