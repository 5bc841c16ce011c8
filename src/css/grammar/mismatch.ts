// Finds what does not belong in the value of a property.
import { memoize } from '../../syntax/memo.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import { afterClosing, skipSpace } from '../../syntax/scan.js';
import { part, type Part, type TextPart } from '../../syntax/span.js';
import { parseValue, type ValueNode } from '../../syntax/value.js';
import { isPlainValue } from '../dialect.js';
import type { Subject } from './css-tree.js';
import type { Grammar } from './grammar.js';
import { calculationsIn, resultsOf } from './math.js';
import { originOf, rewrite } from './rewrite.js';
import { malformedAt } from './well-formed.js';

/** Whether `mismatchIn` finds nothing in a property's value. Most declarations repeat, so the answers are kept. */
export const valueChecker = memoizeByObject((grammar: Grammar) => {
  const fits = memoize((declaration) => {
    const colon = declaration.indexOf(':');
    return !mismatchIn(grammar, { property: declaration.slice(0, colon) }, declaration.slice(colon + 1));
  });
  return (property: string, text: string): boolean => fits(`${property}:${text}`);
});

/**
 * The component that does not fit, once `substitutions` are made: a token, or all of the function around it. It is
 * empty if the value stops too soon. Nothing if the value fits or cannot be checked. The text has no comments.
 */
export function mismatchIn(
  grammar: Grammar,
  subject: Subject,
  text: string,
  substitutions: readonly TextPart[] = [],
): Part | undefined {
  const substituted = rewrite(text, substitutions);
  if (grammar.isWideKeyword(substituted) || !isPlainValue(substituted.trim())) return undefined;
  const calculations = calculationsIn(substituted);
  const results = resultsOf(calculations);
  const solved = rewrite(substituted, results);
  const indent = skipSpace(solved, 0);
  const token = grammar.match(subject, solved.slice(indent));
  if (typeof token === 'string' || !canBeChecked(substituted, solved)) return undefined;
  if (token.from === token.to) return part(calculations.length || substitutions.length ? 0 : text.length, text.length);
  return widen(text, originOf(originOf(part(indent + token.from, indent + token.to), results), substitutions));
}

const canBeChecked = (value: string, solved: string): boolean =>
  malformedAt(value) === undefined && !parseValue(solved).all.some(isOpenEnded);

/** The functions that can stand for more than the grammar says. */
const OPEN_ENDED = /^(?:env|random|sibling-(?:count|index)|(?:.*-)?progress)$/;

const isOpenEnded = (node: ValueNode): boolean =>
  node.type === 'function' ? OPEN_ENDED.test(node.name) : node.name === 'size' && isInCalcSize(node);

const isInCalcSize = ({ parent }: ValueNode): boolean =>
  !!parent && (parent.name === 'calc-size' || isInCalcSize(parent));

const widen = (text: string, token: Part): Part =>
  outermostFunction(text, token) ??
  (text[token.from] === '[' ? part(token.from, afterClosing(text, token.from)) : token);

function outermostFunction(text: string, token: Part): Part | undefined {
  const fn = parseValue(text).nodes.find(
    ({ type, from, to }) => type === 'function' && from <= token.from && token.from < to,
  );
  if (fn?.type !== 'function') return undefined;
  // The value parser counts what touches a function's name, as in `2*calc(`, as a part of it.
  const from = fn.head.to - (/[\w-]*$/.exec(fn.head.text)?.[0].length ?? 0);
  return token.from < from ? undefined : part(from, fn.to);
}
