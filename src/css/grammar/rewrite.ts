// A text with some of its parts replaced, and the way back from the new text to the old.
import { part, type Part, type TextPart } from '../../syntax/span.js';

/** The text with each part, in order and not overlapping, turned into its own `text`. */
export function rewrite(text: string, replacements: readonly TextPart[], within = part(0, text.length)): string {
  let result = '';
  let at = within.from;
  for (const replacement of replacements) {
    if (replacement.from < within.from || replacement.to > within.to) continue;
    result += text.slice(at, replacement.from) + replacement.text;
    at = replacement.to;
  }
  return result + text.slice(at, within.to);
}

/** The part of the old text that became a token of the new. A token inside a replacement stands for all of that. */
export function originOf(token: Part, replacements: readonly TextPart[]): Part {
  let growth = 0;
  for (const { from, to, text } of replacements) {
    if (token.from - growth < from) break;
    if (token.from - growth < from + text.length) return part(from, to);
    growth += text.length - (to - from);
  }
  return part(token.from - growth, token.to - growth);
}
