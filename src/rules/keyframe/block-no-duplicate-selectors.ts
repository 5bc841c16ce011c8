import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { isKeyframesName } from '../../css/keyframes.js';
import { closest } from '../../syntax/tree.js';
import { stepsOf, type Step } from './steps.js';

/** Steps in two branches of a Sass `@if` may never both be written out. */
const isWithinBlockOf = (step: Step, other: Step): boolean =>
  !!closest(step.rule, (container) => container === other.rule.parent);

export default defineRule({
  name: 'keyframe-block-no-duplicate-selectors',
  summary: 'Name each step of an animation once.',
  why: 'Browsers merge two blocks for the same step, and the later one wins. The repeat is usually a copied block whose percentage was never changed.',
  reads: 'node',
  messageArgs: ['the step'],
  primary: enabled,
  examples: [{ bad: '@keyframes fade { 0% {} 0% {} }', good: '@keyframes fade { 0% {} 100% {} }' }],
  only: { atRule: isKeyframesName },
  create: ({ report, tolerate }) => ({
    atRule(atRule) {
      const seen = new Map<string, Step[]>();
      for (const step of stepsOf(atRule)) {
        if (!step.text || !isPlainRule(step.rule)) continue;
        const key = step.text.toLowerCase();
        const earlier = seen.get(key) ?? [];
        const related = earlier.find((other) => isWithinBlockOf(step, other) || isWithinBlockOf(other, step));
        if (related) report(step, `The step ${step.text} is repeated; merge the two`, { args: [step.text], related });
        else {
          if (earlier.length) tolerate(step);
          seen.set(key, [...earlier, step]);
        }
      }
    },
  }),
});
