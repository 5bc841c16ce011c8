// Limits on how much of something one selector holds. Arguments count with their selector, and outer rules do not.
import { count, flags, listOf, names, text } from '../../core/options.js';
import { defineRule, type Example, type OptionValues, type SecondaryOptions } from '../../core/rule.js';
import { isCustomElement, namesElement, selectsElements } from '../../css/elements.js';
import { hasNesting, nestingParent, perSelector } from '../../css/nesting.js';
import { isPseudoClass } from '../../css/pseudos.js';
import { enclosingPseudo, type ComplexSelector, type SelectorNode } from '../../syntax/selector.js';
import type { StyleRule } from '../../syntax/tree.js';
import { quoted } from './wording.js';

interface Limit<Secondary extends SecondaryOptions> {
  readonly name: string;
  /** What is counted, in the plural. */
  readonly things: string;
  readonly secondary?: Secondary;
  readonly examples: readonly Example[];
  /** Picks what counts from all the nodes of one selector. */
  readonly pick: (nodes: SelectorNode[], options: OptionValues<Secondary>, rule: StyleRule) => SelectorNode[];
}

const nodesOf = ({ children }: ComplexSelector): SelectorNode[] =>
  children.flatMap((node) => (node.type === 'pseudo' ? [node, ...node.args.flatMap(nodesOf)] : node));

const cachedNodesOf = perSelector(nodesOf);

const limit = <Secondary extends SecondaryOptions>({ name, things, secondary, examples, pick }: Limit<Secondary>) =>
  defineRule({
    name: `selector-max-${name}`,
    summary: `Limit the number of ${things} in a selector.`,
    reads: 'node',
    primary: count(`The most ${things} that one selector may have.`),
    secondary,
    examples,
    create: ({ primary, options, report }) => ({
      selector(rule) {
        for (const selector of rule.selector.parsed.list) {
          const found = pick(cachedNodesOf(selector), options, rule).length;
          if (found <= primary) continue;
          const message = `Too many ${things} in ${quoted(selector.text)}: ${found}, where the limit is ${primary}`;
          report(selector, message, { args: [selector.text, primary] });
        }
      },
    }),
  });

const isCombinator = (node: SelectorNode | undefined) => node?.type === 'combinator';

const combinatorBefore = ({ prev }: SelectorNode) => (prev?.type === 'combinator' ? prev.name : undefined);

/** Where each kind of combinator first stands in a selector. */
const firstCombinators = perSelector(
  ({ children }: ComplexSelector) =>
    new Map(
      children
        .filter(isCombinator)
        .map(({ name, from }) => [name, from] as const)
        .reverse(),
    ),
);

const comesAfter = (node: SelectorNode, combinator: string) =>
  (firstCombinators(node.parent).get(combinator) ?? Infinity) < node.from;

/** A nested selector without `&` descends from the rule around it. */
const isDescendant = (node: SelectorNode, rule: StyleRule) =>
  comesAfter(node, ' ') || (!node.parent.parent && !!nestingParent(rule) && !hasNesting(node.parent));

const isCompounded = ({ prev, next }: SelectorNode) => [prev, next].some((node) => node && !isCombinator(node));

export default [
  limit({
    name: 'attribute',
    things: 'attribute selectors',
    secondary: { ignoreAttributes: names('Attributes that do not count.') },
    examples: [{ options: 1, bad: '[type="text"][disabled] {}', good: '[type="text"], [disabled] {}' }],
    pick: (nodes, { ignoreAttributes }) =>
      nodes.filter(({ type, name }) => type === 'attribute' && !ignoreAttributes(name)),
  }),
  limit({
    name: 'class',
    things: 'classes',
    examples: [{ options: 2, bad: '.a .b:not(.c) {}', good: '.a .b {}' }],
    pick: (nodes) => nodes.filter(({ type }) => type === 'class'),
  }),
  limit({
    name: 'combinators',
    things: 'combinators',
    examples: [{ options: 1, bad: 'nav ul > li {}', good: 'ul > li {}' }],
    pick: (nodes) => nodes.filter(isCombinator),
  }),
  limit({
    name: 'compound-selectors',
    things: 'compound selectors',
    secondary: { ignoreSelectors: names('Simple selectors that do not count, such as "::v-deep".') },
    examples: [{ options: 2, bad: 'nav ul > li {}', good: 'ul.menu > li:hover {}' }],
    pick: (nodes, { ignoreSelectors }) =>
      nodes
        .filter((node) => isCombinator(node) || !ignoreSelectors((node.type === 'pseudo' ? node.head : node).text))
        .filter((node, index, kept) => !isCombinator(node) && (index === 0 || isCombinator(kept[index - 1]))),
  }),
  limit({
    name: 'id',
    things: 'IDs',
    secondary: {
      ignoreContextFunctionalPseudoClasses: names('Pseudo-classes, such as ":not", in which IDs do not count.'),
      checkContextFunctionalPseudoClasses: names(
        'Pseudo-classes in which IDs count, even if the other option names them.',
      ),
    },
    examples: [{ options: 0, bad: '#menu {}', good: '.menu {}' }],
    pick: (nodes, { ignoreContextFunctionalPseudoClasses: ignored, checkContextFunctionalPseudoClasses: checked }) =>
      nodes.filter(
        (node) => node.type === 'id' && !enclosingPseudo(node, ({ head }) => ignored(head.text) && !checked(head.text)),
      ),
  }),
  limit({
    name: 'pseudo-class',
    things: 'pseudo-classes',
    examples: [{ options: 1, bad: 'a:first-child:hover {}', good: 'a:hover::before {}' }],
    pick: (nodes) => nodes.filter(isPseudoClass),
  }),
  limit({
    name: 'type',
    things: 'type selectors',
    secondary: {
      ignore: flags({
        child: 'Types anywhere after a `>`.',
        compounded: 'Types joined to another selector, as in `a.b`.',
        'custom-elements': 'Names in lower case with a hyphen.',
        descendant: 'Types anywhere after a descendant combinator, written or implied by nesting.',
        'next-sibling': 'Types right after a `+`.',
      }),
      ignoreTypes: names('Elements that do not count.'),
    },
    examples: [
      { options: 1, bad: 'ul li {}', good: '.menu li {}' },
      { options: [0, { ignore: ['child'] }], bad: '.menu li {}', good: '.menu > li {}' },
    ],
    pick: (nodes, { ignore, ignoreTypes }, rule) =>
      (selectsElements(rule) ? nodes : []).filter(
        (node) =>
          node.type === 'type' &&
          namesElement(node) &&
          !ignoreTypes(node.name) &&
          !(ignore.has('child') && comesAfter(node, '>')) &&
          !(ignore.has('compounded') && isCompounded(node)) &&
          !(ignore.has('custom-elements') && isCustomElement(node.name)) &&
          !(ignore.has('descendant') && isDescendant(node, rule)) &&
          !(ignore.has('next-sibling') && combinatorBefore(node) === '+'),
      ),
  }),
  limit({
    name: 'universal',
    things: 'universal selectors',
    secondary: { ignoreAfterCombinators: listOf(text(), 'Combinators, such as "+", after which * does not count.') },
    examples: [{ options: [1, { ignoreAfterCombinators: ['+'] }], bad: '* > * {}', good: '* + * {}' }],
    pick: (nodes, { ignoreAfterCombinators }) =>
      nodes.filter(
        (node) => node.type === 'universal' && !ignoreAfterCombinators.some((name) => name === combinatorBefore(node)),
      ),
  }),
];
