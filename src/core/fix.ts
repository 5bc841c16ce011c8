// Applies fixes. Edits that touch each other wait for the next pass, which sees the text that the first one left.
import { BOM } from '../syntax/parse.js';
import type { TextEdit } from './edit.js';
import { SYNTAX_ERROR, type Problem } from './problem.js';

/** Enough for any chain of rules that agree; rules that undo each other stop here. */
export const MAX_FIX_PASSES = 30;

/** Applies as many of the fixes as do not collide, earlier ones first. A byte-order mark stays. */
export function applyFixes(source: string, fixes: Iterable<readonly TextEdit[] | undefined>): string {
  const mark = source.startsWith(BOM) ? BOM : '';
  const text = source.slice(mark.length);
  const taken = new Uint8Array(text.length + 1);
  const accepted: TextEdit[] = [];
  for (const edits of fixes) {
    if (!edits || edits.some(({ start, end }) => taken.subarray(start, end + 1).includes(1))) continue;
    for (const edit of edits) {
      taken.fill(1, edit.start, edit.end + 1);
      accepted.push(edit);
    }
  }
  let result = mark;
  let copied = 0;
  for (const edit of accepted.sort((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export interface Checked {
  readonly problems: readonly Problem[];
}

const isBroken = ({ problems }: Checked): boolean => problems.some(({ rule }) => rule === SYNTAX_ERROR);

/**
 * Fixes and checks again until nothing changes, and returns the last text with its result. `pick` chooses the problems
 * to fix. A pass whose text no longer parses is thrown away, and so is one that only returns to an earlier text.
 */
export async function fixUntilSettled<Result extends Checked>(
  source: string,
  check: (text: string) => Result | Promise<Result>,
  pick: (result: Result) => readonly Problem[] = (result) => result.problems,
): Promise<{ text: string; result: Result }> {
  let text = source;
  let result = await check(text);
  const seen = new Map([[text, result]]);
  for (let pass = 0; pass < MAX_FIX_PASSES; pass++) {
    const next = applyFixes(
      text,
      pick(result).map(({ edits }) => edits),
    );
    // Stopping where a cycle begins means that a second run changes nothing.
    const earlier = seen.get(next);
    if (earlier) return { text: next, result: earlier };
    const nextResult = await check(next);
    if (isBroken(nextResult)) break;
    seen.set((text = next), (result = nextResult));
  }
  return { text, result };
}
