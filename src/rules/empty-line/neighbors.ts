// What a node comes after, as a reader sees it: a comment that shares a line with code belongs to that code.
import { isSingleLine, outerSpan } from '../../syntax/gaps.js';
import { memoizeByObject } from '../../syntax/object-memo.js';
import { span } from '../../syntax/span.js';
import type { ChildNode, Comment, Stylesheet } from '../../syntax/tree.js';

/** Whether it is a comment that starts on the same line as one of its neighbors. */
function isAttached({ type, start, prev, next }: ChildNode, { lines }: Stylesheet): boolean {
  if (type !== 'comment') return false;
  const line = lines.lineAt(start);
  return (!!prev && lines.lineAt(prev.start) === line) || (!!next && lines.lineAt(next.start) === line);
}

/** Finds the nearest sibling on one side that is not an attached comment. One search serves a whole run of comments. */
function neighborOn(side: 'prev' | 'next') {
  // By stylesheet, since a node has other neighbors after an edit.
  const knownIn = memoizeByObject<Stylesheet, Map<ChildNode, ChildNode | undefined>>(() => new Map());
  return (node: ChildNode, sheet: Stylesheet): ChildNode | undefined => {
    let found = node[side];
    if (found?.type !== 'comment') return found;
    const known = knownIn(sheet);
    const passed: ChildNode[] = [];
    while (found && isAttached(found, sheet)) {
      passed.push(found);
      found = known.has(found) ? known.get(found) : found[side];
    }
    for (const comment of passed) known.set(comment, found);
    return found;
  };
}

export const predecessor = neighborOn('prev');
const successor = neighborOn('next');

/** Whether the comment starts on the line on which something else ends, or right after an opening brace. */
export function trailsCode(comment: Comment, sheet: Stylesheet): boolean {
  if (!comment.prev) return comment.parent.type !== 'root' && !comment.before.includes('\n');
  const before = predecessor(comment, sheet);
  return !!before && isSingleLine(sheet.lines, span(outerSpan(sheet.text, before).end, comment.start + 1));
}

export function sharesLineWithCode(comment: Comment, sheet: Stylesheet): boolean {
  if (trailsCode(comment, sheet)) return true;
  const after = successor(comment, sheet);
  return !!after && isSingleLine(sheet.lines, span(comment.end, after.start + 1));
}

/** Whether nothing comes before the node in its block, except comments on the line of the opening brace. */
export function isFirstNested(node: ChildNode, sheet: Stylesheet): boolean {
  const { parent, prev } = node;
  if (parent.type === 'root') return false;
  if (!prev) return true;
  if (prev.type !== 'comment' || !isSingleLine(sheet.lines, span((parent.block ?? parent).start, prev.end)))
    return false;
  return (predecessor(node, sheet)?.type ?? 'comment') === 'comment';
}
