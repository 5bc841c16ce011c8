// Turns the ways in which a plugin can point at code into a span of the file.
import type { Node, Position } from 'postcss';
import { span, type Span } from '../syntax/span.js';
import type { Stylesheet } from '../syntax/tree.js';
import type { Place, Point } from './api.js';

export class Placer {
  constructor(
    private readonly sheet: Stylesheet,
    /** Whether to go by offsets. postcss-html miscounts the columns of a block's first line after a CRLF. */
    private readonly trustOffsets: boolean,
    /** False for a node that the plugin parsed from a text of its own. */
    private readonly isFromFile: (node: Node) => boolean,
  ) {}

  /** As PostCSS's `rangeBy` would place it, but without reading the node's text up to the index for each report. */
  spanOf(place: Place): Span {
    let { node } = place;
    while (node && !node.source?.start) node = node.parent;
    if (!node?.source?.start) {
      const start = this.at(place.start) ?? this.sheet.lines.startOf(place.line ?? 1);
      return span(start, this.at(place.end) ?? start);
    }
    if (this.isFromFile(node)) return this.within(this.extentOf(node.source.start, node.source.end), place);
    const { start, end } = node.rangeBy(place);
    return span(this.at(start) ?? 0, this.at(end) ?? 0);
  }

  private within(node: Span, place: Place): Span {
    const { word, index, endIndex = index === undefined ? undefined : index + 1 } = place;
    const inside = (offset: number) => node.start + (offset > 0 ? offset : 0);
    if (word) {
      const found = this.sheet.text.slice(node.start, node.end).indexOf(word);
      return found < 0 ? node : span(inside(found), inside(found + word.length));
    }
    const end = this.at(place.end) ?? (typeof endIndex === 'number' ? inside(endIndex) : node.end);
    return span(this.at(place.start) ?? inside(index ?? 0), end);
  }

  private extentOf(first: Position, last: Position | undefined): Span {
    const { lines, text } = this.sheet;
    const hasOffset = this.trustOffsets && 'offset' in first;
    const start = hasOffset ? first.offset : lines.offsetAt(first);
    if (!last) return span(start, start + 1);
    if (hasOffset && last.line === first.line) return span(start, start + last.column - first.column + 1);
    // PostCSS names a node's last character, but SugarSS the line break after it.
    const end = lines.offsetAt(last);
    return span(start, text[end] === '\n' ? end : end + 1);
  }

  private at(point: Point | undefined): number | undefined {
    const offset = point && this.sheet.lines.offsetAt(point);
    return point?.line && Number.isFinite(offset) ? offset : undefined;
  }
}
