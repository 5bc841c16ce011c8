// Which values the older versions of Stylelint check, and which wrong ones they accept.
import type { RuleContext } from '../../core/rule.js';
import { nestingAtRules } from '../../css/at-rules.js';
import { mayBeComputed } from '../../css/computed-values.js';
import type { Grammar } from '../../css/grammar/grammar.js';
import { calculationsIn } from '../../css/grammar/math.js';
import { valueChecker } from '../../css/grammar/mismatch.js';
import type { Part } from '../../syntax/span.js';
import { closest, type Container, type Declaration, type Language } from '../../syntax/tree.js';

const isOtherAtRule = (node: Container): boolean => node.type === 'at-rule' && !nestingAtRules.has(node.name);

/** Directly in `@mixin` they report a value that does not parse as CSS, and in a query there any wrong value. */
export const wasCheckedInMixins = ({ parent, value }: Declaration, language: Language): boolean =>
  (parent.type === 'at-rule' && nestingAtRules.has(parent.name)) || mayBeComputed(value.uncommented, language);

/** `at` is the part of the value that does not fit. */
export function isAcceptedByOlderStylelint(
  follows: RuleContext['follows'],
  grammar: Grammar,
  declaration: Declaration,
  at: Part,
): boolean {
  const { name } = declaration;
  const text = declaration.value.uncommented;
  if (follows('values-unchecked-in-other-at-rules') && closest(declaration, isOtherAtRule)) return true;
  if (follows('hand-cursor-known') && name === 'cursor' && /\bhand$/.test(text)) return true;
  if (
    follows('value-ranges-unchecked') &&
    valueChecker(grammar)(name, text.replace(/(?<![\w-])-(?=\.?\d)/g, '')) &&
    /-\.?\d/.test(text)
  )
    return true;
  if (!follows('malformed-values-are-unknown')) return false;
  const calculations = calculationsIn(text);
  if (calculations.some((each) => each.name !== 'calc')) return true;
  return follows('calculations-unsolved') && calculations.some(({ from }) => from === at.from);
}
