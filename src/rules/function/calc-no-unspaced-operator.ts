import { replace } from '../../core/edit.js';
import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { findSumOperators } from '../../css/calculations.js';
import { calleeOf, MATH_FUNCTIONS } from '../../css/functions.js';
import { memoize } from '../../syntax/memo.js';
import { part, type Part } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';

/** A gap beside an operator that is neither one space nor a line break. Its offsets count in the function's text. */
interface WrongGap {
  readonly operator: Part;
  readonly side: 'before' | 'after';
  readonly gap: Part;
  readonly wanted: string;
  /** Whether it has no space at all, which makes the calculation invalid. */
  readonly isMissing: boolean;
}

const COMMENT_OR_SPACE = /\/\*[^]*?\*\/|\/\/.*|\s+/g;

/** Each run of space becomes one space, or keeps what follows its line break. Comments stay. */
function normalize(gap: string, side: WrongGap['side']): string {
  const pieces = gap.match(COMMENT_OR_SPACE) ?? [];
  if (pieces.every((piece) => piece.startsWith('/'))) return side === 'before' ? `${gap} ` : ` ${gap}`;
  return pieces.map((piece) => (piece.startsWith('/') ? piece : (/\r?\n[^]*/.exec(piece)?.[0] ?? ' '))).join('');
}

const findWrongGaps = memoize((call): WrongGap[] =>
  findSumOperators(call, call.indexOf('(') + 1).flatMap((operator) =>
    (['before', 'after'] as const).flatMap((side) => {
      const gap = operator[side];
      const written = call.slice(gap.from, gap.to);
      const wanted = normalize(written, side);
      return wanted === written
        ? []
        : { operator, side, gap, wanted, isMissing: !/\s/.test(written.replace(/\/\*[^]*?\*\//g, '')) };
    }),
  ),
);

/** A math function, or bare parentheses in one. */
function holdsArithmetic(fn: ValueFunction): boolean {
  if (fn.name === 'var') return false;
  const name = MATH_FUNCTIONS.has(fn.name) ? fn.name : calleeOf(fn).text.toLowerCase();
  return name === '' ? fn.parent !== undefined && holdsArithmetic(fn.parent) : MATH_FUNCTIONS.has(name);
}

export default defineRule({
  name: 'function-calc-no-unspaced-operator',
  summary: 'Put a space or a line break on both sides of + and - in math functions.',
  why: 'Without a space on both sides, `+` and `-` are read as the sign of a number. The calculation is then invalid, and browsers drop the declaration.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Adding a missing space is unsafe, because it turns on a declaration that browsers drop now. Removing extra space is safe.',
  messageArgs: ['the operator'],
  primary: enabled,
  secondary: {
    ignore: flags({ 'extra-space': 'Several spaces or a tab, which are valid. Stylelint does not have this option.' }),
  },
  examples: [
    { bad: 'a { width: calc(100%-2px) }', good: 'a { width: calc(100% - 2px) }' },
    {
      options: [true, { ignore: ['extra-space'] }],
      bad: 'a { width: calc(100% -2px) }',
      good: 'a { width: calc(100% -   2px) }',
    },
  ],
  only: { valueFunction: (name) => name !== 'var' },
  create: ({ options, report, tolerate, follows }) => ({
    valueFunction(fn) {
      if (!holdsArithmetic(fn) || (fn.name !== 'calc' && follows('only-calc-checked-for-spaces'))) return;
      const inValue = ({ from, to }: Part) => part(fn.from + from, fn.from + to);
      for (const { operator, side, gap, wanted, isMissing } of findWrongGaps(fn.text)) {
        if (!isMissing && options.ignore.has('extra-space')) {
          tolerate(inValue(operator));
          continue;
        }
        const sign = fn.text.charAt(operator.from);
        report(inValue(operator), `Put one space ${side} "${sign}"`, {
          args: [sign],
          fix: replace(inValue(gap), wanted),
          unsafe: isMissing
            ? 'Without the space the calculation is invalid, so browsers would start to apply it.'
            : undefined,
        });
      }
    },
  }),
});
