import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { isKeyframes } from '../../css/keyframes.js';
import { stepsOf, type Step } from './steps.js';

export default defineRule({
  name: 'keyframe-block-no-duplicate-selectors',
  summary: 'Name each step of an animation once.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: '@keyframes fade { 0% {} 0% {} }', good: '@keyframes fade { 0% {} 100% {} }' }],
  create: ({ report }) => ({
    atRule(atRule) {
      if (!isKeyframes(atRule)) return;
      const seen = new Map<string, Step>();
      for (const step of stepsOf(atRule)) {
        if (!step.text || !isPlainRule(step.rule)) continue;
        const key = step.text.toLowerCase();
        const first = seen.get(key);
        if (!first) seen.set(key, step);
        else report(step, `The step ${step.text} is repeated; merge the two`, { args: [step.text], related: first });
      }
    },
  }),
});
