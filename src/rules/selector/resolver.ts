import type { RuleContext } from '../../core/rule.js';
import { eachResolved } from '../../css/nesting.js';
import { eachFlattened } from '../../css/selector-flattening.js';

/** Visits a plain rule's selectors with nesting resolved, in the way of the project's version of Stylelint. */
export const resolverFor = (follows: RuleContext['follows']): typeof eachResolved =>
  follows('flattened-nesting') ? eachFlattened : eachResolved;
