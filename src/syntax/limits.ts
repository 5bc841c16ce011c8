/** How deep blocks, or the parentheses of one value, may nest. Deeper input would overflow the stack. */
export const MAX_DEPTH = 500;

/** The input is beyond what Hemline agrees to lint. The message says which limit it passed. */
export class LimitError extends Error {}

export function checkDepth(depth: number, what: string): void {
  if (depth > MAX_DEPTH) throw new LimitError(`${what} nest more than ${MAX_DEPTH} levels deep`);
}
