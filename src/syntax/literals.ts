// The stretches of code in which characters lose their meaning, for the rules that read raw text.
import { endOfLine, stepOver } from './scan.js';
import { partitionPoint } from './search.js';
import type { Part, Span, Token } from './span.js';
import type { Root } from './tree.js';

/** With its delimiters. */
interface Literal extends Part {
  readonly type: 'string' | 'comment';
}

/** Escapes and bare URLs are matched only to step over the quotes and slashes in them. */
const OPENER = /["']|\/[*/]|\\[^]|url\(\s*[^\s"')][^)]*\)/gi;

/** The strings and comments of a text, with `//` comments if the language has them. */
export function findLiterals(text: string, lineComments: boolean): Literal[] {
  const literals: Literal[] = [];
  OPENER.lastIndex = 0;
  for (let match; (match = OPENER.exec(text));) {
    const { 0: opener, index: from } = match;
    if (opener === '//' && !lineComments) OPENER.lastIndex--;
    else if (opener.length === 1 || opener[0] === '/') {
      const to = (OPENER.lastIndex = opener === '//' ? endOfLine(text, from) : stepOver(text, from));
      literals.push({ type: opener[0] === '/' ? 'comment' : 'string', from, to });
    }
  }
  return literals;
}

/** Of the last stretch that was asked about. */
const known = new WeakMap<Root, Span & { readonly literals: readonly Literal[] }>();

/** The kind of literal that the character at `offset` of the file is part of. */
export function literalAt(text: string, root: Root, offset: number): Literal['type'] | undefined {
  let stretch = known.get(root);
  if (!stretch || offset < stretch.start || offset >= stretch.end) {
    // No literal reaches into a top-level node from before it.
    const next = partitionPoint(root.children, ({ start }) => start <= offset);
    const [start, end] = [root.children[next - 1]?.start ?? root.start, root.children[next]?.start ?? root.end];
    known.set(root, (stretch = { start, end, literals: findLiterals(text.slice(start, end), root.lineComments) }));
  }
  const at = offset - stretch.start;
  const literal = stretch.literals[partitionPoint(stretch.literals, ({ to }) => to <= at)];
  return literal && literal.from <= at ? literal.type : undefined;
}

/** Where in the file a global pattern matches within a span. To the pattern, the span is the whole text. */
export function* matchesIn(text: string, within: Span, pattern: RegExp): Generator<Token> {
  for (const { 0: found, index } of text.slice(within.start, within.end).matchAll(pattern)) {
    const start = within.start + index;
    yield { start, end: start + found.length, text: found };
  }
}
