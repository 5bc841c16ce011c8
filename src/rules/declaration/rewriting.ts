// Edits that replace or remove whole declarations.
import { remove, type Edit } from '../../core/edit.js';
import { findComments } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';
import type { ChildNode, Declaration, Stylesheet } from '../../syntax/tree.js';

/** Whether the declaration is a hack, such as `*zoom: 1`, that only some browsers read. */
export const isHack = ({ start, property }: Declaration): boolean => start < property.start;

/** Whether it is all property and value: no comment, hack, nested block or Less `&:extend()` would be lost. */
export function isRewritable(declaration: Declaration, { text }: Stylesheet): boolean {
  if (declaration.block || isHack(declaration) || declaration.name === '&') return false;
  return findComments(text.slice(declaration.start, declaration.end), true).length === 0;
}

/** Removes declarations of one block, in source order. If the block ends without a semicolon, it still does. */
export function removeDeclarations(declarations: readonly Declaration[], sheet: Stylesheet): Edit[] {
  const edits = declarations.map((declaration) => removeWithSpace(declaration, sheet));
  const last = declarations.at(-1);
  if (!last || last.semicolon) return edits;
  const removed = new Set<ChildNode>(declarations);
  let kept = last.prev;
  while (kept && (kept.type === 'comment' || removed.has(kept))) kept = kept.prev;
  return kept?.semicolon ? [...edits, remove(span(kept.end - 1, kept.end))] : edits;
}

/** The space before it goes too, unless there is none to spare: at the start of a root, or after a `//` comment. */
function removeWithSpace({ start, end, before, parent, prev, next }: Declaration, { text }: Stylesheet): Edit {
  const endsLine = text[end] === '\n' || text[end] === '\r';
  if (!prev && parent.type === 'root') return remove(span(start, next?.start ?? end));
  if (prev?.type === 'comment' && prev.inline && !endsLine) return remove(span(start, end));
  return remove(span(start - before.length, end));
}
