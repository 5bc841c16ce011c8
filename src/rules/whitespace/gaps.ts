// Finds gaps: the stretches of whitespace, perhaps empty, beside a token.
import { endOfLine, skipSpace, skipSpaceBack, stepOver } from '../../syntax/scan.js';
import { tokenOf, type Token } from '../../syntax/span.js';

export type Side = 'before' | 'after';

export type Gaps = [Token, ...Token[]];

export const lastOf = (gaps: Gaps): Token => gaps.at(-1) ?? gaps[0];

export const gapAfter = (text: string, at: number): Token => tokenOf(text, at, skipSpace(text, at));

export const gapBefore = (text: string, at: number): Token => tokenOf(text, skipSpaceBack(text, at), at);

export const breaksLine = (gap: Token): boolean => gap.text.includes('\n');

export const isOpen = (gap: Token): boolean => gap.text !== '';

export const leadsToLineComment = (text: string, gap: Token): boolean => text.startsWith('//', gap.end);

/** The gap on the far side of the comment that this one leads to, if it leads to one. */
export function gapPastComment(text: string, gap: Token): Token | undefined {
  if (text[gap.end] !== '/') return undefined;
  if (leadsToLineComment(text, gap)) return gapAfter(text, endOfLine(text, gap.end));
  return text[gap.end + 1] === '*' ? gapAfter(text, stepOver(text, gap.end)) : undefined;
}

/** All gaps from `at` to the next code: one more than there are comments. */
export function gapsToCode(text: string, at: number): Gaps {
  const gaps: Gaps = [gapAfter(text, at)];
  for (let gap = gapPastComment(text, gaps[0]); gap; gap = gapPastComment(text, gap)) gaps.push(gap);
  return gaps;
}

/** The last gap from `at` to the next code, or an earlier one that `stopsAt` chooses. */
export function gapPastComments(text: string, at: number, stopsAt?: (gap: Token) => boolean): Token {
  for (let gap = gapAfter(text, at), next; ; gap = next) {
    next = stopsAt?.(gap) ? undefined : gapPastComment(text, gap);
    if (!next) return gap;
  }
}

/** The offset of the character before `at`, where a CRLF counts as one. */
export const characterBefore = (text: string, at: number): number => (text.endsWith('\r\n', at) ? at - 2 : at - 1);
