// The functions that a browser replaces before it reads the value, as it does `var()`. They may stand for anything.
import { parseValue, type ValueNode } from '../../syntax/value.js';
import type { Grammar } from './grammar.js';

const MAY_CALL = /(?:attr|if|inherit|ident|first-valid|random-item|--[\w-]+)\(/i;

const ALWAYS = new Set(['if', 'inherit', 'ident', 'first-valid', 'random-item']);

/** A plain `attr(name)` is a string. A configuration may give a custom function a grammar, which then holds. */
function isSubstituted(grammar: Grammar, node: ValueNode): boolean {
  if (node.type !== 'function') return false;
  if (node.name === 'attr') return node.children.length > 1;
  return node.name.startsWith('--') ? !grammar.addsType(`${node.head.text}()`) : ALWAYS.has(node.name);
}

export const hasSubstitution = (grammar: Grammar, text: string): boolean =>
  MAY_CALL.test(text) && parseValue(text).all.some((node) => isSubstituted(grammar, node));
