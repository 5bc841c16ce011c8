// Small steps through raw text, for the places where a tree does not say where something is.
import { part, type Part } from './span.js';

/** CSS whitespace: space, tab, line feed, carriage return and form feed. */
export const isSpaceAt = (text: string, at: number): boolean => {
  const code = text.charCodeAt(at);
  return code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
};

/** The first offset from `at` on that holds no whitespace. */
export function skipSpace(text: string, at: number): number {
  // The first test spares most characters the call.
  while (text.charCodeAt(at) <= 32 && isSpaceAt(text, at)) at++;
  return at;
}

/** Where the whitespace that ends at `at` begins, but no earlier than `floor`. */
export function skipSpaceBack(text: string, at: number, floor = 0): number {
  while (at > floor && isSpaceAt(text, at - 1)) at--;
  return at;
}

/** The offset of the line break that follows `at`, or the end of the text. */
export function endOfLine(text: string, at: number): number {
  const feed = text.indexOf('\n', at);
  if (feed < 0) return text.length;
  return feed > at && text[feed - 1] === '\r' ? feed - 1 : feed;
}

/** The offset after the string, block comment or escape that starts at `at`; else `at + 1`. */
export function stepOver(text: string, at: number): number {
  const char = text[at];
  if (char === '\\') return at + 2;
  if (char === '/' && text[at + 1] === '*') {
    const close = text.indexOf('*/', at + 2);
    return close < 0 ? text.length : close + 2;
  }
  if (char !== '"' && char !== "'") return at + 1;
  for (let next = at + 1; next < text.length; next += text[next] === '\\' ? 2 : 1) {
    if (text[next] === char) return next + 1;
  }
  return text.length;
}

/** For each opening bracket: itself, its partner, and what `stepOver` steps over. */
const STOPS: Record<string, RegExp> = { '(': /[()"'\\/]/g, '[': /[[\]"'\\/]/g, '{': /[{}"'\\/]/g };

/** The offset after the bracket that closes the one at `open`, or the end of the text. */
export function afterClosing(text: string, open: number): number {
  const opener = text.charAt(open);
  const stops = STOPS[opener];
  if (!stops) return text.length;
  let depth = 0;
  for (stops.lastIndex = open; stops.test(text);) {
    const at = stops.lastIndex - 1;
    const char = text.charAt(at);
    if (char === opener) depth++;
    else if (!')]}'.includes(char)) stops.lastIndex = stepOver(text, at);
    else if (--depth === 0) return at + 1;
  }
  return text.length;
}

const BARE_URL = /url\(\s*[^\s"')][^)]*\)/iy;

/** The comments in a stretch of code, with `//` comments if the language has them. Strings and URLs hold none. */
export function findComments(text: string, lineComments: boolean): Part[] {
  const comments: Part[] = [];
  for (let at = 0, next; at < text.length; at = next) {
    BARE_URL.lastIndex = at;
    if (BARE_URL.test(text)) next = BARE_URL.lastIndex;
    else if (lineComments && text.startsWith('//', at)) comments.push(part(at, (next = endOfLine(text, at))));
    else if (text.startsWith('/*', at)) comments.push(part(at, (next = stepOver(text, at))));
    else next = stepOver(text, at);
  }
  return comments;
}

/** The text with each of the parts turned into spaces, so that all offsets still hold. */
export function blank(text: string, parts: readonly Part[]): string {
  let result = '';
  for (const { from, to } of parts) result += text.slice(result.length, from) + ' '.repeat(to - from);
  return result + text.slice(result.length);
}
