// Whether a name can lose its vendor prefix. That is safe if all browsers read the prefixed name as an alias, or if the
// standard form is written too and wins anyway. Otherwise it turns on code that most browsers ignore.
import { isKeyframes } from '../../css/keyframes.js';
import { isPrefixedValue, isPropertyAlias, isValueAlias, stillNeedsPrefix } from '../../css/prefixed.js';
import { standardProperties } from '../../css/properties.js';
import { prefixOf, unprefixed } from '../../css/vendor.js';
import type { AtRule, ChildNode, Declaration, StyleRule } from '../../syntax/tree.js';
import { splitAtCommas, type ValueFunction, type ValueNode } from '../../syntax/value.js';
import { holdsUnknown, isExported } from '../compiled.js';
import { alwaysOverrides, haveSameValue, isInvalid, maySetBetween } from '../declaration/cascade.js';
import { isHack } from '../declaration/rewriting.js';

/** `invalid` if no fix can be offered; otherwise why the fix is unsafe, if it is. */
export type Verdict = 'invalid' | { readonly unsafe?: string };

const SAFE: Verdict = {};
const TURNS_ON: Verdict = { unsafe: 'Browsers that ignore this prefix would start to apply the code.' };
const STILL_NEEDED: Verdict = { unsafe: 'Some current browsers know only the prefixed form.' };
const MEANS_OTHER: Verdict = { unsafe: 'The standard form may read this value differently.' };
const OVERRIDES: Verdict = { unsafe: 'It would override the standard @keyframes of this name.' };

/** The standard form is written next to the prefixed ones, so the search for it is short. */
const MAX_DISTANCE = 12;

function findSibling<T extends ChildNode>(
  from: ChildNode,
  side: 'prev' | 'next',
  test: (node: ChildNode) => node is T,
  limit = MAX_DISTANCE,
): T | undefined {
  for (let node = from[side], left = limit; node && left > 0; node = node[side], left--) if (test(node)) return node;
  return undefined;
}

const withoutPrefixes = (text: string): string =>
  text.replace(/(?<![-\w])-(?:webkit|moz|ms|o)-/gi, '').replace(/\s+/g, ' ').trim(); // prettier-ignore

/** Whether another declaration of the block gives every browser the value that this one would give without its prefix. */
function hasStandardTwin(declaration: Declaration, property: string, value: string): boolean {
  const isRival = (node: ChildNode): node is Declaration =>
    node.type === 'declaration' && node.name === property && !isHack(node);
  const isLaterWinner = (node: ChildNode): node is Declaration =>
    isRival(node) &&
    (!!node.important || !declaration.important) &&
    (node.value.bare === value ||
      node.value.bare === withoutPrefixes(value) ||
      (!haveSameValue(node, declaration) && alwaysOverrides(node, declaration)));
  if (findSibling(declaration, 'next', isLaterWinner)) return true;
  const earlier = findSibling(declaration, 'prev', isRival);
  if (earlier?.value.bare !== value || (declaration.important && !earlier.important)) return false;
  return !setsOtherValueBetween(earlier, declaration, property);
}

/** Other prefixed copies of the same declaration do not count. */
function setsOtherValueBetween(first: Declaration, last: Declaration, property: string): boolean {
  const isCopy = (node: ChildNode | undefined): node is Declaration =>
    node?.type === 'declaration' &&
    unprefixed(node.name) === unprefixed(property) &&
    withoutPrefixes(node.value.bare) === withoutPrefixes(first.value.bare);
  let from = first;
  while (from.next !== last && isCopy(from.next)) from = from.next;
  return maySetBetween(from, last, property);
}

/** `-webkit-border-radius: 1px 2px` gives every corner two radii, and `-webkit-perspective` takes a plain number. */
function mayMeanOther({ name, value }: Declaration): boolean {
  if (name === '-webkit-border-radius') return value.parsed.nodes.length === 2 || holdsUnknown(value.bare);
  return name === '-webkit-perspective' && holdsUnknown(value.bare);
}

