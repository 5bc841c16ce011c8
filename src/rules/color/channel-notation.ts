// A channel of a color is written as a plain number or with its unit: `0.5` or `50%`, `120` or `120deg`.
import { replace } from '../../core/edit.js';
import { names, oneOf } from '../../core/options.js';
import { defineRule, type Report, type RuleContext } from '../../core/rule.js';
import { channelsOf } from '../../css/colors.js';
import { isOperator } from '../../css/functions.js';
import type { ValueFunction, ValueNode } from '../../syntax/value.js';

interface Notation {
  readonly unit: string;
  /** How many of the unit make a plain 1. Without it, the digits stay as they are written. */
  readonly scale?: number;
}

const DEGREES: Notation = { unit: 'deg' };
const PERCENT_OF_1: Notation = { unit: '%', scale: 100 };
const PERCENT_OF_100: Notation = { unit: '%', scale: 1 };

/** Reports the channel if it is a number in the other notation. */
function check(report: Report, channel: ValueNode | undefined, { unit, scale }: Notation, withUnit: boolean): void {
  if (channel?.type !== 'number' || channel.name !== (withUnit ? '' : unit)) return;
  const digits = scale ? multiply(channel.digits, withUnit ? scale : 1 / scale) : channel.digits;
  const wanted = withUnit ? digits + unit : digits;
  report(channel, `Write ${channel.text} as ${wanted}`, {
    args: [channel.text, wanted],
    // In a calculation, another unit gives another result.
    fix: isOperator(channel.prev) || isOperator(channel.next) ? undefined : replace(channel, wanted),
  });
}

/** Fifteen digits keep all that was written, and drop the noise of binary fractions. */
const multiply = (digits: string, factor: number): string => String(Number((Number(digits) * factor).toPrecision(15)));

const WITH_ALPHA = new Set(['rgb', 'rgba', 'hsl', 'hsla', 'hwb', 'lab', 'lch', 'oklab', 'oklch', 'color']);

const OPACITIES = new Set([
  'opacity', 'fill-opacity', 'flood-opacity', 'stop-opacity', 'stroke-opacity', 'shape-image-threshold',
]); // prettier-ignore

function alphaOf(fn: ValueFunction): ValueNode | undefined {
  if (!fn.children.some(({ text }) => text === ',')) return fn.children.find(({ text }) => text === '/')?.next;
  const channels = channelsOf(fn);
  return channels.length === 4 ? channels[3] : undefined;
}

const NEWER_FUNCTIONS = new Set(['oklab', 'oklch', 'color']);

const isTooNew = ({ name }: ValueFunction, follows: RuleContext['follows']): boolean =>
  NEWER_FUNCTIONS.has(name) && follows('newer-color-functions-unchecked');

const isUncheckedRelative = ({ children }: ValueFunction, follows: RuleContext['follows']): boolean =>
  children[0]?.name === 'from' && follows('relative-colors-unchecked');

const alpha = defineRule({
  name: 'alpha-value-notation',
  summary: 'Write opacities and the alpha channels of colors in one notation.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ number: 'From 0 to 1.', percentage: 'From 0% to 100%.' }),
  secondary: { exceptProperties: names('Properties that take the other notation.') },
  examples: [
    { options: 'number', bad: 'a { opacity: 50% }', good: 'a { opacity: 0.5 }' },
    { options: 'percentage', bad: 'a { color: rgb(0 0 0 / 0.5) }', good: 'a { color: rgb(0 0 0 / 50%) }' },
  ],
  create({ primary, options, report, follows }) {
    const wantsPercent = (property: string) => (primary === 'percentage') !== options.exceptProperties(property);
    return {
      declaration({ name, property, value }) {
        if (!OPACITIES.has(name)) return;
        for (const node of value.parsed.all) check(report, node, PERCENT_OF_1, wantsPercent(property.text));
      },
      valueFunction(fn, { name, property }) {
        if (!WITH_ALPHA.has(fn.name) || OPACITIES.has(name) || isTooNew(fn, follows)) return;
        check(report, alphaOf(fn), PERCENT_OF_1, wantsPercent(property.text));
      },
    };
  },
});

const HUE_POSITIONS = new Map(Object.entries({ hsl: 0, hsla: 0, hwb: 0, lch: 2, oklch: 2 }));

const hue = defineRule({
  name: 'hue-degree-notation',
  summary: 'Write hues in one notation.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ angle: 'With the unit deg.', number: 'Without a unit.' }),
  examples: [
    { options: 'angle', bad: 'a { color: hsl(120 60% 70%) }', good: 'a { color: hsl(120deg 60% 70%) }' },
    { options: 'number', bad: 'a { color: lch(50% 20 10deg) }', good: 'a { color: lch(50% 20 10) }' },
  ],
  create: ({ primary, report, follows }) => ({
    valueFunction(fn) {
      const position = HUE_POSITIONS.get(fn.name);
      if (position === undefined || isTooNew(fn, follows) || isUncheckedRelative(fn, follows)) return;
      check(report, channelsOf(fn)[position], DEGREES, primary === 'angle');
    },
  }),
});

const LIGHTNESSES = new Map(
  Object.entries({ lab: PERCENT_OF_100, lch: PERCENT_OF_100, oklab: PERCENT_OF_1, oklch: PERCENT_OF_1 }),
);

const lightness = defineRule({
  name: 'lightness-notation',
  summary: 'Write the lightness of lab(), lch(), oklab() and oklch() in one notation.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ number: 'Without a unit.', percentage: 'From 0% to 100%.' }),
  examples: [
    { options: 'percentage', bad: 'a { color: oklch(0.7 0.1 240) }', good: 'a { color: oklch(70% 0.1 240) }' },
    { options: 'number', bad: 'a { color: lab(70% 20 20) }', good: 'a { color: lab(70 20 20) }' },
  ],
  create: ({ primary, report, follows }) => ({
    valueFunction(fn) {
      const notation = LIGHTNESSES.get(fn.name);
      if (!notation || isUncheckedRelative(fn, follows)) return;
      check(report, channelsOf(fn)[0], notation, primary === 'percentage');
    },
  }),
});

export default [alpha, hue, lightness];
