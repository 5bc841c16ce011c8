// The edits that turn one text into another.
import { diffLines } from 'diff';
import type { TextEdit } from '../core/edit.js';
import { isSpaceAt } from '../syntax/scan.js';

/** Edits in ascending order, to apply together or not at all. */
export type EditGroup = TextEdit[];

/** The time that a diff takes grows with the square of the differences. */
const LIMIT = { maxEditLength: 3000 };

/** One edit, without what both texts start and end with. `from` stands at the offset `at`. */
export function editsBetween(at: number, from: string, to: string): EditGroup {
  const shorter = Math.min(from.length, to.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && from[head] === to[head]) head++;
  if (isInsidePair(from, head)) head--;
  while (head + tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  if (tail && isInsidePair(from, from.length - tail)) tail--;
  return [{ start: at + head, end: at + from.length - tail, text: to.slice(head, to.length - tail) }];
}

const isInsidePair = (text: string, at: number): boolean => (text.codePointAt(at - 1) ?? 0) > 0xffff;

/**
 * For a plugin that rewrites a whole file, as a formatter does. Lines that only look different are changes of their
 * own. All others make one change, since code may have moved between them.
 */
export function splitByLine(at: number, from: string, to: string): EditGroup[] {
  const hunks = from.includes('\n') && to.includes('\n') ? hunksOf(from, to) : undefined;
  if (!hunks) return [editsBetween(at, from, to)];
  const pieces = hunks.flatMap(pairLines);
  const isSubstantial = (piece: Hunk) => substanceOf(piece.from) !== substanceOf(piece.to);
  const mayHaveMoved = pieces.some(isSubstantial);
  const separate: EditGroup[] = [];
  const joint: EditGroup = [];
  for (const piece of pieces) {
    const edits = editsBetween(at + piece.at, piece.from, piece.to);
    const changesSemicolon = piece.from.split(';').length !== piece.to.split(';').length;
    if (mayHaveMoved && (changesSemicolon || isSubstantial(piece))) joint.push(...edits);
    else separate.push(edits);
  }
  return mayHaveMoved ? [...separate, joint] : separate;
}

const substanceOf = (text: string): string => text.replace(/[\s'";,0]/g, '').toLowerCase();

interface Hunk {
  at: number;
  from: string;
  to: string;
}

function hunksOf(from: string, to: string): Hunk[] | undefined {
  const parts = diffLines(from, to, LIMIT);
  if (!parts) return undefined;
  const hunks: Hunk[] = [];
  let at = 0;
  let open: Hunk | undefined;
  for (const { value, added, removed } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { at, from: '', to: '' }));
    if (open) open[added ? 'to' : 'from'] += value;
    if (!added) at += value.length;
  }
  return hunks;
}

/** Cuts a hunk at each line end before which both sides have said the same. */
function pairLines(hunk: Hunk): Hunk[] {
  const [olds = [], news = []] = [hunk.from, hunk.to].map((text) => text.split(/(?<=\n)/).reverse());
  const pieces: Hunk[] = [];
  let piece = { at: hunk.at, from: '', to: '' };
  let lead = 0;
  while (olds.length || news.length) {
    const [from = '', to = ''] = [
      lead <= 0 || !news.length ? olds.pop() : '',
      lead >= 0 || !olds.length ? news.pop() : '',
    ];
    piece.from += from;
    piece.to += to;
    lead += substanceOf(from).length - substanceOf(to).length;
    if (lead) continue;
    pieces.push(piece);
    piece = { at: piece.at + piece.from.length, from: '', to: '' };
  }
  return [...pieces, piece].filter(({ from, to }) => from !== to);
}

/**
 * Moves changes to a text that differs only in its spacing. If it differs in more, the syntax has dropped or rewritten
 * code, no place in it can be trusted, and there are no changes.
 */
export function transpose(changes: readonly EditGroup[], from: string, to: string): EditGroup[] {
  const places = new Uint32Array(from.length + 1);
  for (let i = 0, j = 0; i < from.length || j < to.length; places[i] = j) {
    if (from[i] === to[j]) [i, j] = [i + 1, j + 1];
    else if (isSpaceAt(from, i)) i++;
    else if (isSpaceAt(to, j)) j++;
    else return [];
  }
  const moved = (offset: number) => places[offset] ?? to.length;
  return changes.map((edits) => edits.map(({ start, end, text }) => ({ start: moved(start), end: moved(end), text })));
}
