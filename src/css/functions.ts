// The functions of CSS values. All names are in lower case.
import { lazy } from '../syntax/memo.js';
import type { TextPart } from '../syntax/span.js';
import { enclosingFunction, type ValueFunction, type ValueNode } from '../syntax/value.js';
import { functions } from './generated/values.js';

/** Without those that have a vendor prefix. */
export const knownFunctions: () => ReadonlySet<string> = lazy(() => new Set(functions));

/** The functions whose arguments are calculations. No data package marks them. */
export const MATH_FUNCTIONS: ReadonlySet<string> = new Set([
  'abs', 'acos', 'asin', 'atan', 'atan2', 'calc', 'calc-size', 'clamp', 'cos', 'exp', 'hypot', 'log', 'max', 'min',
  'mod', 'pow', 'random', 'rem', 'round', 'sign', 'sin', 'sqrt', 'tan',
]); // prettier-ignore

export const isMathFunction = ({ name }: ValueFunction): boolean => MATH_FUNCTIONS.has(name);

export const isVar = (node: ValueNode): boolean => node.type === 'function' && node.name === 'var';

const isUrl = ({ name }: ValueFunction): boolean => name === 'url';

export const isInUrl = (node: ValueNode): boolean => enclosingFunction(node, isUrl) !== undefined;

/** The function's name as CSS reads it: in `2*calc(…)`, without the `2*`. Empty for bare parentheses. */
export function calleeOf({ head }: ValueFunction): TextPart {
  const text = /(?<![-\w])-*[a-z_][-\w]*$/i.exec(head.text)?.[0] ?? '';
  return text === head.text ? head : { from: head.to - text.length, to: head.to, text };
}

/** Whether the node is an arithmetic operator other than `/`, which also separates values. */
export const isOperator = (node: ValueNode | undefined): boolean => node?.type === 'word' && /^[-+*%]$/.test(node.text);
