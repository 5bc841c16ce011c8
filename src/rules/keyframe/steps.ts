// The selectors of a `@keyframes` block.
import { betweenCommas, trimmed } from '../../syntax/comma-list.js';
import type { Token } from '../../syntax/span.js';
import { eachDescendant, type AtRule, type StyleRule } from '../../syntax/tree.js';

/** One selector of a keyframe's list, such as `from`, `50%` or `entry 10%`. */
export interface Step extends Token {
  readonly rule: StyleRule;
}

export function stepsOf(keyframes: AtRule): Step[] {
  const steps: Step[] = [];
  eachDescendant(keyframes, (rule) => {
    if (rule.type !== 'rule') return;
    const list = rule.selector.uncommented;
    for (const item of betweenCommas(list)) {
      const step = trimmed(list, item);
      steps.push({ ...rule.selector.locate(step), text: step.text, rule });
    }
  });
  return steps;
}
