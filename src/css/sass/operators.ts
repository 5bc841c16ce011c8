// Tells the signs that are meant as operators from those that only look so: the `/` of `font: 1em/1.5 serif`, the `+` of
// `0 +1px`, the `-` of `#{$side}-top`. Sass's grammar takes most of them for operators, and then prints them as written.
import { isSpaceAt } from '../../syntax/scan.js';
import type { TextPart } from '../../syntax/span.js';
import { isInCalculation } from './expression.js';
import { enclosing, type SassNode, type SassOperation } from './nodes.js';

/** The operands that touch an operator: in `1 * 2 + 3 * 4`, the `2` and the `3` of the sum. */
function neighborsOf(operation: SassOperation, left: SassNode): [SassNode, SassNode] {
  let [before, after] = [left, operation.right];
  while (before.type === 'operation') before = before.right;
  while (after.type === 'operation' && after.left) after = after.left;
  return [before, after];
}

const isColor = ({ type, text }: SassNode): boolean => type === 'word' && /^#[\da-f]+$/i.test(text);

const isLiteral = (node: SassNode): boolean => node.type === 'number' || isColor(node);

const isInterpolated = ({ type, children }: SassNode): boolean => type === 'word' && children.length > 0;

/** Whether only running the code gives its value. */
const isDynamic = (node: SassNode): boolean =>
  node.type === 'operation'
    ? isDynamic(node.right)
    : node.type === 'variable' || node.type === 'call' || node.type === 'parentheses';

const isOwnVariable = (node: SassNode): boolean => node.type === 'variable' && !node.namespace;

const isGroup = ({ type }: SassNode): boolean =>
  type === 'parentheses' || type === 'map' || type === 'call' || type === 'interpolation';

const isVar = (node: SassNode): boolean => node.type === 'call' && node.head.text === 'var';

interface Sign {
  readonly operation: SassOperation;
  readonly before: SassNode;
  readonly after: SassNode;
  readonly spacedBefore: boolean;
  readonly spacedAfter: boolean;
  readonly text: string;
  readonly isScript: boolean;
}

/** In the value of a property, `0 +1px` is a list. */
function adds({ operation, before, after, spacedBefore, spacedAfter, isScript }: Sign): boolean {
  if (!spacedBefore || spacedAfter || after.type !== 'number' || /^[-+]/.test(after.text)) return true;
  const group = enclosing(operation, isGroup);
  if (!group || group.type === 'call') return isScript || group !== undefined;
  return before.type !== 'parentheses' && !isInterpolated(before);
}

function subtracts({ operation, before, after, spacedBefore, spacedAfter }: Sign): boolean {
  if (spacedBefore) {
    return spacedAfter || isOwnVariable(after) || after.type === 'parentheses' || (isColor(before) && isColor(after));
  }
  const isNumber = before.type === 'number' && before.unit !== '%' && before.text[0] !== '-';
  if (spacedAfter) return isNumber || isColor(before) || before.type === 'call' || before.type === 'parentheses';
  // stylelint-scss takes the `px-1` of `#{2px-1}` for a name.
  if (isNumber && before.unit && enclosing(operation, isGroup)?.type === 'interpolation') return false;
  if (after.type !== 'number') return isNumber && isOwnVariable(after);
  return after.unit !== '%' && (isNumber || before.type === 'call');
}

/** Between two numbers, a slash divides only in arithmetic, in parentheses, or where a variable gets the result. */
function divides({ operation, before, after, text, isScript }: Sign): boolean {
  if (![before, after].every((operand) => isLiteral(operand) || isDynamic(operand))) return false;
  const { parent } = operation;
  const group = enclosing(operation, isGroup);
  if (!isInCalculation(operation)) {
    const separatesAlpha = parent?.type === 'list' && group?.type === 'call' && COLOR_FUNCTION.test(group.name);
    if (separatesAlpha || isVar(before) || isVar(after)) return false;
  }
  if (isDynamic(before)) return true;
  const isInParentheses = group !== undefined && group.type !== 'interpolation';
  if (after.type === 'variable' || after.type === 'call')
    return !after.namespace || (after.type === 'variable' && isInParentheses);
  if (isDynamic(after)) return true;
  if (after.text[0] === '-' || isColor(after)) return false;
  if ([operation.left, parent].some((next) => isArithmetic(next, text, isScript))) return true;
  if (parent?.type === 'argument') return true;
  if (isInParentheses) return /^\s*\)/.test(text.slice(operation.to, operation.to + 80));
  return isScript && !parent && before.type === 'number' && before.unit !== '%';
}

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i;

function isArithmetic(node: SassNode | undefined, text: string, isScript: boolean): boolean {
  if (node?.type !== 'operation' || !node.left || !'+-*'.includes(node.operator.text)) return false;
  const isNumeric = (operand: SassNode) => operand.type === 'number' || isDynamic(operand);
  return neighborsOf(node, node.left).every(isNumeric) && isOperator(node, text, isScript);
}

function takesRemainder({ before, after, spacedBefore, spacedAfter }: Sign): boolean {
  if (isInterpolated(before) || isInterpolated(after)) return false;
  return isDynamic(before) || (spacedBefore && !spacedAfter);
}

const MEANINGS = new Map<string, (sign: Sign) => boolean>([
  ['+', adds],
  ['-', subtracts],
  ['/', divides],
  ['%', takesRemainder],
  ...['*', '==', '!=', '<', '<=', '>', '>='].map((sign) => [sign, () => true] as const),
]);

/**
 * Whether the sign of an operation in the text stands for arithmetic or a comparison of two values. `isScript` says that
 * the text is not the value of a property, but that of a variable or the prelude of one of Sass's at-rules.
 */
export function isOperator(operation: SassOperation, text: string, isScript: boolean): boolean {
  const { left, operator } = operation;
  const isMeant = MEANINGS.get(operator.text);
  if (!left || !isMeant) return false;
  const [before, after] = neighborsOf(operation, left);
  if (before.type === 'empty' || after.type === 'empty' || before.text === ':') return false;
  const [spacedBefore, spacedAfter] = [isSpaceAt(text, operator.from - 1), isSpaceAt(text, operator.to)];
  return isMeant({ operation, before, after, spacedBefore, spacedAfter, text, isScript });
}

/** Whether the sign follows a keyword of an at-rule, as in `@for $i from -$n`, and so belongs to its right operand. */
export function followsKeyword(operation: SassOperation): boolean {
  if (!operation.left || enclosing(operation, isGroup)) return false;
  const [before] = neighborsOf(operation, operation.left);
  return before.type === 'word' && /^(?:if|in|from|through|to)$/.test(before.text);
}

/** Sass reads `$i -1` and `$i- 1` as lists. A list has no use in the address of a `url()`, so there they subtract. */
export function strayMinusOf({ type, children, parent }: SassNode): TextPart | undefined {
  if (type !== 'list' || children.length > 2 || parent?.parent?.type !== 'url') return undefined;
  const [first, second] = children;
  if (first?.type !== 'variable' || second?.type !== 'number') return undefined;
  if (second.text[0] === '-') return { from: second.from, to: second.from + 1, text: '-' };
  return first.text.endsWith('-') ? { from: first.to - 1, to: first.to, text: '-' } : undefined;
}
