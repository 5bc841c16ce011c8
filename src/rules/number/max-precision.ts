import { byName, count, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { quantitiesIn } from '../../css/units.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { memoize } from '../../syntax/memo.js';
import type { ValueFunction } from '../../syntax/value.js';

const insideFunctions = byName(count(), 'Other limits for the numbers inside these functions.');

/** Finds a fraction with that many places. */
const patternFor = memoize((places) => new RegExp(String.raw`\.\d{${places}}`));

export default defineRule({
  name: 'number-max-precision',
  summary: 'Limit the decimal places of numbers.',
  why: 'Long fractions usually come from a calculator or a design tool. The last digits make no visible difference, and hide the ratio that was meant.',
  messageArgs: ['the number', 'the rounded number'],
  reads: 'node',
  primary: count('The most decimal places.'),
  secondary: {
    ignoreProperties: names('Properties that are not checked.'),
    ignoreUnits: names('Units whose numbers are not checked.'),
    insideFunctions,
  },
  examples: [
    { options: 2, bad: 'a { width: 33.333% }', good: 'a { width: 33.33% }' },
    {
      options: [2, { ignoreProperties: ['line-height'] }],
      bad: 'a { opacity: 0.333 }',
      good: 'a { line-height: 1.333 }',
    },
    { options: [2, { ignoreUnits: ['rem'] }], bad: 'a { top: 0.125px }', good: 'a { top: 0.125rem }' },
    {
      options: [2, { insideFunctions: { oklch: 3 } }],
      bad: 'a { opacity: 0.125 }',
      good: 'a { color: oklch(70% 0.125 240) }',
    },
  ],
  create({ primary, options, report }) {
    const lowestLimit = options.insideFunctions === insideFunctions.fallback ? primary : 0;
    const suspect = patternFor(String(lowestLimit + 1));
    const limitIn = (fn: ValueFunction | undefined): number =>
      fn ? (options.insideFunctions(fn.name)[0] ?? limitIn(fn.parent)) : primary;

    function check(value: ValueFragment): void {
      for (const { digits, unit, node } of quantitiesIn(value.parsed)) {
        const places = /\.(\d+)/.exec(digits.text)?.[1]?.length;
        if (places === undefined) continue;
        const limit = limitIn(node.parent);
        if (places <= limit || options.ignoreUnits(unit.text)) continue;
        const number = Number(digits.text);
        const rounded = number.toFixed(Math.min(limit, 100));
        report(digits, `Round ${digits.text} to ${rounded}`, { args: [number, rounded] });
      }
    }

    return {
      declaration({ property, value }) {
        if (suspect.test(value.text) && !options.ignoreProperties(property.text)) check(value);
      },
      atRule({ name, prelude }) {
        if (suspect.test(prelude.text) && name !== 'import') check(prelude);
      },
    };
  },
});
