import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframesName } from '../../css/keyframes.js';
import { stepsOf } from './steps.js';

const PERCENTAGES = new Map([
  ['from', '0%'],
  ['to', '100%'],
]);
const KEYWORDS = new Map([...PERCENTAGES].map(([keyword, percentage]) => [percentage, keyword]));

export default defineRule({
  name: 'keyframe-selector-notation',
  summary: 'Write the first and last step of an animation in one notation.',
  why: '`from` and `0%` are the same step, as are `to` and `100%`. One notation makes animations easier to compare, and a repeated step easier to see.',
  reads: 'node',
  fixable: true,
  messageArgs: ['the step', 'the expected step'],
  primary: oneOf({
    keyword: '`from` and `to`.',
    percentage: '`0%` and `100%`.',
    'percentage-unless-within-keyword-only-block': 'Percentages, unless `from` and `to` are the only steps.',
  }),
  examples: [
    { options: 'keyword', bad: '@keyframes fade { 0% {} }', good: '@keyframes fade { from {} }' },
    { options: 'percentage', bad: '@keyframes fade { to {} }', good: '@keyframes fade { 100% {} }' },
    {
      options: 'percentage-unless-within-keyword-only-block',
      bad: '@keyframes fade { from {} 50% {} }',
      good: '@keyframes fade { from {} to {} }',
    },
  ],
  only: { atRule: isKeyframesName },
  create: ({ primary, report }) => ({
    atRule(atRule) {
      const steps = stepsOf(atRule);
      const allowsKeywords = primary === 'percentage-unless-within-keyword-only-block';
      if (allowsKeywords && steps.every(({ text }) => PERCENTAGES.has(text.toLowerCase()))) return;
      for (const step of steps) {
        const wanted = (primary === 'keyword' ? KEYWORDS : PERCENTAGES).get(step.text.toLowerCase());
        if (!wanted) continue;
        report(step, `Write "${step.text}" as "${wanted}"`, { args: [step.text, wanted], fix: replace(step, wanted) });
      }
    },
  }),
});
