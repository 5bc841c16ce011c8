// The alphabetical order of properties, in which a shorthand comes before its longhands.
import type { RuleContext } from '../../core/rule.js';
import { lazy } from '../../syntax/memo.js';
import { comparePrefixes, compareText, plainName, type Compare } from './property-sorting.js';

type Exceptions = Readonly<Record<string, string>>;

/** The shorthands that the alphabet would put after a longhand, with those longhands, as stylelint-order has them. */
const ESTABLISHED: Exceptions = {
  'border-color': 'border-bottom-color',
  'border-radius': 'border-bottom-left-radius border-bottom-right-radius',
  'border-style': 'border-bottom-style border-left-style border-right-style',
  'border-width': 'border-bottom-width border-left-width border-right-width border-top-width',
  columns: 'column-count column-width',
  'flex-flow': 'flex-direction',
  'grid-gap': 'grid-column-gap',
};

const BOTTOM_BORDER = 'border-bottom border-bottom-color border-bottom-style border-bottom-width';

/** Those that it has known since version 7. */
const RECENT: Exceptions = {
  'border-block-style': 'border-block-end-style border-block-start-style',
  'border-block-width': 'border-block-end-width border-block-start-width',
  'border-inline': BOTTOM_BORDER,
  'border-inline-color': 'border-bottom-color',
  'border-inline-end': BOTTOM_BORDER,
  'border-inline-start': BOTTOM_BORDER,
  'border-inline-style': 'border-bottom-style border-inline-end-style border-inline-start-style',
  'border-inline-width': 'border-bottom-width border-inline-end-width border-inline-start-width',
  columns: 'column-height',
  'contain-intrinsic-size': 'contain-intrinsic-height',
  gap: 'column-gap',
  'grid-gap': 'column-gap',
  inset: 'bottom',
  'inset-block': 'bottom',
  'inset-inline': 'bottom',
  'line-clamp': 'block-ellipsis continue',
  'margin-inline': 'margin-bottom',
  'padding-inline': 'padding-bottom',
  'place-content': 'align-content justify-content',
  'place-items': 'align-items justify-items',
  'place-self': 'align-self justify-self',
  'scroll-margin-inline': 'scroll-margin-bottom',
  'scroll-padding-inline': 'scroll-padding-bottom',
  'text-spacing': 'text-autospace',
  'white-space': 'text-wrap-mode',
};

const listOf = (exceptions: Exceptions) =>
  lazy(() => new Map(Object.entries(exceptions).map(([name, longhands]) => [name, longhands.split(' ')])));

const established = listOf(ESTABLISHED);
const recent = listOf(RECENT);

/** `recentWeight` is 1 where a recent shorthand must come first, and 0 where it may stand on either side. */
const alphabet =
  (recentWeight: number): Compare =>
  (a, b) => {
    const [first, second] = [plainName(a), plainName(b)];
    const order = compareText(first, second);
    if (order === 0) return comparePrefixes(a, b);
    const [earlier, later] = order < 0 ? [first, second] : [second, first];
    if (established().get(later)?.includes(earlier)) return -order;
    return recent().get(later)?.includes(earlier) ? -order * recentWeight : order;
  };

export const compareAlphabetically = alphabet(1);
const compareLeniently = alphabet(0);

/** The order that a project's code is held to. Fixes always sort by `compareAlphabetically`. */
export const alphabetOf = ({ follows }: Pick<RuleContext, 'follows'>): Compare =>
  follows('recent-shorthands-in-any-order') ? compareLeniently : compareAlphabetically;
