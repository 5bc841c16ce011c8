import type { Difference } from './difference.js';

export const LIMITS = [
  'selector-max-attribute',
  'selector-max-class',
  'selector-max-combinators',
  'selector-max-compound-selectors',
  'selector-max-id',
  'selector-max-pseudo-class',
  'selector-max-type',
  'selector-max-universal',
];

export const RESOLVING = ['no-descending-specificity', 'no-duplicate-selectors', 'selector-no-qualifying-type'];

const bothLists = (...subjects: string[]) =>
  subjects.flatMap((subject) => [`${subject}-allowed-list`, `${subject}-disallowed-list`]);

export const differences = {
  'flattened-nesting': {
    until: 16,
    rules: [...LIMITS, ...RESOLVING, 'selector-max-specificity'],
    about:
      'A nested selector is joined to each selector of its parent, as in Sass, and every result is checked on its own.',
  },
  'arguments-counted-apart': {
    until: 16,
    rules: LIMITS,
    about:
      'Each argument of `:is()`, `:not()`, `:has()` and the like is counted as a selector of its own. The arguments of ' +
      'other pseudo-classes, such as `:global()`, are not counted.',
  },
  'combinators-in-arguments-ignored': {
    until: 15,
    rules: ['selector-max-combinators'],
    about: 'Combinators between the parentheses of a pseudo-class are not counted.',
  },
  'computed-selectors-checked': {
    until: 15,
    rules: [...LIMITS.filter((name) => name !== 'selector-max-type'), 'no-duplicate-selectors'],
    about:
      'A selector is checked even if it is nested in a placeholder, a mixin or a selector with interpolation. These ' +
      'count as duplicates too.',
  },
  'nested-problems-on-whole-list': {
    until: 15,
    rules: [...LIMITS, ...RESOLVING],
    about: 'A problem in a nested selector is put on its whole list, and so on the first line of the rule.',
  },
  'selector-found-by-text': {
    until: 16,
    rules: [
      ...LIMITS,
      ...RESOLVING,
      ...bothLists('selector-pseudo-class', 'selector-pseudo-element'),
      'selector-max-specificity',
      'selector-pseudo-class-no-unknown',
      'selector-pseudo-element-no-unknown',
      'selector-type-no-unknown',
    ],
    about: 'A disable comment also works on the first line of the selector list that holds the same text.',
  },
  'compound-order-matters': {
    until: 17,
    rules: ['no-descending-specificity', 'no-duplicate-selectors'],
    about: '`.a.b` and `.b.a` are different selectors, as they were until 17.5.',
  },
  'empty-rules-compared': {
    until: 15,
    rules: ['no-descending-specificity'],
    about: 'Rules that have no declarations of their own are compared too.',
  },
  'types-qualified-only-directly': {
    until: 16,
    rules: ['selector-no-qualifying-type'],
    about: 'The arguments of a pseudo-class are not read with the compound around it, so `a:not(.b)` is allowed.',
  },
  'specificity-ignores-selectors': {
    until: 17,
    rules: ['selector-max-specificity'],
    about: 'The option `ignoreSelectors` takes effect.',
  },
  'class-pattern-resolves-all': {
    until: 16,
    rules: ['selector-class-pattern'],
    about:
      'The option `resolveNestedSelectors` applies to plain CSS too, and checks the classes of a parent again in `&:hover`.',
  },
  'class-suffixes-never-joined': {
    since: 17,
    until: 17,
    rules: ['selector-class-pattern'],
    about: 'The option `resolveNestedSelectors` has no effect.',
  },
  'lists-ignore-prefixes': {
    until: 16,
    rules: [
      ...bothLists('at-rule', 'declaration-property-unit', 'declaration-property-value', 'function', 'property'),
      ...bothLists('selector-pseudo-class', 'selector-pseudo-element'),
      'media-feature-name-value-allowed-list',
    ],
    about:
      'A name is looked up without its vendor prefix. At-rules are also looked up in lower case, and never by a ' +
      'regular expression.',
  },
  'lists-skip-custom-properties': {
    until: 16,
    rules: bothLists('property'),
    about: 'Custom properties are not checked, as until 16.13.',
  },
  'lists-skip-page-selectors': {
    until: 16,
    rules: bothLists('selector-pseudo-class'),
    about: 'The pseudo-classes of `@page` are not checked, as until 16.12.',
  },
  'pattern-skips-registered-properties': {
    until: 16,
    rules: ['custom-property-pattern'],
    about: 'The name after `@property` is not checked, as until 16.17.',
  },
  'sass-function-list-skips-at-rules': {
    until: 17,
    rules: ['scss/function-disallowed-list'],
    about: 'Only declarations are checked, as in stylelint-scss before 6.14.',
  },
} satisfies Record<string, Difference>;
