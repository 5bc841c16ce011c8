// Finds, adds and removes the empty line in a gap between nodes.
import { insertBefore, replace, type Edit } from '../../core/edit.js';
import { span, type Token } from '../../syntax/span.js';

const EMPTY_LINES = /\r?\n(?:[\t\r ]*\n)+/;

export const hasEmptyLine = (gap: string): boolean => EMPTY_LINES.test(gap);

/** Only counts a line that holds no spaces either. */
export const hasBareEmptyLine = (gap: string): boolean => gap.includes('\n\n') || gap.includes('\n\r\n');

/** Doubles the gap's first line break. A gap without one gets two, at `fallback`. */
export function addEmptyLine(gap: Token, newline: string, fallback = gap.start): Edit {
  const lineBreak = gap.text.search(/\r?\n/);
  const at = lineBreak < 0 ? fallback : gap.start + lineBreak;
  return insertBefore(span(at, at), lineBreak < 0 ? newline + newline : newline);
}

export function removeEmptyLines(gap: Token, newline: string): Edit | undefined {
  const found = EMPTY_LINES.exec(gap.text);
  if (!found) return undefined;
  const start = gap.start + found.index;
  return replace(span(start, start + found[0].length), newline);
}
