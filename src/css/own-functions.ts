// The functions that an author or a tool defines. Their arguments are whatever the definition makes of them.
import { enclosingFunction, type ValueFunction, type ValueNode } from '../syntax/value.js';
import { calleeOf, knownFunctions } from './functions.js';
import { unprefixed } from './vendor.js';

/** Sass and Less have their own under these names of CSS, and authors often do. */
const OFTEN_REDEFINED = new Set(['color', 'if', 'rem', 'scale', 'style', 'text', 'type']);

/** The parentheses of a Sass map count too. */
function isOwnFunction(fn: ValueFunction, isPreprocessed: boolean): boolean {
  const name = calleeOf(fn).text.toLowerCase();
  if (!name) return isPreprocessed && fn.children.some(({ text }) => text === ':');
  if (fn.head.text.includes(`.${name}`) || (isPreprocessed && OFTEN_REDEFINED.has(name))) return true;
  return !knownFunctions().has(unprefixed(name));
}

/** Whether the nearest function around the node is not one of CSS. */
export function isOwnArgument(node: ValueNode, isPreprocessed: boolean): boolean {
  const fn = enclosingFunction(node, (each) => each.name !== '' || isOwnFunction(each, isPreprocessed));
  return !!fn && isOwnFunction(fn, isPreprocessed);
}
