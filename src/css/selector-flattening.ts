// What a nested selector means to Sass and Less: its text, joined to that of each selector of its parent.
import { betweenCommas, trimmed } from '../syntax/comma-list.js';
import { parseSelector } from '../syntax/parse-selector.js';
import { afterClosing, stepOver } from '../syntax/scan.js';
import type { ComplexSelector } from '../syntax/selector.js';
import { part, type Part, type TextPart } from '../syntax/span.js';
import { closest, type Container, type StyleRule } from '../syntax/tree.js';
import { isPlainSelector } from './dialect.js';
import { isKeyframe } from './keyframes.js';
import { perSelector } from './nesting.js';

export interface FlatSelector {
  /** Without comments. */
  readonly text: string;
  /** The item of the rule's own list that it comes from, and the place of that item in the list. */
  readonly written: TextPart;
  readonly index: number;
}

/** Nested lists multiply, and `&&` doubles a text at each level. What lies past these limits goes unchecked. */
const MAX_SELECTORS = 1024;
const MAX_LENGTH = 4096;

const isStyleRule = (container: Container): container is StyleRule => container.type === 'rule';

/** The style rule that this one is nested in, through any at-rules. A step of an animation is nested in none. */
export const parentRule = (rule: StyleRule): StyleRule | undefined =>
  isKeyframe(rule) ? undefined : closest(rule, isStyleRule);

/** The items of the rule's list, found without parsing. Comments in them are turned into spaces. */
export function itemsOf({ selector: { uncommented } }: StyleRule): TextPart[] {
  return betweenCommas(uncommented).map((item) => trimmed(uncommented, item));
}

/** Each `&` that is in no string, comment or escape. */
export function ampersandsIn(text: string): Part[] {
  const found: Part[] = [];
  if (!text.includes('&')) return found;
  for (let at = 0; at < text.length; at = stepOver(text, at)) if (text[at] === '&') found.push(part(at, at + 1));
  return found;
}

/** `.a .b` for `.b` in `.a`, and `.a-b` for `&-b`. */
export function joinSelectors(parent: string, nested: string): string {
  const ampersands = ampersandsIn(nested);
  if (!ampersands.length) return `${parent} ${nested}`;
  return [...ampersands, undefined].map((each, i) => nested.slice(ampersands[i - 1]?.to, each?.from)).join(parent);
}

export const flatSelectorsOf: (rule: StyleRule) => readonly FlatSelector[] = perSelector((rule: StyleRule) => {
  const own = itemsOf(rule)
    .map((written, index) => ({ text: written.text, written, index }))
    .filter(({ text }) => text);
  const parent = parentRule(rule);
  if (!parent) return own;
  const parents = flatSelectorsOf(parent).slice(0, Math.ceil(MAX_SELECTORS / own.length));
  return own
    .flatMap((item) => parents.map(({ text }) => ({ ...item, text: joinSelectors(text, item.text) })))
    .filter(({ text }) => text.length <= MAX_LENGTH);
});

/**
 * Visits each selector that a plain rule compiles to, with the one that it is written as. Those in which a parent leaves
 * a placeholder, a mixin or interpolation are left out, unless `computed` is set.
 */
export function eachFlattened(
  rule: StyleRule,
  visit: (flat: ComplexSelector, written: ComplexSelector) => void,
  computed = false,
): void {
  const { list } = rule.selector.parsed;
  if (!parentRule(rule)) return list.forEach((written) => visit(written, written));
  for (const { text, index } of flatSelectorsOf(rule)) {
    const flat = computed || isPlainSelector(text) ? parseSelector(text).list[0] : undefined;
    const written = list[index];
    if (flat && written) visit(flat, written);
  }
}

/** The selector with letters in place of each `#{…}` or `@{…}`, so that it parses and its offsets hold. `&` stays. */
export function maskInterpolation(text: string): string {
  let masked = '';
  for (const { index } of text.matchAll(/[#@]\{/g)) {
    if (index < masked.length) continue;
    const inside = text.slice(index, afterClosing(text, index + 1));
    masked += text.slice(masked.length, index) + (inside.includes('&') ? '&' : '').padEnd(inside.length, 'x');
  }
  return masked + text.slice(masked.length);
}

/** Whether the rule has a block of Sass's nested properties, as in `font: { size: 1em }`. */
export const holdsNestedProperties = ({ selector }: StyleRule): boolean => selector.bare.endsWith(':');
