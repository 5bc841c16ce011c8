// Parses a text a few top-level nodes at a time. The syntax must be one in which a `}` or `;` at the top level ends all
// context.
import { Lines, newlineOf } from './lines.js';
import { BOM, ParseError, parseStylesheet, type Syntax } from './parse.js';
import { afterClosing } from './scan.js';
import type { Span } from './span.js';
import type { ChildNode, Root, Stylesheet } from './tree.js';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** PostCSS's tree of a piece this long is dropped before the garbage collector has to move it. */
const PIECE_LENGTH = 16_384;

/**
 * The stylesheet of a long text, in half the memory, since PostCSS's tree of it never exists as a whole. Nothing if
 * only a whole parse can tell.
 */
export function parseInPieces(source: string, syntax: Syntax, directivePrefix?: string): Stylesheet | undefined {
  const hasBom = source.startsWith(BOM);
  const text = hasBom ? source.slice(1) : source;
  const empty = parseStylesheet('', syntax, undefined, directivePrefix);
  const children: ChildNode[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = endOfPiece(text, start);
    let nodes = parsePiece(text.slice(start, end), syntax, empty.directivePrefix, end < text.length);
    // A brace in a comment or URL may have misled the search.
    nodes ??= parsePiece(text.slice(start, (end = text.length)), syntax, empty.directivePrefix, false);
    if (!nodes) return undefined;
    for (const node of nodes) {
      shift(node, start);
      children.push(node);
    }
  }
  const root = adopt({ ...(empty.roots[0] as Root), end: text.length, children });
  return {
    ...empty,
    text,
    hasBom,
    lines: new Lines(text),
    newline: newlineOf(text),
    roots: [root],
    postcss: undefined,
  };
}

function endOfPiece(text: string, start: number): number {
  let end = start;
  while (end < Math.min(start + PIECE_LENGTH, text.length)) {
    const open = text.indexOf('{', end);
    end = open < 0 ? text.length : afterClosing(text, open);
  }
  return end;
}

export const isClosed = (node: ChildNode): boolean =>
  node.type !== 'comment' && (node.semicolon || node.block !== undefined);

/** Nothing if the piece does not parse on its own, or would run on into the text after it. */
export function parsePiece(
  piece: string,
  syntax: Syntax,
  directivePrefix: string,
  isFollowed: boolean,
): readonly ChildNode[] | undefined {
  if (/^[\uFEFF\uFFFE]/.test(piece)) return undefined;
  try {
    const nodes = parseStylesheet(piece, syntax, undefined, directivePrefix).roots[0]?.children ?? [];
    const last = nodes.at(-1);
    return !isFollowed || (last?.end === piece.length && isClosed(last)) ? nodes : undefined;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

function move(span: Mutable<Span> | undefined, by: number): void {
  if (!span) return;
  span.start += by;
  span.end += by;
}

export function shift(node: ChildNode, by: number): void {
  move(node, by);
  if (node.type === 'comment') return move(node.content, by);
  move(node.block, by);
  if (node.type === 'rule') move(node.selector, by);
  else if (node.type === 'at-rule') {
    move(node.head, by);
    move(node.prelude, by);
  } else {
    move(node.property, by);
    move(node.value, by);
    move(node.important, by);
  }
  for (let child = node.children[0]; child; child = child.next) shift(child, by);
}

export function adopt(root: Root): Root {
  root.children.forEach((node: Mutable<ChildNode>, i, all) => {
    node.parent = root;
    node.prev = all[i - 1];
    node.next = all[i + 1];
  });
  return root;
}
