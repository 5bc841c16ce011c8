// Which pseudo-classes and pseudo-elements exist, and of what kind each is. Names are in lower case, without colons.
// The lists kept by hand hold what the specifications' data lacks: withdrawn names, and those that browsers added.
import type { Pseudo } from '../syntax/selector.js';
import { prefixedPseudoElements, specifiedPseudoClasses, specifiedPseudoElements } from './generated/selectors.js';

/** Any node of a selector. */
interface Named {
  readonly type: string;
  readonly name: string;
  readonly colons?: number;
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** The pseudo-elements of CSS 2, which may be written with one colon. */
export const legacyPseudoElements = setOf('before after first-line first-letter');

export const isPseudoElement = (node: Named): boolean =>
  node.type === 'pseudo' && (node.colons !== 1 || legacyPseudoElements.has(node.name));

export const isPseudoClass = (node: Named): boolean => node.type === 'pseudo' && !isPseudoElement(node);

/** Their argument starts with a formula such as `2n + 1`. */
const nthPseudoClasses = setOf(
  'nth-child nth-last-child nth-of-type nth-last-of-type nth-column nth-last-column nth-col nth-last-col',
);

const TAKE_SELECTORS = setOf('is not where has matches');

/** Whether it is one of the standard pseudo-classes that combine selectors, or count the elements that match them. */
export const takesSelectorsOrFormula = ({ name }: Pseudo): boolean =>
  TAKE_SELECTORS.has(name) || nthPseudoClasses.has(name);

const TAKE_NAMES = setOf(
  'lang dir heading state active-view-transition-type part highlight view-transition-group view-transition-image-pair ' +
    'view-transition-old view-transition-new view-transition-group-children',
);

/** Whether the words in its parentheses are a formula or names, and so no type selectors. */
export const takesWords = ({ name }: Pseudo): boolean => nthPseudoClasses.has(name) || TAKE_NAMES.has(name);

/** Withdrawn names, each with its successor if it has one. */
export const deprecatedPseudoClasses: ReadonlyMap<string, string | undefined> = new Map([
  ['-moz-any', 'is'],
  ['-webkit-any', 'is'],
  ['contains', undefined],
  ['drop', undefined],
  ['focus-ring', 'focus-visible'],
  ['fullscreen-ancestor', undefined],
  ['matches', 'is'],
  ['top-layer', 'open'],
  ['user-error', 'user-invalid'],
]);

export const deprecatedPseudoElements: ReadonlyMap<string, string | undefined> = new Map([
  ['content', 'slotted'],
  ['shadow', undefined],
]);

/** These select pages, in the prelude of `@page`. */
export const pagePseudoClasses = setOf('first left right blank nth recto verso');

/** The parts of a WebKit scrollbar, and the states that only they can be in. */
export const scrollbarParts = setOf(
  '-webkit-resizer -webkit-scrollbar -webkit-scrollbar-button -webkit-scrollbar-corner -webkit-scrollbar-thumb ' +
    '-webkit-scrollbar-track -webkit-scrollbar-track-piece',
);
export const scrollbarStates = setOf(
  'horizontal vertical decrement increment start end double-button single-button no-button corner-present',
);

/** Those that apply to elements. `:blank` is the one name that pages and elements share. */
export const knownPseudoClasses: ReadonlySet<string> = new Set([
  ...specifiedPseudoClasses.filter((name) => name === 'blank' || !pagePseudoClasses.has(name)),
  ...deprecatedPseudoClasses.keys(),
  ...nthPseudoClasses,
  ...setOf('even-less-good-value suboptimal-value unresolved window-inactive'),
]);

export const knownPseudoElements: ReadonlySet<string> = new Set([
  ...specifiedPseudoElements,
  ...deprecatedPseudoElements.keys(),
  'field-text',
  'permission-icon',
  'select-listbox',
]);

const PREFIXED_ELEMENTS = new Set([
  ...prefixedPseudoElements,
  ...scrollbarParts,
  ...setOf('-moz-focus-inner -moz-focus-outer -moz-placeholder -webkit-input-placeholder'),
]);

/** Whether a pseudo-element has this name. Old stylesheets write some with one colon, such as `:-moz-placeholder`. */
export const isPseudoElementName = (name: string): boolean =>
  knownPseudoElements.has(name) || PREFIXED_ELEMENTS.has(name);

/** These stand for real elements, which have a place in the tree and pseudo-elements of their own. */
export const elementBackedPseudoElements = setOf('details-content file-selector-button part');
