// Builds the tree of any value, with postcss-value-parser.
import parseWithLibrary, { type Node as LibraryNode } from 'postcss-value-parser';
import { checkDepth } from './limits.js';
import { Draft, type DraftTree } from './value-draft.js';

/** Parses `masked`, which is `text` with some comments blanked. The nodes quote `text`. */
export function parseAnyValue(text: string, masked: string): DraftTree {
  const all: Draft[] = [];

  function convert(nodes: LibraryNode[], parent: Draft | undefined, depth: number): Draft[] {
    checkDepth(depth, 'parentheses');
    const siblings: Draft[] = [];
    for (const node of nodes) {
      if (node.type === 'space' || node.type === 'comment') continue;
      const draft = draftOf(node, text, parent, siblings.at(-1));
      siblings.push(draft);
      all.push(draft);
      if (node.type === 'function') draft.children = convert(node.nodes, draft, depth + 1);
    }
    return siblings;
  }

  return { nodes: convert(parseWithLibrary(masked).nodes, undefined, 0), all };
}

function draftOf(
  node: Exclude<LibraryNode, { type: 'space' | 'comment' }>,
  source: string,
  parent: Draft | undefined,
  prev: Draft | undefined,
): Draft {
  const { value } = node;
  const from = node.type === 'div' ? source.indexOf(value, node.sourceIndex + node.before.length) : node.sourceIndex;
  const to = node.type === 'div' ? from + 1 : Math.min(node.sourceEndIndex, source.length);
  const type = node.type === 'div' ? 'separator' : node.type;
  const name = type === 'string' ? value : value.toLowerCase();
  const draft = new Draft(type, from, to, source.slice(from, to), name, parent, prev);
  const isBareUrl = parent?.name === 'url' && !prev;
  if (node.type === 'function') {
    draft.head = { from, to: from + value.length, text: value };
    draft.unclosed = node.unclosed ?? false;
  } else if (type === 'word' && !isBareUrl) draft.readNumber(value);
  return draft;
}
