// Comma-separated lists, split without parsing, so that interpolation and broken selectors do no harm.
import { afterClosing, skipSpace, skipSpaceBack, stepOver } from './scan.js';
import { part, textPartOf, type Part, type TextPart } from './span.js';

/** What lies between the commas that are in no brackets, string or comment, with the space around it. */
export function betweenCommas(text: string): Part[] {
  if (!text.includes(',')) return [part(0, text.length)];
  const parts: Part[] = [];
  let from = 0;
  for (
    let at = 0;
    at < text.length;
    at = '([{'.includes(text.charAt(at)) ? afterClosing(text, at) : stepOver(text, at)
  ) {
    if (text[at] !== ',') continue;
    parts.push(part(from, at));
    from = at + 1;
  }
  parts.push(part(from, text.length));
  return parts;
}

/** The part without the space at its ends. */
export function trimmed(text: string, { from, to }: Part): TextPart {
  const start = Math.min(skipSpace(text, from), to);
  return textPartOf(text, start, skipSpaceBack(text, to, start));
}
