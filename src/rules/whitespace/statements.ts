import { isPlainDeclaration } from '../../css/dialect.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import type { SpacingCheck } from './check.js';
import { gapAfter } from './gaps.js';

/** Whether the declaration is still one after compiling. One at the top of a file can only be a preprocessor's. */
export function isCssDeclaration(declaration: Declaration): boolean {
  const { parent } = declaration;
  return (parent.type !== 'root' || parent.host !== 'file') && isPlainDeclaration(declaration);
}

/** Judges the line break between a statement and the next one. Comments between them count as part of the first. */
export function judgeNextLine(check: SpacingCheck, statement: AtRule | Declaration): void {
  let next = statement.next;
  while (next?.type === 'comment') next = next.next;
  if (next?.prev) check.judge(gapAfter(check.text, next.prev.end), statement.end);
}
