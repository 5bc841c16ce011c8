// Uses of names that a change has left without a definition. `diff` finds the names; this finds the uses.
import { enabled } from '../../core/options.js';
import { defineRule, type DanglingName } from '../../core/rule.js';
import { ANIMATION_KEYWORDS } from '../../css/animations.js';
import { referencedProperty } from '../../css/custom-properties.js';
import { unprefixed } from '../../css/vendor.js';
import type { Declaration } from '../../syntax/tree.js';
import type { ValueFunction, ValueNode } from '../../syntax/value.js';

const NAME = 'no-dangling-references';

const hasFallback = ({ children }: ValueFunction): boolean => children.some(({ text }) => text === ',');

/** Whether a browser gets as far as this function: it lies in no fallback of a defined property. */
function isReached({ parent }: ValueFunction, undefinedNames: readonly string[]): boolean {
  if (!parent) return true;
  const outer = parent.name === 'var' ? (parent.children[0]?.text ?? '') : undefined;
  return (outer === undefined || undefinedNames.includes(outer)) && isReached(parent, undefinedNames);
}

function animationsOf({ name, value }: Declaration): ValueNode[] {
  if (!/^animation(?:-name)?$/.test(unprefixed(name))) return [];
  return value.parsed.nodes.filter(
    (node) => node.type === 'string' || (node.type === 'word' && !ANIMATION_KEYWORDS.has(node.name)),
  );
}

function messageFor(noun: string, { name, removedFrom, suggestion }: DanglingName): string {
  const hint = suggestion ? `; did you mean "${suggestion}"?` : '';
  return removedFrom
    ? `The last definition of the ${noun} "${name}" was removed from ${removedFrom}${hint}`
    : `Nothing defines the ${noun} "${name}"${hint}`;
}

export default defineRule({
  name: 'no-dangling-references',
  summary: 'Leave no use of a custom property or `@keyframes` name without its definition.',
  why:
    'A browser silently drops a value that reads an undefined custom property, and plays no animation for an unknown ' +
    'name. The use often lies in a file that the change does not touch, so review misses it. The rule reports a use ' +
    'whose last definition the change removed, and a new use that is close to a defined name. It needs a base to ' +
    'compare with, so it reports only in `hemline diff` and the diff views, and nothing in a plain run.',
  reads: 'change',
  messageArgs: ['the name'],
  primary: enabled,
  examples: [
    {
      bad: ':root { --gap-small: 4px }\na { top: var(--gap-smal) }',
      good: ':root { --gap-small: 4px }\na { top: var(--gap-small) }',
    },
  ],
  create({ change, sheet, report, tolerate }) {
    // A plain run cannot tell whether a comment that disables the rule is needless.
    if (!change && !sheet.text.includes(NAME)) return {};
    const dangling = new Map(change?.dangling.map((each) => [each.name, each]));
    function check(use: ValueNode, noun: string, isLive = true) {
      const found = isLive && dangling.get(use.type === 'string' ? use.name : use.text);
      if (found) report(use, messageFor(noun, found), { args: [found.name], needsNamedDisable: !!found.removedFrom });
      else tolerate(use);
    }
    return {
      declaration(declaration) {
        for (const use of animationsOf(declaration)) check(use, 'animation');
      },
      valueFunction(fn) {
        const use = referencedProperty(fn);
        if (use && !hasFallback(fn)) check(use, 'custom property', isReached(fn, change?.fallingBack ?? []));
      },
    };
  },
});