export function judgeProperty(declaration: Declaration): Verdict {
  const { name, value, important } = declaration;
  const standard = unprefixed(name);
  // The filters of Internet Explorer have only the name in common with the standard ones.
  if (name === '-ms-filter' || !standardProperties().has(standard) || isInvalid(standard, value.bare)) return 'invalid';
  if (stillNeedsPrefix(name) || isExported(declaration)) return STILL_NEEDED;
  if (isHack(declaration)) return TURNS_ON;
  if (mayMeanOther(declaration)) {
    const isWinner = (node: ChildNode): node is Declaration =>
      node.type === 'declaration' && node.name === standard && node.value.bare === value.bare && !important;
    return findSibling(declaration, 'next', isWinner) ? SAFE : MEANS_OTHER;
  }
  return isPropertyAlias(name) || hasStandardTwin(declaration, standard, value.bare) ? SAFE : TURNS_ON;
}

/** A prefixed gradient names where it starts, and counts angles from the east. */
function startsWithGeometry({ children }: ValueFunction): boolean {
  const [[first] = []] = splitAtCommas(children);
  if (first?.type === 'number' || first?.name === 'calc') return true;
  return /^(?:top|right|bottom|left|center|circle|ellipse|cover|contain|(?:closest|farthest)-\w+)$/.test(
    first?.name ?? '',
  );
}

/** The declaration's value without the prefixes that value-no-vendor-prefix reports. */
function standardValueOf({ value }: Declaration): string {
  let text = value.uncommented;
  for (const { type, name, from, parent } of value.parsed.all.toReversed()) {
    if (type === 'string' || parent?.name === 'url' || !isPrefixedValue(name)) continue;
    text = text.slice(0, from) + text.slice(from + prefixOf(name).length);
  }
  return text.trim();
}

export function judgeValue(node: ValueNode, declaration: Declaration): Verdict {
  const isGradient = node.type === 'function' && node.name.endsWith('gradient');
  if (node.name === '-ms-flexbox' || (isGradient && startsWithGeometry(node))) return 'invalid';
  const { name } = declaration;
  const value = standardValueOf(declaration);
  if (isInvalid(name, value)) return 'invalid';
  if (stillNeedsPrefix(node.name) || isExported(declaration)) return STILL_NEEDED;
  if (isGradient && holdsUnknown(node.children[0]?.text ?? '')) return MEANS_OTHER;
  return isValueAlias(node.name) || hasStandardTwin(declaration, name, value) ? SAFE : TURNS_ON;
}

const bodyOf = ({ block }: AtRule | StyleRule, text: string): string =>
  text.slice(block?.start, block?.end).replace(/\s+/g, ' ');

/** `@document` and `@viewport` have left the standard. */
export function judgeAtRule(atRule: AtRule, text: string): Verdict {
  if (!isKeyframes(atRule)) return 'invalid';
  const isStandard = (node: ChildNode): node is AtRule =>
    node.type === 'at-rule' && node.name === 'keyframes' && node.prelude.bare === atRule.prelude.bare;
  if (findSibling(atRule, 'next', isStandard)) return SAFE;
  const earlier = findSibling(atRule, 'prev', isStandard, Infinity);
  if (earlier) return bodyOf(earlier, text) === bodyOf(atRule, text) ? SAFE : OVERRIDES;
  return prefixOf(atRule.name) === '-webkit-' ? SAFE : TURNS_ON;
}

/** For a pseudo-class or pseudo-element whose standard name is the same without the prefix. */
export function judgeSelector(rule: StyleRule, text: string): Verdict {
  const selector = withoutPrefixes(rule.selector.bare);
  const isTwin = (node: ChildNode): node is StyleRule =>
    node.type === 'rule' &&
    node.selector.bare.replace(/\s+/g, ' ') === selector &&
    bodyOf(node, text) === bodyOf(rule, text);
  return findSibling(rule, 'next', isTwin) ? SAFE : TURNS_ON;
}
