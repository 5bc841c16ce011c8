import { enabled } from '../../core/options.js';
import { defineRule, type RuleContext, type Visitor } from '../../core/rule.js';
import type { ChildNode, Declaration } from '../../syntax/tree.js';
import { alphabetOf, compareAlphabetically } from './alphabet.js';
import { compareText, isCustomProperty, isOrdered, isProperty, sortingBy, type Compare } from './property-sorting.js';
import { FIX_SAFETY, Reordering } from './reordering.js';

const shared = {
  reads: 'node',
  fixable: true,
  fixSafety: FIX_SAFETY,
  messageArgs: ['the property', 'the property that it must come before'],
  primary: enabled,
} as const;

/** Holds each declaration of a kind to the one before it. `required` may allow more than the order that a fix writes. */
function visitor(
  { report, tolerate, sheet }: RuleContext,
  isSorted: (node: ChildNode) => node is Declaration,
  compare: Compare,
  required = compare,
): Visitor {
  return {
    container(container) {
      if (!isOrdered(container, sheet)) return;
      let previous: Declaration | undefined;
      let reordering: Reordering | undefined;
      for (const node of container.children) {
        if (!isSorted(node)) continue;
        const order = previous ? required(previous.name, node.name) : -1;
        if (previous && order > 0) {
          const args = [node.property.text, previous.property.text];
          reordering ??= new Reordering(container, sheet, sortingBy(isSorted, compare));
          report(node, `Put ${args.join(' before ')}`, { args, ...reordering.fixFor(node, previous) });
        } else if (previous && order === 0 && compare(previous.name, node.name) !== 0) tolerate(node);
        previous = node;
      }
    },
  };
}

const properties = defineRule({
  ...shared,
  name: 'order/properties-alphabetical-order',
  summary: 'Sort the properties of a block alphabetically, with shorthands and prefixed properties first.',
  why: 'Everyone knows the alphabet, so there is no list to learn or maintain. A property is quick to find, and duplicates end up next to each other.',
  examples: [
    { bad: 'a { top: 0; color: red }', good: 'a { color: red; top: 0 }' },
    {
      bad: 'a { border-bottom-color: red; border-color: blue }',
      good: 'a { border-color: blue; border-bottom-color: red }',
    },
  ],
  create: (context) => visitor(context, isProperty, compareAlphabetically, alphabetOf(context)),
});

const customProperties = defineRule({
  ...shared,
  name: 'order/custom-properties-alphabetical-order',
  summary: 'Sort the custom properties of a block alphabetically.',
  why: 'In a long list of design tokens, sorting keeps related names together. Additions land in different places, so they cause fewer merge conflicts.',
  examples: [{ bad: ':root { --gap: 1em; --brand: red }', good: ':root { --brand: red; --gap: 1em }' }],
  create: (context) => visitor(context, isCustomProperty, compareText),
});

export default [properties, customProperties];
