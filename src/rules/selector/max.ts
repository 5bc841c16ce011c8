// Limits on each kind of selector and on combinators.
import { flags, listOf, names, text } from '../../core/options.js';
import { hasInterpolation } from '../../css/dialect.js';
import { isBrowserHack, isCustomElement, namesElement } from '../../css/elements.js';
import { isKeyframe } from '../../css/keyframes.js';
import { hasNesting, perSelector } from '../../css/nesting.js';
import { isPseudoClass, takesSelectorsOrFormula } from '../../css/pseudos.js';
import { enclosingPseudo, type ComplexSelector, type SelectorNode } from '../../syntax/selector.js';
import type { StyleRule } from '../../syntax/tree.js';
import { defineLimit, type Counted } from './limit.js';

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
const isDescendant = (node: SelectorNode, { isRelative }: Counted) =>
  comesAfter(node, ' ') || (isRelative && !node.parent.parent && !hasNesting(node.parent));

const isCompounded = ({ prev, next }: SelectorNode) => [prev, next].some((node) => node && !isCombinator(node));

/** Outside `@keyframes`, as in a mixin, the step of an animation is known by its text. */
const isStep = (rule: StyleRule) => isKeyframe(rule) || /^(?:from|to|[\d.%,\s]+)$/i.test(rule.selector.bare);

