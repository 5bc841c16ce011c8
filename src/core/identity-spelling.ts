// Hashes code in one spelling, so that a formatter's quotes, letter case, zeros and spaces make no difference.
import { spacingOf } from '../syntax/ast-hash.js';
import { PROSE, SELECTOR, UNSPACED, type Hash } from '../syntax/hash.js';
import type { ChildNode } from '../syntax/tree.js';

const STRING = String.raw`(?<string>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|["'])`;
const NUMBER = String.raw`(?<number>\d*\.?\d+)`;

/** `kept` matches the names in which letter case has a meaning. */
const tokens = (kept: string) => new RegExp(String.raw`${STRING}|(?<kept>${kept})|${NUMBER}|#?[a-z_][\w-]*|#\w+`, 'gi');

const IN_VALUE = tokens(String.raw`(?<=url\()[^"')]+|(?:--|[$@]|\.(?!\d))[\w-]+`);
const IN_SELECTOR = tokens(String.raw`(?:--|[$@%#&=]|\.(?!\d))[\w-]+`);

const MAY_DIFFER = /[A-Z"']|\.\d/;

function respell(token: string, string?: string, kept?: string, number?: string): string {
  if (string) return string.slice(1, -1).replace(/\\(?=["'])/g, '');
  return kept ?? (number ? String(Number(number)) : token.toLowerCase());
}

/** Adds a piece of the node's value, prelude, selector or comment. */
export function addSpelled(hash: Hash, text: string, node: ChildNode): Hash {
  const spacing = spacingOf(node);
  if (spacing === PROSE) return hash.text(text, 0, text.length, PROSE);
  const isSelector = spacing === SELECTOR;
  const spelled = MAY_DIFFER.test(text) ? text.replace(isSelector ? IN_SELECTOR : IN_VALUE, respell) : text;
  // A formatter may put a comma before the bracket that closes a list.
  let end = spelled.length;
  while (end > 0 && ',) \t\r\n'.includes(spelled.charAt(end - 1))) end--;
  return hash.text(spelled, 0, end, isSelector ? SELECTOR : UNSPACED);
}

/** The name of a property or at-rule. Only those of variables, custom properties and mixins keep their case. */
export function nameOf(node: ChildNode): string {
  if (node.type === 'declaration') return /^[a-z]|^-\w/i.test(node.name) ? node.name : node.property.text;
  return node.type !== 'at-rule' ? '' : node.less ? node.head.text : node.name;
}
