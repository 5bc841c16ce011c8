// What a node comes after, as a reader sees it: a comment that shares a line with code belongs to that code.
import { isSingleLine, outerSpan } from '../../syntax/gaps.js';
import type { ChildNode, Comment, Stylesheet } from '../../syntax/tree.js';

interface CodeAround {
  readonly before: ChildNode | undefined;
  readonly after: ChildNode | undefined;
}

const known = new WeakMap<ChildNode, CodeAround>();

/** The nearest siblings that are no comments. One search serves a whole run of comments. */
function codeAround(comment: Comment): CodeAround {
  let around = known.get(comment);
  if (around) return around;
  const run = [comment];
  let { prev: before, next: after } = comment;
  for (; before?.type === 'comment'; before = before.prev) run.push(before);
  for (; after?.type === 'comment'; after = after.next) run.push(after);
  around = { before, after };
  for (const each of run) known.set(each, around);
  return around;
}

/** Whether the comment starts on the line on which code ends, or right after an opening brace. */
export function trailsCode(comment: Comment, { text, lines }: Stylesheet): boolean {
  if (comment.before.includes('\n') && !comment.before.includes(';')) return false;
  if (!comment.prev) return comment.parent.type !== 'root';
  const { before } = codeAround(comment);
  return before !== undefined && lines.lineAt(outerSpan(text, before).end - 1) === lines.lineAt(comment.start);
}

export function sharesLineWithCode(comment: Comment, sheet: Stylesheet): boolean {
  if (trailsCode(comment, sheet)) return true;
  const { after } = codeAround(comment);
  return after !== undefined && sheet.lines.lineAt(comment.end - 1) === sheet.lines.lineAt(after.start);
}

/** The previous sibling, past the comments that start on the same line as one of their neighbors. */
export function predecessor(node: ChildNode, { lines }: Stylesheet): ChildNode | undefined {
  const onOneLine = (a: ChildNode, b: ChildNode | undefined) => b && lines.lineAt(a.start) === lines.lineAt(b.start);
  let { prev } = node;
  while (prev?.type === 'comment' && (onOneLine(prev, prev.next) || onOneLine(prev, prev.prev))) prev = prev.prev;
  return prev;
}

/** Whether nothing comes before the node in its block, except comments on the line of the opening brace. */
export function isFirstNested(node: ChildNode, { lines }: Stylesheet): boolean {
  const { parent } = node;
  if (parent.type === 'root') return false;
  if (!node.prev) return true;
  if (node.prev.type !== 'comment' || codeAround(node.prev).before) return false;
  return isSingleLine(lines, { start: parent.block?.start ?? parent.start, end: node.prev.end });
}
