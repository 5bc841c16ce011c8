// Rules see placeholders where a file has code that its parser cannot read. Nothing is said of those, or done to them.
import { lastIndexFrom, partitionPoint } from '../syntax/search.js';
import { span, type Span } from '../syntax/span.js';
import type { ChildNode, Stylesheet } from '../syntax/tree.js';
import type { Finding } from './problem.js';

/** The finding, tolerated if a mask has a part in it, and without its fix if that would write over one. */
export function awayFromMasks(finding: Finding, sheet: Stylesheet): Finding {
  const { masks = [], roots } = sheet;
  const touchesMask = (...spans: Span[]) => {
    const start = Math.min(...spans.map((each) => each.start));
    const end = Math.max(...spans.map((each) => each.end));
    return (masks[partitionPoint(masks, (mask) => mask.end <= start)]?.start ?? Infinity) < Math.max(end, start + 1);
  };
  const header = headerAt(roots[lastIndexFrom(roots, finding.start)]?.children ?? [], finding);
  // Between two duplicates, a mask may be the `else` that keeps them apart.
  if (touchesMask(finding, header ?? finding, finding.related ?? finding)) return { ...finding, tolerated: true };
  return finding.edits && touchesMask(...finding.edits) ? { ...finding, edits: undefined } : finding;
}

/** The innermost statement at the offset, without its block. A property's name does not depend on its value. */
function headerAt(nodes: readonly ChildNode[], { start: offset, end }: Span): Span | undefined {
  const node = nodes[lastIndexFrom(nodes, offset)];
  if (!node || offset >= node.end) return undefined;
  if (node.type === 'declaration' && end <= node.property.end) return node.property;
  if (node.type === 'comment' || !node.block) return node;
  return offset > node.block.start ? headerAt(node.children, span(offset, end)) : span(node.start, node.block.start);
}
