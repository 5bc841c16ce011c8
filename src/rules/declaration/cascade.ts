// What a fix must know before it moves or removes a declaration: what lies in between, and whether a value is sure to work.
import { NAMED_COLORS } from '../../css/colors.js';
import { isPlainProperty } from '../../css/dialect.js';
import { isOperator } from '../../css/functions.js';
import { cssGrammar } from '../../css/grammar/grammar.js';
import { valueChecker } from '../../css/grammar/mismatch.js';
import { isKeyframes } from '../../css/keyframes.js';
import { mayOverlap } from '../../css/overlap.js';
import { standardProperties } from '../../css/properties.js';
import { isComputed } from '../../css/sass/expression.js';
import { haveSameSyntax } from '../../css/value-syntax.js';
import { unprefixed } from '../../css/vendor.js';
import { closest, type ChildNode, type Declaration } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';
import { holdsUnknown } from '../compiled.js';
import { isHack } from './rewriting.js';

/** The at-rules that only group what is written inside them. Any other may be a mixin. */
const GROUPS = new Set(['container', 'layer', 'media', 'scope', 'starting-style', 'supports']);

function maySet(node: ChildNode, property: string): boolean {
  if (node.type === 'comment') return false;
  if (node.type === 'declaration') {
    if (node.name[0] === '$') return false;
    return node.block !== undefined || !isPlainProperty(node.name) || mayOverlap(node.name, property);
  }
  const isGroup = node.type === 'rule' ? !node.selector.bare.endsWith(':') : GROUPS.has(node.name);
  return !isGroup || node.children.some((child) => maySet(child, property));
}

/** Whether anything between two declarations of a block may set the property. `first` comes before `last`. */
export function maySetBetween(first: Declaration, last: Declaration, property: string): boolean {
  for (let node = first.next; node && node !== last; node = node.next) if (maySet(node, property)) return true;
  return false;
}

/** Whether the grammar rejects the value. It cannot judge an unknown property, a variable or an expression. */
export const isInvalid = (property: string, value: string): boolean =>
  !holdsUnknown(value) && !isComputed(value) && !valueChecker(cssGrammar)(unprefixed(property), value);

/** Whether the value has a vendor prefix or a hack such as `\9`, so that only some browsers accept it. */
export const isForSomeBrowsers = (value: string): boolean => /(?<![-\w])-[a-z]+-|\\|!/i.test(value);

export const haveSameValue = (a: Declaration, b: Declaration): boolean => a.value.bare.trim() === b.value.bare.trim();

/** Kept by hand: the grammar also has what no browser has yet. These work in all, wherever the grammar allows them. */
const OLD_KEYWORDS = new Set([
  'absolute', 'auto', 'block', 'bold', 'border-box', 'bottom', 'center', 'column', 'content-box', 'currentcolor',
  'dashed', 'default', 'dotted', 'fixed', 'flex', 'grid', 'hidden', 'inherit', 'initial', 'inline', 'inline-block',
  'inline-flex', 'italic', 'left', 'middle', 'none', 'normal', 'nowrap', 'pointer', 'relative', 'right', 'row',
  'scroll', 'solid', 'static', 'table', 'top', 'transparent', 'underline', 'unset', 'visible', 'wrap',
]); // prettier-ignore

const OLD_UNITS = new Set(['', '%', 'px', 'em', 'rem', 'pt', 'vw', 'vh', 's', 'ms', 'deg']);

function isOld({ type, name }: ValueNode): boolean {
  if (type === 'number') return OLD_UNITS.has(name);
  return type === 'word' && (name[0] === '#' || OLD_KEYWORDS.has(name) || NAMED_COLORS.has(name));
}

const hasOnlyOldWords = ({ value }: Declaration): boolean =>
  value.parsed.all.every((node) => node.type !== 'word' || isOperator(node) || isOld(node));

/** Whether every browser that accepts the loser accepts the winner too, so that the loser is no fallback. */
export function alwaysOverrides(winner: Declaration, loser: Declaration): boolean {
  const value = winner.value.bare;
  // Browsers ignore `!important` declarations in a keyframe.
  if (isHack(winner) || (winner.important && !loser.important && closest(winner, isKeyframes))) return false;
  if (haveSameValue(winner, loser)) return !/[$@]/.test(value) || winner.prev === loser || winner.next === loser;
  if (holdsUnknown(value) || isComputed(value) || isForSomeBrowsers(value)) return false;
  const isSimilar = winner.value.parsed.all.every(isOld) || (haveSameSyntax(winner, loser) && hasOnlyOldWords(winner));
  return isSimilar && standardProperties().has(unprefixed(winner.name)) && !isInvalid(winner.name, value);
}
