// A line of source, cut to fit a terminal, with the columns that a problem takes in it.
import type { Range } from '../core/problem.js';
import type { Lines } from '../syntax/lines.js';
import { printable } from './printable.js';
import { widthOf } from './width.js';

export interface Excerpt {
  readonly text: string;
  /** The terminal columns before the underline. */
  readonly indent: number;
  /** The terminal columns of the underline: at least one. */
  readonly length: number;
}

const show = (text: string): string => printable(text.replaceAll('\t', '    '));

/** The first line of the range. Its cost does not depend on the length of that line, which may be a whole file. */
export function excerpt(lines: Lines, { line, column, endLine = line, endColumn }: Range, width: number): Excerpt {
  const source = lines.textOf(line);
  const start = Math.min(column - 1, source.length);
  const end = Math.max(start, endLine > line ? source.length : (endColumn ?? column + 1) - 1);
  const cut = (from: number, to: number) => show(source.slice(boundary(source, from), boundary(source, to)));

  // Tabs and wide characters take more room than their number says, so the window shrinks until it fits.
  for (let room = width; ; room = Math.floor(room * 0.85)) {
    const lead = Math.max(room >> 2, room - (source.length - start));
    const from = Math.max(0, end <= room ? 0 : start - lead);
    const to = Math.min(from + room, source.length);
    const before = (from > 0 ? '…' : '') + cut(from, start);
    const marked = cut(start, Math.min(end, to));
    const text = before + marked + cut(Math.min(end, to), to) + (to < source.length ? '…' : '');
    if (widthOf(text) <= width || room < 8) {
      return { text, indent: widthOf(before), length: Math.max(1, widthOf(marked)) };
    }
  }
}

/** Steps back from the middle of a surrogate pair. */
const boundary = (text: string, at: number): number => ((text.charCodeAt(at) & 0xfc00) === 0xdc00 ? at - 1 : at);
