// A stylesheet's statements and the blocks that they stand in, from braces and semicolons alone. That is enough to tell
// what was renamed, and works for any language and for a text that does not parse.
import { Hash, VALUE } from '../../syntax/hash.js';
import { blank, findComments, stepOver } from '../../syntax/scan.js';

export interface Statement {
  /** The offset after its `{`, `}` or `;`. */
  readonly end: number;
  /** A hash of its text and of the blocks around it, blind to formatting; none if it is blank. */
  readonly hash: number | undefined;
  readonly opens: boolean;
  /** The `hash` of the block that it opens, or else stands in. */
  readonly block: number;
}

export function outline(source: string): Statement[] {
  const text = blank(source, findComments(source, true));
  const statements: Statement[] = [];
  const blocks: number[] = [];
  for (let start = 0, at = 0; at < text.length; at = stepOver(text, at)) {
    const char = text[at];
    if (char !== '{' && char !== '}' && char !== ';') continue;
    const hash = new Hash().number(blocks.at(-1) ?? 0).text(text, start, at, VALUE).value;
    const opens = char === '{';
    if (opens) blocks.push(hash);
    const isBlank = !text.slice(start, at).trim();
    statements.push({ end: (start = at + 1), hash: isBlank ? undefined : hash, opens, block: blocks.at(-1) ?? 0 });
    if (char === '}') blocks.pop();
  }
  return statements;
}
