// Finds the `+` and `-` of a calculation, also where missing spaces have glued them to their operands.
import { afterClosing, stepOver } from '../syntax/scan.js';
import { part, type Part } from '../syntax/span.js';

/** A `+` or `-` between two operands, with the gaps on its sides, which hold only space and comments. */
interface SumOperator extends Part {
  readonly before: Part;
  readonly after: Part;
}

interface Term extends Part {
  /** `other` is any other operator, and whatever only a preprocessor understands. */
  readonly kind: 'operand' | 'sign' | 'other';
}

const GAP = /(?:[ \t\r\n\f]+|\/\*[^]*?(?:\*\/|$)|\/\/.*)*/y;
const VARIABLE = /(?:[$@]+|[a-z_][-\w]*\.\$?(?!\d))[-\w]*/iy;
const LETTER = String.raw`(?:[a-z_]|\\[\da-f]{1,6} ?|\\.)`;
/** A unit stops before the `-` of `1px-2px`, and a name before a `-` at its end. */
const NUMBER = new RegExp(String.raw`[-+]?\d*\.?\d+(?:e[-+]?\d+)?(?:%|${LETTER}+(?:-+[a-z][-\w]*)?|--[-\w]*)?`, 'iy');
const NAME = new RegExp(String.raw`(?:--|-?${LETTER})(?:${LETTER}|\d|-(?=[-\w]))*`, 'iy');

/** Where the pattern ends if it matches at the offset; else that offset. */
function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

const skipArguments = (text: string, at: number): number => (text[at] === '(' ? afterClosing(text, at) : at);

function readTerm(text: string, from: number, followsOperand: boolean): Term {
  const char = text.charAt(from);
  const isSign = char === '+' || char === '-';
  if (text.startsWith('#{', from)) return { kind: 'operand', from, to: afterClosing(text, from + 1) };
  const variable = skip(VARIABLE, text, from);
  if (variable > from) return { kind: 'other', from, to: skipArguments(text, variable) };
  const name = skipArguments(text, skip(NAME, text, from));
  if (name > from) return { kind: 'operand', from, to: name };
  if (isSign && followsOperand) return { kind: 'sign', from, to: from + 1 };
  const number = skip(NUMBER, text, from);
  if (number > from) return { kind: 'operand', from, to: number };
  return { kind: 'other', from, to: char === '[' || char === '{' ? afterClosing(text, from) : stepOver(text, from) };
}

/** The operators of the text from `from` on, without those in nested parentheses. */
export function findSumOperators(text: string, from: number): SumOperator[] {
  const operators: SumOperator[] = [];
  let left: Term | undefined;
  let last: Term | undefined;
  for (let at = skip(GAP, text, from); at < text.length; at = skip(GAP, text, last.to)) {
    const term = readTerm(text, at, last?.kind === 'operand');
    if (left && last?.kind === 'sign' && term.kind === 'operand') {
      operators.push({ from: last.from, to: last.to, before: part(left.to, last.from), after: part(last.to, at) });
    }
    left = last;
    last = term;
  }
  return operators;
}
