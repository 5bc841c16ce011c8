// Parses an edited text by parsing only the top-level nodes that the edit touches, and moving the rest over.
import { Lines, newlineOf } from './lines.js';
import { BOM, type Syntax } from './parse.js';
import { adopt, isClosed, parsePiece, shift } from './pieces.js';
import type { Root, Stylesheet } from './tree.js';

/**
 * The stylesheet of `source`, without PostCSS's tree; nothing if only a whole parse can tell. It takes over the nodes of
 * `old`, which must not be used again.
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
  if (growth) rest.forEach((node) => shift(node, growth));
  const root = adopt({ ...oldRoot, end: text.length, children: children.slice(0, first).concat(fresh, rest) });
  return { ...old, text, hasBom, lines: new Lines(text), newline: newlineOf(text), roots: [root], postcss: undefined };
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
