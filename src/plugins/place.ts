// Turns the ways in which a plugin can point at code into a span of the file.
import type { Node } from 'postcss';
import { span, type Span } from '../syntax/span.js';
import type { Stylesheet } from '../syntax/tree.js';
import type { Place } from './api.js';

/** As PostCSS's `rangeBy` would place it, but without reading the node's text up to the index for each report. */
export function spanOf(place: Place, { text, lines }: Stylesheet, isFromFile: (node: Node) => boolean): Span {
  let { node } = place;
  while (node && !node.source?.start) node = node.parent as Node | undefined;
  if (!node?.source?.start) {
    const start = lines.offsetAt(place.start ?? { line: place.line ?? 1, column: 1 });
    return span(start, place.end ? lines.offsetAt(place.end) : start);
  }
  if (!isFromFile(node)) {
    const { start, end } = node.rangeBy(place as Parameters<Node['rangeBy']>[0]);
    return span(lines.offsetAt(start), lines.offsetAt(end));
  }

  const base = lines.offsetAt(node.source.start);
  const whole = span(base, node.source.end ? lines.offsetAt(node.source.end) + 1 : base + 1);
  const { word, index, endIndex = index === undefined ? undefined : index + 1 } = place;
  if (word) {
    const found = text.slice(whole.start, whole.end).indexOf(word);
    return found < 0 ? whole : span(base + found, base + found + word.length);
  }
  const inside = (offset: number) => base + (offset > 0 ? offset : 0);
  const [start, end] = [place.start, place.end].map((point) => (point?.line ? lines.offsetAt(point) : NaN));
  return span(
    Number.isFinite(start) ? Number(start) : inside(index ?? 0),
    Number.isFinite(end) ? Number(end) : typeof endIndex === 'number' ? inside(endIndex) : whole.end,
  );
}
