// The edits from one text to another. Small ones leave the cursor, marks and folds where they are.
import { diffArrays } from 'diff';
import type { TextEdit } from '../core/edit.js';
import { editsBetween } from '../plugins/text-changes.js';

const LINES = /[^\n]*\n|[^\n]+/g;
const WORDS = /\w+|\s+|[^]/gu;

/** The time that a diff takes grows with the square of the differences. Past this many, a stretch is replaced whole. */
const LIMIT = { maxEditLength: 2000 };

/** Puts `to` in the place of `from`, which stands at the offset `at`. */
interface Hunk {
  at: number;
  from: string;
  to: string;
}

export function smallEdits(from: string, to: string): TextEdit[] {
  return narrow({ at: 0, from, to }, LINES)
    .flatMap((hunk) => narrow(hunk, WORDS))
    .flatMap(({ at, from, to }) => editsBetween(at, from, to));
}

/** The parts of a hunk in which its pieces differ. */
function narrow(whole: Hunk, piece: RegExp): Hunk[] {
  const parts = diffArrays(whole.from.match(piece) ?? [], whole.to.match(piece) ?? [], LIMIT);
  if (!parts) return [whole];
  const hunks: Hunk[] = [];
  let { at } = whole;
  let open: Hunk | undefined;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { at, from: '', to: '' }));
    if (open) open[added ? 'to' : 'from'] += text;
    if (!added) at += text.length;
  }
  return hunks;
}
