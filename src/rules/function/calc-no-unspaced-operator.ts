import { replace } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { findSumOperators } from '../../css/calculations.js';
import { calleeOf, MATH_FUNCTIONS } from '../../css/functions.js';
import { memoize } from '../../syntax/memo.js';
import { part, type Part } from '../../syntax/span.js';
import type { ValueFunction } from '../../syntax/value.js';

/** A gap beside an operator that is neither one space nor a line break. Its offsets count in the function's text. */
interface Flaw {
  readonly operator: Part;
  readonly side: 'before' | 'after';
  readonly gap: Part;
  readonly wanted: string;
}

const COMMENT_OR_SPACE = /\/\*[^]*?\*\/|\/\/.*|\s+/g;

/** Each run of space becomes one space, or keeps what follows its line break. Comments stay. */
function mend(gap: string, side: Flaw['side']): string {
  const pieces = gap.match(COMMENT_OR_SPACE) ?? [];
  if (pieces.every((piece) => piece.startsWith('/'))) return side === 'before' ? `${gap} ` : ` ${gap}`;
  return pieces.map((piece) => (piece.startsWith('/') ? piece : (/\r?\n[^]*/.exec(piece)?.[0] ?? ' '))).join('');
}

const findFlaws = memoize((call): Flaw[] =>
  findSumOperators(call, call.indexOf('(') + 1).flatMap((operator) =>
    (['before', 'after'] as const).flatMap((side) => {
      const gap = operator[side];
      const written = call.slice(gap.from, gap.to);
      const wanted = mend(written, side);
      return wanted === written ? [] : { operator, side, gap, wanted };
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
  reads: 'node',
  fixable: true,
  primary: enabled,
  examples: [{ bad: 'a { width: calc(100%-2px) }', good: 'a { width: calc(100% - 2px) }' }],
  create: ({ report, follows }) => ({
    valueFunction(fn) {
      if (!holdsArithmetic(fn) || (fn.name !== 'calc' && follows('only-calc-checked-for-spaces'))) return;
      const inValue = ({ from, to }: Part) => part(fn.from + from, fn.from + to);
      for (const { operator, side, gap, wanted } of findFlaws(fn.text)) {
        const sign = fn.text.charAt(operator.from);
        report(inValue(operator), `Put one space ${side} "${sign}"`, {
          args: [sign],
          fix: replace(inValue(gap), wanted),
        });
      }
    },
  }),
});