export default [
  defineLimit({
    name: 'selector-max-attribute',
    things: 'attribute selectors',
    why: 'Each attribute selector weighs as much as a class and ties the rule to one more detail of the markup. Several in a row are hard to override, and usually stand for a state that deserves a class.',
    secondary: { ignoreAttributes: names('Attributes that do not count.') },
    examples: [
      { options: 1, bad: '[type="text"][disabled] {}', good: '[type="text"], [disabled] {}' },
      { options: [0, { ignoreAttributes: ['dir'] }], bad: '[lang="ar"] .menu {}', good: '[dir="rtl"] .menu {}' },
    ],
    pick: (nodes, { ignoreAttributes }) =>
      nodes.filter(({ type, name }) => type === 'attribute' && !ignoreAttributes(name)),
  }),
  defineLimit({
    name: 'selector-max-class',
    things: 'classes',
    why: 'A selector with many classes can be overridden only by one with more, so the counts keep rising. A limit stops that early.',
    examples: [{ options: 2, bad: '.a .b:not(.c) {}', good: '.a .b {}' }],
    pick: (nodes) => nodes.filter(({ type }) => type === 'class'),
  }),
  defineLimit({
    name: 'selector-max-combinators',
    things: 'combinators',
    why: 'Each combinator assumes something about the structure of the page. The more a selector has, the more likely it is to stop matching when an element is moved or wrapped.',
    examples: [{ options: 1, bad: 'nav ul > li {}', good: 'ul > li {}' }],
    pick: (nodes) => nodes.filter(isCombinator),
    opens: (_, { follows }) => !follows('combinators-in-arguments-ignored'),
  }),
  defineLimit({
    name: 'selector-max-compound-selectors',
    things: 'compound selectors',
    why: 'A selector that spells out a long path of elements works in one place only, and breaks when any element on the path changes.',
    secondary: { ignoreSelectors: names('Simple selectors that do not count, such as "::v-deep".') },
    examples: [
      { options: 2, bad: 'nav ul > li {}', good: 'ul.menu > li:hover {}' },
      { options: [2, { ignoreSelectors: ['::v-deep'] }], bad: '.a .b .c {}', good: '.a ::v-deep .c {}' },
    ],
    pick: (nodes, { ignoreSelectors }) =>
      nodes
        .filter((node) => isCombinator(node) || !ignoreSelectors((node.type === 'pseudo' ? node.head : node).text))
        .filter((node, index, kept) => !isCombinator(node) && (index === 0 || isCombinator(kept[index - 1]))),
  }),
  defineLimit({
    name: 'selector-max-id',
    things: 'IDs',
    why: 'One ID outweighs any number of classes, so only another ID or `!important` can override its rule. It also matches one element in a page, so the rule cannot be reused.',
    secondary: {
      ignoreContextFunctionalPseudoClasses: names('Pseudo-classes, such as ":not", in which IDs do not count.'),
      checkContextFunctionalPseudoClasses: names(
        'Pseudo-classes in which IDs count, even if the other option names them.',
      ),
    },
    examples: [
      { options: 0, bad: '#menu {}', good: '.menu {}' },
      {
        options: [0, { ignoreContextFunctionalPseudoClasses: ['/./'], checkContextFunctionalPseudoClasses: [':is'] }],
        bad: ':is(#menu) {}',
        good: ':where(#menu) {}',
      },
    ],
    pick: (nodes, { ignoreContextFunctionalPseudoClasses: ignored, checkContextFunctionalPseudoClasses: checked }) =>
      nodes.filter(
        (node) => node.type === 'id' && !enclosingPseudo(node, ({ head }) => ignored(head.text) && !checked(head.text)),
      ),
    opens: (pseudo, { options }) =>
      takesSelectorsOrFormula(pseudo) || options.checkContextFunctionalPseudoClasses(pseudo.head.text),
  }),
  defineLimit({
    name: 'selector-max-pseudo-class',
    things: 'pseudo-classes',
    why: 'A run of pseudo-classes is a condition that readers must work out, and nearly every one of them adds the weight of a class.',
    examples: [{ options: 1, bad: 'a:first-child:hover {}', good: 'a:hover::before {}' }],
    pick: (nodes) => nodes.filter(isPseudoClass),
  }),
  defineLimit({
    name: 'selector-max-type',
    things: 'type selectors',
    skipsComputed: true,
    why: 'A type selector styles every such element, including those of components that are added later. It also stops matching when a `div` becomes a `section`.',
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
      { options: [0, { ignore: ['compounded'] }], bad: 'a {}', good: 'a.button {}' },
      { options: [0, { ignore: ['custom-elements'] }], bad: 'article {}', good: 'app-card {}' },
      { options: [0, { ignore: ['descendant'] }], bad: 'li {}', good: '.menu li {}' },
      { options: [0, { ignore: ['next-sibling'] }], bad: '.title ~ p {}', good: '.title + p {}' },
      { options: [0, { ignoreTypes: ['html', 'body'] }], bad: 'main {}', good: 'html, body {}' },
    ],
    pick: (nodes, { ignore, ignoreTypes }, counted) =>
      nodes.filter(
        (node) =>
          node.type === 'type' &&
          namesElement(node) &&
          !isBrowserHack(node) &&
          !hasInterpolation(node.name) &&
          !isStep(counted.rule) &&
          !ignoreTypes(node.name) &&
          !(ignore.has('child') && comesAfter(node, '>')) &&
          !(ignore.has('compounded') && isCompounded(node)) &&
          !(ignore.has('custom-elements') && isCustomElement(node.name)) &&
          !(ignore.has('descendant') && isDescendant(node, counted)) &&
          !(ignore.has('next-sibling') && combinatorBefore(node) === '+'),
      ),
  }),
  defineLimit({
    name: 'selector-max-universal',
    things: 'universal selectors',
    why: 'A `*` reaches elements that its author never saw, such as those of other components. An inherited property that it sets is also no longer inherited by any of them.',
    secondary: { ignoreAfterCombinators: listOf(text(), 'Combinators, such as "+", after which * does not count.') },
    examples: [{ options: [1, { ignoreAfterCombinators: ['+'] }], bad: '* > * {}', good: '* + * {}' }],
    pick: (nodes, { ignoreAfterCombinators }) =>
      nodes.filter(
        (node) => node.type === 'universal' && !ignoreAfterCombinators.some((name) => name === combinatorBefore(node)),
      ),
    opens: () => true,
  }),
];
