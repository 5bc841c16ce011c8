// Where a problem in a selector is marked, and where older versions of Stylelint look for its disable comment.
import type { RuleContext } from '../../core/rule.js';
import { parentRule } from '../../css/selector-flattening.js';
import { SelectorFragment, type Fragment } from '../../syntax/fragment.js';
import { part, type Part, type Span } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';
import { driftedPlace } from '../marks.js';

type Follows = RuleContext['follows'];

/** Searching further for every problem would take quadratic time. */
const MAX_SEARCHED = 2000;

/** The `stylelintAt` of a part of a value, a prelude or a selector list. */
export function stylelintPlace(fragment: Fragment, at: Part, follows: Follows): Part | undefined {
  if (!(fragment instanceof SelectorFragment)) return driftedPlace(fragment, at);
  if (!follows('selector-found-by-text')) return undefined;
  const first = fragment.text.slice(0, MAX_SEARCHED).indexOf(fragment.text.slice(at.from, at.to));
  return first < 0 ? undefined : part(first, first + at.to - at.from);
}

/** Where to report a problem that shows once nesting is resolved, and its `stylelintAt`. */
export function placesOfResolved(rule: StyleRule, written: Part, follows: Follows): [at: Span, stylelintAt?: Span] {
  const { selector } = rule;
  const at = selector.locate(written);
  if (!follows('selector-found-by-text')) return [at];
  if (parentRule(rule)) return follows('nested-problems-on-whole-list') ? [selector] : [at, selector];
  const stylelintAt = stylelintPlace(selector, written, follows);
  return [at, stylelintAt && selector.locate(stylelintAt)];
}
