// Finds punctuation in raw text. Unlike a parser, this copes with whatever a preprocessor allows around it.
import { endOfLine, stepOver } from '../../syntax/scan.js';
import type { Span } from '../../syntax/span.js';

/** Where a sign must stand to count. A call lasts from a parenthesis after a letter until all parentheses are closed. */
type Where = 'anywhere' | 'in calls' | 'outside calls';

const LETTER = /[a-z]/i;

/**
 * The offsets of any of the `signs` within a span, outside strings, comments and escapes. As in Stylelint, `//` hides the
 * rest of its line in any syntax.
 */
export function findSigns(source: string, { start, end }: Span, signs: string, where: Where = 'anywhere'): number[] {
  const text = source.slice(start, end);
  const found: number[] = [];
  let depth = 0;
  let inCall = false;
  for (let at = 0; at < text.length;) {
    const char = text.charAt(at);
    if (signs.includes(char) && (where === 'anywhere' || inCall === (where === 'in calls'))) found.push(start + at);
    if (char === '(') {
      depth++;
      inCall ||= LETTER.test(text.charAt(at - 1));
    } else if (char === ')' && --depth === 0) inCall = false;
    at = char === '/' && text[at + 1] === '/' ? endOfLine(text, at) : stepOver(text, at);
  }
  return found;
}
