// Where Sass computes in a value, for rules that read it as CSS. To them `2 * $gap` is three values, and `400` in
// `$weight + 400` is a weight.
import { memoize } from '../../syntax/memo.js';
import type { Part } from '../../syntax/span.js';
import type { Declaration, Root } from '../../syntax/tree.js';
import { isInCalculation, parseExpression } from './expression.js';
import type { SassNode } from './nodes.js';

/** A slash separates, and `calc()` is CSS. */
const isArithmetic = (node: SassNode): boolean =>
  node.type === 'operation' && node.left !== undefined && '+-*%'.includes(node.operator.text) && !isInCalculation(node);

const operationsIn = memoize((text) => parseExpression(text).all.filter(isArithmetic));

/** The outermost operation of Sass that overlaps a part of the value. */
export function arithmeticAt({ value: { text } }: Declaration, { from, to }: Part, root: Root): Part | undefined {
  if (root.language !== 'sass' || !/[+*%]|-\s/.test(text)) return undefined;
  return operationsIn(text).find((operation) => operation.from < to && from < operation.to);
}
