// Where Stylelint marks a problem, when that is not simply the offending text. A place that is wrong is only ever a
// report's `stylelintAt`, so that a disable comment which works with Stylelint keeps working.
import type { Fragment } from '../syntax/fragment.js';
import { memoizeByObject } from '../syntax/object-memo.js';
import { part, span, type Part, type Span, type Token } from '../syntax/span.js';
import type { AtRule, Comment, Stylesheet } from '../syntax/tree.js';

/** For each offset in the text, that in the bare text, which lacks some of the comments. */
const offsetsInBare = memoizeByObject(({ text, bare, comments }: Fragment): Uint32Array => {
  const offsets = new Uint32Array(text.length + 1);
  const ends = new Map(comments.map(({ from, to }) => [from, to]));
  for (let at = 0, kept = 0; at <= text.length; at++, kept++) {
    for (let end; (end = ends.get(at)) && !bare.startsWith('/*', kept); at = end) offsets.fill(kept, at, end);
    offsets[at] = kept;
  }
  return offsets;
});

/** Where the part would stand without the comments that PostCSS drops from a value or prelude. */
export function driftedPlace(fragment: Fragment, at: Part): Part {
  if (fragment.bare.length >= fragment.text.length) return at;
  const offsets = offsetsInBare(fragment);
  return part(offsets[at.from] ?? at.from, offsets[at.to] ?? at.to);
}

/** Searching further for every problem would take quadratic time. */
const MAX_SEARCHED = 2000;

/** The first place from `start` on that reads as the token does: the token itself, or one before it. */
export function firstOccurrence({ text }: Stylesheet, start: number, token: Token): Span {
  const index = text.slice(start, start + MAX_SEARCHED).indexOf(token.text);
  return index < 0 ? token : span(start + index, start + index + token.text.length);
}

/** The comment as far as its parser says that it goes. */
export const asParsed = ({ start, end, lessEnd }: Comment): Span => span(start, lessEnd ?? end);

/** An at-rule's name as written, with its `@`. */
export const keywordOf = ({ start, head }: AtRule): Token => ({ start, end: head.end, text: `@${head.text}` });

export const withoutSemicolon = ({ start, end, semicolon }: AtRule): Span => span(start, semicolon ? end - 1 : end);
