// A channel of a color is written as a plain number or with its unit: `0.5` or `50%`, `120` or `120deg`.
import { replace } from '../../core/edit.js';
import { names, oneOf } from '../../core/options.js';
import { defineRule, type Report, type RuleContext } from '../../core/rule.js';
import { channelsOf } from '../../css/colors.js';
import { isMathFunction, isOperator } from '../../css/functions.js';
import type { Declaration } from '../../syntax/tree.js';
import { enclosingFunction, type ValueFunction, type ValueNode } from '../../syntax/value.js';
import { isReadByCompiler, READ_BY_COMPILER } from '../compiled.js';

interface Notation {
  readonly unit: string;
  /** How many of the unit make a plain 1. Without it, the digits stay as they are written. */
  readonly scale?: number;
}

const DEGREES: Notation = { unit: 'deg' };
const PERCENT_OF_1: Notation = { unit: '%', scale: 100 };
const PERCENT_OF_100: Notation = { unit: '%', scale: 1 };

/** In a calculation, another unit gives another result. */
const isOperand = (channel: ValueNode): boolean =>
  isOperator(channel.prev) ||
  isOperator(channel.next) ||
  (channel.parent
    ? enclosingFunction(channel, isMathFunction) !== undefined && !WITH_ALPHA.has(channel.parent.name)
    : isBesideSlash(channel));

const isBesideSlash = ({ prev, next }: ValueNode): boolean => prev?.text === '/' || next?.text === '/';

/** Whether a preprocessor may divide by the channel, or passes it to a function of its own. */
function isComputedWith(channel: ValueNode, declaration: Declaration): boolean {
  const { parent, prev } = channel;
  if (!parent || !WITH_ALPHA.has(parent.name)) return isReadByCompiler(declaration, channel);
  return prev?.text === '/' && /[$@]/.test(prev.prev?.text ?? '');
}

/** Reports the channel if it is a number in the other notation. */
function check(
  report: Report,
  declaration: Declaration,
  channel: ValueNode | undefined,
  { unit, scale }: Notation,
  withUnit: boolean,
): void {
  if (channel?.type !== 'number' || channel.name !== (withUnit ? '' : unit)) return;
  const digits = scale ? multiply(channel.digits, withUnit ? scale : 1 / scale) : channel.digits;
  const wanted = withUnit ? digits + unit : digits;
  report(channel, `Write ${channel.text} as ${wanted}`, {
    args: [channel.text, wanted],
    fix: isOperand(channel) ? undefined : replace(channel, wanted),
    unsafe: isComputedWith(channel, declaration) ? READ_BY_COMPILER : undefined,
  });
}

const FIX_SAFETY =
  'There is no fix for a number in a calculation. The fix is unsafe where Sass or Less may compute with the number.';

const MESSAGE_ARGS = ['the number as written', 'the expected form'];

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
  why: '`0.5` and `50%` are the same opacity. With one notation, values are easy to compare and to search for.',
  reads: 'node',
  fixable: true,
  fixSafety: FIX_SAFETY,
  messageArgs: MESSAGE_ARGS,
  primary: oneOf({ number: 'From 0 to 1.', percentage: 'From 0% to 100%.' }),
  secondary: { exceptProperties: names('Properties that take the other notation.') },
  examples: [
    { options: 'number', bad: 'a { opacity: 50% }', good: 'a { opacity: 0.5 }' },
    { options: 'percentage', bad: 'a { color: rgb(0 0 0 / 0.5) }', good: 'a { color: rgb(0 0 0 / 50%) }' },
    {
      options: ['percentage', { exceptProperties: ['opacity'] }],
      bad: 'a { opacity: 50% }',
      good: 'a { opacity: 0.5; color: rgb(0 0 0 / 50%) }',
    },
  ],
  only: { declaration: OPACITIES, valueFunction: WITH_ALPHA },
  create({ primary, options, report, follows }) {
    const wantsPercent = (property: string) => (primary === 'percentage') !== options.exceptProperties(property);
    return {
      declaration(declaration) {
        const { property, value } = declaration;
        for (const node of value.parsed.all)
          check(report, declaration, node, PERCENT_OF_1, wantsPercent(property.text));
      },
      valueFunction(fn, declaration) {
        const { name, property } = declaration;
        if (OPACITIES.has(name) || isTooNew(fn, follows)) return;
        check(report, declaration, alphaOf(fn), PERCENT_OF_1, wantsPercent(property.text));
      },
    };
  },
});

const HUE_POSITIONS = new Map(Object.entries({ hsl: 0, hsla: 0, hwb: 0, lch: 2, oklch: 2 }));

const hue = defineRule({
  name: 'hue-degree-notation',
  summary: 'Write hues in one notation.',
  why: '`120` and `120deg` are the same hue. The unit shows which channel is the hue, and the plain number is shorter; one notation keeps colors easy to compare.',
  reads: 'node',
  fixable: true,
  fixSafety: FIX_SAFETY,
  messageArgs: MESSAGE_ARGS,
  primary: oneOf({ angle: 'With the unit deg.', number: 'Without a unit.' }),
  examples: [
    { options: 'angle', bad: 'a { color: hsl(120 60% 70%) }', good: 'a { color: hsl(120deg 60% 70%) }' },
    { options: 'number', bad: 'a { color: lch(50% 20 10deg) }', good: 'a { color: lch(50% 20 10) }' },
  ],
  only: { valueFunction: HUE_POSITIONS },
  create: ({ primary, report, tolerate, follows }) => ({
    valueFunction(fn, declaration) {
      const position = HUE_POSITIONS.get(fn.name);
      if (position === undefined || isTooNew(fn, follows) || isUncheckedRelative(fn, follows)) return;
      const channel = channelsOf(fn)[position];
      // A variable that stands for two channels puts the alpha channel in the place of the hue.
      if (channel?.prev?.text !== '/') check(report, declaration, channel, DEGREES, primary === 'angle');
      else if (primary === 'angle') tolerate(channel);
    },
  }),
});

const LIGHTNESSES = new Map(
  Object.entries({ lab: PERCENT_OF_100, lch: PERCENT_OF_100, oklab: PERCENT_OF_1, oklch: PERCENT_OF_1 }),
);

const lightness = defineRule({
  name: 'lightness-notation',
  summary: 'Write the lightness of lab(), lch(), oklab() and oklch() in one notation.',
  why: 'A plain lightness runs to 100 in `lab()` and `lch()`, but to 1 in `oklab()` and `oklch()`. One notation keeps readers from mixing up the scales.',
  reads: 'node',
  fixable: true,
  fixSafety: FIX_SAFETY,
  messageArgs: MESSAGE_ARGS,
  primary: oneOf({ number: 'Without a unit.', percentage: 'From 0% to 100%.' }),
  examples: [
    { options: 'percentage', bad: 'a { color: oklch(0.7 0.1 240) }', good: 'a { color: oklch(70% 0.1 240) }' },
    { options: 'number', bad: 'a { color: lab(70% 20 20) }', good: 'a { color: lab(70 20 20) }' },
  ],
  only: { valueFunction: LIGHTNESSES },
  create: ({ primary, report, follows }) => ({
    valueFunction(fn, declaration) {
      const notation = LIGHTNESSES.get(fn.name);
      if (!notation || isUncheckedRelative(fn, follows)) return;
      check(report, declaration, channelsOf(fn)[0], notation, primary === 'percentage');
    },
  }),
});

export default [alpha, hue, lightness];
