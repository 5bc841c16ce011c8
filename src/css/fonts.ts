// The font families in a value of `font` or `font-family`. The keywords are kept by hand, because the data packages
// do not tell a font's size and style from its name.
import type { TextPart } from '../syntax/span.js';
import type { Declaration } from '../syntax/tree.js';
import type { ValueNode } from '../syntax/value.js';
import { CSS_WIDE_KEYWORDS } from './css-wide.js';
import { isPlainValue } from './dialect.js';
import { KNOWN_UNITS } from './units.js';

/** The generic families and the CSS-wide keywords. In quotes, they would be names of fonts. */
export const FAMILY_KEYWORDS: ReadonlySet<string> = new Set([
  'serif', 'sans-serif', 'monospace', 'cursive', 'fantasy', 'system-ui', 'emoji', 'math', 'fangsong',
  'ui-serif', 'ui-sans-serif', 'ui-monospace', 'ui-rounded',
  ...CSS_WIDE_KEYWORDS,
]); // prettier-ignore

/** Each is a whole value of `font`. */
export const SYSTEM_FONTS: ReadonlySet<string> = new Set([
  'caption', 'icon', 'menu', 'message-box', 'small-caption', 'status-bar',
]); // prettier-ignore

/** The keywords by which single browsers name the platform's fonts. */
export const isVendorFont = (name: string): boolean =>
  /^(?:-apple-system(?:-[-\w]+)?|-(?:moz|webkit)-[-a-z]+|BlinkMacSystemFont)$/.test(name);

export const SIZE_KEYWORDS: ReadonlySet<string> = new Set([
  'xx-small', 'x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large', 'smaller', 'larger',
]); // prettier-ignore

const STYLE_KEYWORDS = new Set([
  'normal', 'none', 'italic', 'oblique', 'small-caps', 'bold', 'bolder', 'lighter',
  'ultra-condensed', 'extra-condensed', 'condensed', 'semi-condensed',
  'semi-expanded', 'expanded', 'extra-expanded', 'ultra-expanded',
]); // prettier-ignore

export interface FontFamily extends TextPart {
  /** As written, without quotes. */
  readonly name: string;
  readonly quoted: boolean;
  readonly first: ValueNode;
  readonly last: ValueNode;
}

/** The properties that name families. */
export const FONT_PROPERTIES: readonly string[] = ['font', 'font-family'];

/** The families that the declaration names, without those that variables and functions stand for. */
export function fontFamiliesOf({ value }: Declaration): FontFamily[] {
  const families: FontFamily[] = [];
  let open: FontFamily | undefined;
  for (const last of value.parsed.nodes) {
    if (last.text === ',' || last.type === 'string') open = undefined;
    if (!isNamePart(last)) continue;
    const first = open ? open.first : last;
    const text = value.text.slice(first.from, last.to);
    const quoted = first.type === 'string';
    const name = quoted ? first.name + text.slice(first.text.length) : text;
    if (open) families.pop();
    open = { from: first.from, to: last.to, text, name, quoted, first, last };
    families.push(open);
  }
  return families;
}

function isNamePart(node: ValueNode): boolean {
  if (node.type === 'separator' || node.type === 'function' || isLineHeight(node)) return false;
  if (node.type === 'number') return !isSize(node);
  // `math` is both a generic family and a size.
  if (node.text === 'math' && node.next && node.next.text !== ',') return false;
  const word = node.name.toLowerCase();
  return !STYLE_KEYWORDS.has(word) && !SIZE_KEYWORDS.has(word) && isPlainValue(word);
}

const isSize = ({ type, name }: ValueNode): boolean =>
  type === 'number' ? name === '' || KNOWN_UNITS.has(name) : SIZE_KEYWORDS.has(name);

function isLineHeight({ prev }: ValueNode): boolean {
  const size = prev?.text === '/' ? prev.prev : undefined;
  return size !== undefined && (size.type === 'function' || isSize(size) || !isPlainValue(size.text));
}

/** Whether the family is a keyword. */
export const isFamilyKeyword = ({ name, quoted }: FontFamily): boolean =>
  !quoted && FAMILY_KEYWORDS.has(name.toLowerCase());

/** Whether the declaration is one such as `font: menu`. */
export const usesSystemFont = ({ name, value }: Declaration): boolean =>
  name === 'font' && SYSTEM_FONTS.has(value.bare.toLowerCase());
