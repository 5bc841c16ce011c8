// Colors a line of a stylesheet by the look of it. The line may be cut, and its file need not parse.
import { span, type Line, type Span, type Style } from './text.js';

const TOKENS: readonly (readonly [RegExp, Style])[] = [
  [/\/\*.*?(?:\*\/|$)|(?<![:(])\/\/.*/, 'dim'],
  [/"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|(?<=url\()[^"')]+/, 'good'],
  [/@[\w-]+|!\s*important/, 'keyword'],
  [/(?<=(?:^|[{;(])\s*)[$\w-]+(?=\s*:(?:\s|[^{]*?(?:[;}]|$)))/, 'accent'],
  [/(?<=(?:^|[{};])\s*)[^\s@{};/][^{};/]*(?=\{)|(?<=^\s*)[.#&:[][^{};/]*,$/, 'selector'],
  [/#[\da-fA-F]{3,8}\b|-?\d*\.?\d+[a-zA-Z%]*/, 'literal'],
  [/[\w-]+/, 'plain'],
];

const TOKEN = new RegExp(TOKENS.map(([{ source }]) => `(${source})`).join('|'), 'g');

/** `inComment` says that a comment is open where the line starts. */
export function highlight(text: string, inComment = false): Line {
  const close = text.indexOf('*/');
  const start = !inComment ? 0 : close < 0 ? text.length : close + 2;
  const spans: Span[] = [span(text.slice(0, start), 'dim')];
  const code = text.slice(start);
  let at = 0;
  for (const match of code.matchAll(TOKEN)) {
    const style = TOKENS.find((_, i) => match[i + 1] !== undefined)?.[1];
    if (style === 'plain') continue;
    spans.push(span(code.slice(at, match.index)), span(match[0], style));
    at = match.index + match[0].length;
  }
  return [...spans, span(code.slice(at))];
}
