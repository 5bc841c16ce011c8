// The units of CSS, and where a value uses them.
import { memoizeByObject } from '../syntax/object-memo.js';
import type { Part, TextPart } from '../syntax/span.js';
import type { Declaration } from '../syntax/tree.js';
import type { ParsedValue, ValueNode } from '../syntax/value.js';
import { isInUrl } from './functions.js';
import { unitsByType } from './generated/units.js';

/** The specified units of a type such as `length`, in lower case. */
export const unitsOf = (type: string): readonly string[] => unitsByType[type] ?? [];

/** Lengths that browsers once shipped and no specification has. */
const LEGACY_LENGTHS = ['vm', 'mozmm'];

/** In lower case. */
export const LENGTH_UNITS: ReadonlySet<string> = new Set([...unitsOf('length'), ...LEGACY_LENGTHS]);

/** In lower case, with `%`. */
export const KNOWN_UNITS: ReadonlySet<string> = new Set([...Object.values(unitsByType).flat(), ...LEGACY_LENGTHS, '%']);

/** A number as CSS's tokenizer finds it, so that `1px*2rem` holds two. */
export interface Quantity extends Part {
  readonly digits: TextPart;
  /** As written, without the `\9` or `\0` of an old browser hack; empty for a plain number. */
  readonly unit: TextPart;
  /** The node of the value that holds it. */
  readonly node: ValueNode;
}

const LETTER = String.raw`[a-z_]|[^\0-\x7f\s]|\\[^]`;
const NAME_CHARACTER = String.raw`(?:[-\d]|${LETTER})`;
const NAME = `(?:--|-?(?:${LETTER}))${NAME_CHARACTER}*`;
/** Names and hashes are matched only to step over their digits. */
const TOKEN = new RegExp(String.raw`([-+]?\d*\.?\d+(?:e[-+]?\d+)?)(%|${NAME})?|#${NAME_CHARACTER}+|${NAME}`, 'gi');

/** Every number of a value or prelude, in source order. Strings and `url()` hold none. */
export const quantitiesIn = memoizeByObject(({ all }: ParsedValue): readonly Quantity[] => {
  const quantities: Quantity[] = [];
  all.forEach((node) => addQuantities(node, quantities));
  return quantities;
});

function addQuantities(node: ValueNode, quantities: Quantity[]): void {
  const { text } = node.type === 'function' ? node.head : node;
  if (node.type === 'string' || !/\d/.test(text) || isInUrl(node)) return;
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(text));) {
    const { 1: digits, 2: suffix = '', index } = match;
    if (digits === undefined) continue;
    const unit = suffix.includes('\\') ? suffix.replace(/\\[09]/g, '') : suffix;
    const from = node.from + index;
    const middle = from + digits.length;
    const to = middle + unit.length;
    quantities.push({
      from,
      to,
      digits: { from, to: middle, text: digits },
      unit: { from: middle, to, text: unit },
      node,
    });
  }
}

/** Whether the declaration lists code points, in which `U+1F` only looks like a number with a unit. */
export const isUnicodeRange = ({ name, parent }: Declaration): boolean =>
  name === 'unicode-range' && parent.type === 'at-rule' && parent.name === 'font-face';
