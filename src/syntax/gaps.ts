// What lies between nodes: space, and semicolons that end nothing.
import type { Lines } from './lines.js';
import { skipSpace } from './scan.js';
import { span, tokenOf, type Span, type Token } from './span.js';
import type { ChildNode, Container } from './tree.js';

/** The node's span, with the stray semicolon that PostCSS counts as part of the style rule before it. */
export function outerSpan(text: string, node: ChildNode): Span {
  if (node.type !== 'rule') return node;
  const after = skipSpace(text, node.end);
  return text[after] === ';' ? span(node.start, after + 1) : node;
}

/** From the outer end of the previous sibling, or the start of the block, to the node. */
export function leadingGap(text: string, { start, before, prev }: ChildNode): Token {
  if (prev?.type === 'rule' && before.includes(';')) return tokenOf(text, outerSpan(text, prev).end, start);
  return { start: start - before.length, end: start, text: before };
}

/** From the outer end of the last child to the closing brace, or to the end of the root. */
export function closingGap(text: string, container: Container): Token {
  const last = container.children.at(-1);
  const block = container.type === 'root' ? undefined : container.block;
  const inside = block?.braced ? span(block.start + 1, block.end - 1) : (block ?? container);
  return tokenOf(text, last ? outerSpan(text, last).end : inside.start, inside.end);
}

export const isSingleLine = (lines: Lines, { start, end }: Span): boolean =>
  end <= lines.startOf(lines.lineAt(start) + 1);
