// Styled text that knows its width. All that the dashboard shows is made by `span`, which escapes it.
import picocolors from 'picocolors';
import { printable } from '../../report/printable.js';
import { widthOf } from '../../report/width.js';
import { memoize } from '../../syntax/memo.js';

/** The terminal's own sixteen colors, so that the user's theme applies. */
const { bgBlue, blue, bold, cyan, dim, green, inverse, magenta, red, underline, whiteBright, yellow } =
  picocolors.createColors(true);

const STYLES = {
  plain: (text: string) => text,
  dim,
  bold,
  error: red,
  warning: yellow,
  good: green,
  accent: cyan,
  active: (text: string) => bold(cyan(text)),
  // The theme's own two colors, which are the only pair that is sure to stand out.
  tab: (text: string) => bold(inverse(text)),
  badge: (text: string) => bold(inverse(cyan(text))),
  selected: (text: string) => bgBlue(whiteBright(text)),
  marked: (text: string) => bold(underline(text)),
  keyword: magenta,
  selector: blue,
  literal: yellow,
};

export type Style = keyof typeof STYLES;

export interface Span {
  readonly text: string;
  readonly style: Style;
  readonly width: number;
}

export type Line = readonly Span[];

const measure = memoize(widthOf, 2048);

export function span(text: string, style: Style = 'plain'): Span {
  // A text that was cut by its length may start or end in half a character.
  const safe = printable(text.replace(/^[\uDC00-\uDFFF]|[\uD800-\uDBFF]$/g, ''));
  return { text: safe, style, width: measure(safe) };
}

/** A run of one of our own characters, each a column wide. */
export function repeat(char: string, count: number, style: Style = 'plain'): Span {
  const width = Math.max(0, count);
  return { text: char.repeat(width), style, width };
}

export const number = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export const lineWidth = (line: Line): number => line.reduce((sum, { width }) => sum + width, 0);

export const restyle = (line: Line, style: Style): Line => line.map((each) => ({ ...each, style }));

export const joined = (parts: readonly Line[], gap: number): Line =>
  parts.filter((part) => part.length).flatMap((part, i) => (i ? [repeat(' ', gap), ...part] : part));

const graphemes = new Intl.Segmenter();

/** The longest start of a printable text that fits. */
function head(text: string, width: number): string {
  if (!/[^ -~]/.test(text.slice(0, width + 1))) return text.slice(0, Math.max(0, width));
  let used = 0;
  for (const { segment, index } of graphemes.segment(text))
    if ((used += measure(segment)) > width) return text.slice(0, index);
  return text;
}

/** Cuts off the end of a line that is too long. */
export function cut(line: Line, width: number): Line {
  if (lineWidth(line) <= width) return line;
  const kept: Span[] = [];
  let room = width - 1;
  for (const each of line) {
    if (room < 0) break;
    kept.push(each.width <= room ? each : span(`${head(each.text, room)}…`, each.style));
    room -= each.width;
  }
  return kept;
}

/** Cuts off the start, which is the lesser part of a path. */
export function cutStart(text: string, width: number): string {
  if (span(text).width <= width) return text;
  const reverse = (each: string) => Array.from(graphemes.segment(each), ({ segment }) => segment).reverse().join(''); // prettier-ignore
  return `…${reverse(head(reverse(printable(text)), width - 1))}`;
}

/** Exactly as wide as asked, with `right` at the far end. `left` gives way first. */
export function spread(left: Line, right: Line, width: number, filler = repeat(' ', 1)): Line {
  const end = cut(right, width);
  const start = cut(left, width - lineWidth(end) - Math.sign(end.length));
  return [...start, repeat(filler.text, width - lineWidth(start) - lineWidth(end), filler.style), ...end];
}

export const fit = (line: Line, width: number): Line => spread(line, [], width);

/** Breaks a text at its line ends, and at spaces where it can. */
export function wrap(text: string, width: number, style: Style = 'plain'): Line[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines: Line[] = [];
    let rest = printable(paragraph);
    do {
      const most = head(rest, Math.max(2, width)) || rest;
      const space = most.length < rest.length ? rest.lastIndexOf(' ', most.length) : -1;
      const end = space > 0 ? space : most.length;
      lines.push([span(rest.slice(0, end), style)]);
      rest = rest.slice(end).trimStart();
    } while (rest);
    return lines;
  });
}

export const paint = (line: Line, color: boolean): string =>
  line.map(({ text, style }) => (color && text ? STYLES[style](text) : text)).join('');
