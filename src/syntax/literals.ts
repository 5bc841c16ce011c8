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

const known = new WeakMap<Root, readonly Literal[]>();

/** The kind of literal that the character at `offset` of the file is part of. The first call scans the root. */
export function literalAt(text: string, root: Root, offset: number): Literal['type'] | undefined {
  let literals = known.get(root);
  if (!literals) known.set(root, (literals = findLiterals(text.slice(root.start, root.end), root.lineComments)));
  const at = offset - root.start;
  const literal = literals[partitionPoint(literals, ({ to }) => to <= at)];
  return literal && literal.from <= at ? literal.type : undefined;
}

/** Where in the file a global pattern matches within a span. To the pattern, the span is the whole text. */
export function* matchesIn(text: string, within: Span, pattern: RegExp): Generator<Token> {
  for (const { 0: found, index } of text.slice(within.start, within.end).matchAll(pattern)) {
    const start = within.start + index;
    yield { start, end: start + found.length, text: found };
  }
}
