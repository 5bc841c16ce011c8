// Parses an edited text by parsing only the top-level nodes that the edit touches, and moving the rest over.
import { Lines, newlineOf } from './lines.js';
import { BOM, ParseError, parseStylesheet, type Syntax } from './parse.js';
import type { Span } from './span.js';
import type { ChildNode, Root, Stylesheet } from './tree.js';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/**
 * The stylesheet of `source`, without PostCSS's tree; nothing if only a whole parse can tell. It takes over the nodes of
 * `old`, which must not be used again. The syntax must be one in which a `}` or `;` at the top level ends all context.
 */
export function reparse(old: Stylesheet, source: string, syntax: Syntax): Stylesheet | undefined {
  const hasBom = source.startsWith(BOM);
  const text = hasBom ? source.slice(1) : source;
  const [oldRoot] = old.roots as [Root];
  const { children } = oldRoot;
  const growth = text.length - old.text.length;
  const same = sameAtStart(old.text, text);
  const sameFrom = old.text.length - sameAtEnd(old.text, text, same);

  const first = children.findLastIndex((node) => node.end <= same && isClosed(node)) + 1;
  const last = children.findIndex((node, i) => i >= first && node.end > sameFrom && isClosed(node));
  const start = children[first - 1]?.end ?? 0;
  const end = (children[last]?.end ?? old.text.length) + growth;
  const fresh = parsePiece(text.slice(start, end), syntax, old.directivePrefix, last >= 0);
  if (!fresh) return undefined;

  const rest = last < 0 ? [] : children.slice(last + 1);
  for (const node of fresh) shift(node, start);
  if (growth) for (const node of rest) shift(node, growth);
  const root = adopt({ ...oldRoot, end: text.length, children: [...children.slice(0, first), ...fresh, ...rest] });
  return { ...old, text, hasBom, lines: new Lines(text), newline: newlineOf(text), roots: [root], postcss: undefined };
}

const isClosed = (node: ChildNode): boolean => node.type !== 'comment' && (node.semicolon || node.block !== undefined);

/** Nothing if the piece does not parse on its own, or would run on into the text after it. */
function parsePiece(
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

/** Comparing slices is far quicker than comparing characters, so the steps start large. */
function sameAtStart(a: string, b: string): number {
  let length = 0;
  for (let step = 4096; step; step >>= 4) {
    const limit = Math.min(a.length, b.length) - step;
    while (length <= limit && a.slice(length, length + step) === b.slice(length, length + step)) length += step;
  }
  return length;
}

function sameAtEnd(a: string, b: string, sameStart: number): number {
  const piece = (text: string, length: number, step: number) =>
    text.slice(text.length - length - step, text.length - length);
  let length = 0;
  for (let step = 4096; step; step >>= 4) {
    const limit = Math.min(a.length, b.length) - sameStart - step;
    while (length <= limit && piece(a, length, step) === piece(b, length, step)) length += step;
  }
  return length;
}

function move(span: Mutable<Span> | undefined, by: number): void {
  if (!span) return;
  span.start += by;
  span.end += by;
}

function shift(node: ChildNode, by: number): void {
  move(node, by);
  if (node.type === 'comment') return move(node.content, by);
  if (node.type === 'rule') move(node.selector, by);
  else if (node.type === 'at-rule') for (const span of [node.head, node.prelude]) move(span, by);
  else for (const span of [node.property, node.value, node.important]) move(span, by);
  move(node.block, by);
  for (const child of node.children) shift(child, by);
}

function adopt(root: Root): Root {
  root.children.forEach((node: Mutable<ChildNode>, i, all) => {
    node.parent = root;
    node.prev = all[i - 1];
    node.next = all[i + 1];
  });
  return root;
}
