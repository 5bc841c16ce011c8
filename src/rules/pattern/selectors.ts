// Patterns for selectors, and for the names in them.
import { toggle } from '../../core/options.js';
import type { Visitor } from '../../core/rule.js';
import { hasInterpolation, isPlainRule, isPlainSelector } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { flatSelectorsOf, maskInterpolation, parentRule } from '../../css/selector-flattening.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import type { SelectorNode } from '../../syntax/selector.js';
import type { TextPart } from '../../syntax/span.js';
import { closest, type Container, type Root, type StyleRule } from '../../syntax/tree.js';
import { definePattern, KEBAB_CASE, type CheckName } from './family.js';

/** An `&` that touches a name or another simple selector, as in `&-title` and `&:hover`. */
const JOINED_AMPERSAND = /&[^\s,>+~]|[^\s,>+~]&/;

const addsToParent = (rule: StyleRule): boolean => JOINED_AMPERSAND.test(rule.selector.bare) && !!parentRule(rule);

/** Visits the nodes that a nested selector has only once it is joined to its parent, with the selector as written. */
function eachJoinedNode(rule: StyleRule, visit: (node: SelectorNode, written: TextPart) => void): void {
  for (const { text, written } of flatSelectorsOf(rule)) {
    const own = new Set(parseSelector(written.text).all.map((node) => node.text));
    for (const node of parseSelector(text).all) if (!own.has(node.text)) visit(node, written);
  }
}

/** The texts of the rule's simple selectors, with nesting resolved. */
const simpleSelectorsOf = (rule: StyleRule | undefined): string[] =>
  (rule ? flatSelectorsOf(rule) : []).flatMap(({ text }) => parseSelector(text).all.map((node) => node.text));

/** With `repeatsParent`, the classes of a parent are checked again in each rule that adds to it, as in `&:hover`. */
function findClasses(check: CheckName, resolvesNesting: boolean, repeatsParent: boolean): Visitor {
  const isKnown = (rule: StyleRule) => flatSelectorsOf(rule).every(({ text }) => isPlainSelector(text));
  const classSelector: Visitor['classSelector'] = (node, rule) => {
    if (isKeyframe(rule)) return;
    check(node, node.name, { written: node.text, tolerated: resolvesNesting && addsToParent(rule) && !isKnown(rule) });
  };
  const selector: Visitor['selector'] = (rule) => {
    if (!addsToParent(rule) || !isKnown(rule)) return;
    const checked = new Set(repeatsParent ? [] : simpleSelectorsOf(parentRule(rule)));
    eachJoinedNode(rule, ({ type, name, text }, written) => {
      if (type === 'class' && !checked.has(text)) check(written, name, { written: text, stylelintAt: rule.selector });
    });
  };
  return resolvesNesting ? { classSelector, selector } : { classSelector };
}

/** Stylelint takes the signature of a Less mixin for a name if it holds a colon, as in `.a(b; @c: 1)`. */
function tolerateMixins(sign: string, check: CheckName, { language }: Root): Visitor {
  if (language !== 'less') return {};
  return {
    styleRule({ selector }) {
      const { bare } = selector;
      if (bare[0] === sign && /^.[\w-]+\([^]*:/.test(bare) && !/\(@.*\)$/.test(bare))
        check(selector, bare.slice(1), { tolerated: true });
    },
  };
}

const classes = {
  why: 'Class names are shared by the stylesheets, the markup and the scripts. One convention, such as kebab case or BEM, lets people guess a name and search for it, and a required prefix prevents clashes with other code.',
  noun: 'class',
  sign: '.',
  secondary: {
    resolveNestedSelectors: toggle('Also test the classes that a suffix such as `&-title` makes in Sass and Less.'),
  },
  examples: [
    { bad: '.navBar {}', good: '.nav-bar {}' },
    {
      options: [KEBAB_CASE, { resolveNestedSelectors: true }],
      syntax: 'postcss-scss' as const,
      bad: '.nav { &Bar {} }',
      good: '.nav { &-bar {} }',
    },
  ],
};

const hasPercentSign = (node: Container): boolean => node.type === 'rule' && node.selector.text.includes('%');

const isPlaceholder = ({ type, name }: SelectorNode): boolean => type === 'type' && name[0] === '%';

export default [
  definePattern({
    ...classes,
    name: 'selector-class-pattern',
    find(check, { options, root, follows }) {
      // In plain CSS, `&-title` joins nothing.
      const resolvesAll = follows('class-pattern-resolves-all');
      const joins = resolvesAll || (root.language !== 'css' && !follows('class-suffixes-never-joined'));
      return {
        ...findClasses(check, options.resolveNestedSelectors && joins, resolvesAll),
        ...tolerateMixins('.', check, root),
      };
    },
  }),
  definePattern({
    ...classes,
    name: 'scss/selector-class-pattern',
    find: (check, { options }) => findClasses(check, options.resolveNestedSelectors, true),
  }),
  definePattern({
    name: 'scss/percent-placeholder-pattern',
    why: 'A placeholder is used only by name, often from another file. One convention lets people guess the name, and a prefix keeps the placeholders of two libraries apart.',
    noun: 'placeholder',
    sign: '%',
    examples: [{ syntax: 'postcss-scss', bad: '%visuallyHidden {}', good: '%visually-hidden {}' }],
    find: (check) => ({
      styleRule(rule) {
        const { selector } = rule;
        if (hasPercentSign(rule)) {
          for (const node of parseSelector(maskInterpolation(selector.uncommented)).all) {
            if (isPlaceholder(node) && selector.text.startsWith(node.text, node.from))
              check(node, node.name.slice(1), { stylelintAt: selector, tolerated: hasInterpolation(selector.text) });
          }
        }
        if (!(hasPercentSign(rule) || closest(rule, hasPercentSign)) || !addsToParent(rule)) return;
        if (!flatSelectorsOf(rule).some(({ text }) => text.includes('%'))) return;
        eachJoinedNode(rule, (node) => {
          if (isPlaceholder(node))
            check(rule, node.name.slice(1), { tolerated: /[#{]/.test(node.name + rule.selector.text) });
        });
      },
    }),
  }),
  definePattern({
    name: 'selector-id-pattern',
    why: 'An ID also appears in markup, scripts and the fragments of URLs, and must match in case everywhere. One convention prevents near misses.',
    noun: 'ID',
    sign: '#',
    examples: [{ bad: '#mainMenu {}', good: '#main-menu {}' }],
    find: (check, { root }) => ({
      ...tolerateMixins('#', check, root),
      idSelector: (selector) => check(selector, selector.name, { written: selector.text }),
    }),
  }),
  definePattern({
    name: 'selector-nested-pattern',
    why: 'Nesting is easiest to read when it has one job, such as the states of one element. A pattern says which nested selectors a team accepts.',
    noun: 'nested selector',
    secondary: { splitList: toggle('Test each selector of a comma-separated list on its own.') },
    examples: [
      { options: '^&', bad: 'a { b {} }', good: 'a { & b {} }' },
      { options: ['^&', { splitList: true }], bad: 'a { & b, i {} }', good: 'a { & b, & i {} }' },
    ],
    find: (check, { options }) => ({
      styleRule(rule) {
        if (rule.parent.type !== 'rule' || !isPlainRule(rule)) return;
        const { selector } = rule;
        for (const each of options.splitList ? selector.parsed.list : [selector]) check(each, each.text);
      },
    }),
  }),
];
