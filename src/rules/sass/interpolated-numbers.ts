import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { parseExpression } from '../../css/sass/expression.js';
import { enclosing, type SassNode } from '../../css/sass/nodes.js';
import { part } from '../../syntax/span.js';
import { endsWord, isInInterpolation, isInText, startsWord } from './boundaries.js';
import { inScss } from './example.js';

/** The units that stylelint-scss documents for this rule. */
const UNITS = new Set([
  'em', 'ex', 'cap', 'ch', 'ic', 'rem', 'lh', 'rlh', 'vw', 'vh', 'vi', 'vb', 'vmin', 'vmax', 'cm', 'mm', 'Q', 'in',
  'pc', 'pt', 'px', 'deg', 'grad', 'rad', 'turn', 's', 'ms', 'Hz', 'kHz', 'dpi', 'dpcm', 'dppx', 'x', 'fr',
]); // prettier-ignore

/** stylelint-scss checks only sums of numbers and of names in lower case. */
const SUM_WITH_UNIT = /^#\{(?! )([-+$\da-z_ ]+)(?<! )\}([a-zA-Z]+)$/;

const CALCULATION = /^(?:calc|clamp|min|max)$/;

const isInterpolatedWord = ({ type, children }: SassNode): boolean => type === 'word' && children.length > 0;

const endsArithmetic = ({ type }: SassNode): boolean => type !== 'operation' && type !== 'list' && type !== 'argument';

export default [
  defineRule({
    name: 'scss/dimension-no-non-numeric-values',
    summary: 'Give a number its unit by multiplying, not by interpolating.',
    why: '`#{$size}px` is a string that only looks like a length, so arithmetic and comparisons with it fail. `$size * 1px` is a number.',
    reads: 'node',
    messageArgs: ['the unit'],
    primary: enabled,
    examples: inScss({ bad: 'a { top: #{$size}px; }', good: 'a { top: $size * 1px; }' }),
    create: ({ report }) => ({
      declaration({ value: { text } }) {
        if (!/\}[a-zA-Z]/.test(text)) return;
        for (const word of parseExpression(text).all.filter(isInterpolatedWord)) {
          const [, number = '', unit = ''] = SUM_WITH_UNIT.exec(word.text) ?? [];
          if (!UNITS.has(unit) || isInText(word) || !startsWord(text, word) || !endsWord(text, word)) continue;
          const factor = /[ +]/.test(number) ? `(${number})` : number;
          report(word, `${word.text} is a string; write ${factor} * 1${unit}`, { args: [unit] });
        }
      },
    }),
  }),
  defineRule({
    name: 'scss/function-calculation-no-interpolation',
    summary: 'Use variables in `calc()`, `clamp()`, `min()` and `max()` without interpolation.',
    why: 'Sass reads these functions itself. Interpolation turns a value into text, which Sass can neither check nor simplify. Custom properties still need it, and are not checked.',
    reads: 'node',
    messageArgs: ["the function's name"],
    primary: enabled,
    examples: inScss({ bad: 'a { width: calc(100% - #{$gap}); }', good: 'a { width: calc(100% - $gap); }' }),
    create: ({ report }) => ({
      declaration({ name, value: { text } }) {
        if (!text.includes('#{') || !text.includes('(') || isCustomProperty(name)) return;
        const reported = new Set<SassNode>();
        for (const word of parseExpression(text).all.filter(isInterpolatedWord)) {
          const call = enclosing(word, endsArithmetic);
          if (call?.type !== 'call' || !CALCULATION.test(call.head.text) || reported.has(call)) continue;
          if (!startsWord(text, call) || isInInterpolation(call)) continue;
          reported.add(call);
          // Stylelint's mark ends at the first space.
          const at = part(word.from, word.from + word.text.search(/\s|$/));
          report(at, `Remove the interpolation in ${call.name}()`, { args: [call.name] });
        }
      },
    }),
  }),
];
