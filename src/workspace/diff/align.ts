// Which lines of a new text come from an old one. It is worked out here so that no Git setting affects it.
import { diffArrays } from 'diff/lib/diff/array.js';
import { partitionPoint } from '../../syntax/search.js';

/** For each new line, the index of the old line that it is, or `ADDED`. Those indexes ascend. */
export type Origins = Int32Array;

export const ADDED = -1;

/** The exact algorithm takes time in the square of this. Larger changes are first cut up at their unique lines. */
const MAX_EDITS = 300;
const MAX_CUTS = 4;

/** The lines of a text, without their ends. */
export const linesOf = (text: string): string[] => text.split(text.includes('\r') ? /\r?\n/ : '\n');

/** As `align`, blind to spaces and tabs. */
export function alignLoosely(before: string, after: string): Origins {
  const unspaced = (text: string) => linesOf(text.replace(/[ \t]+/g, ''));
  return align(unspaced(before), unspaced(after), linesOf(after));
}

/** `written` holds the new lines with their indentation, which settles doubtful cases. */
export function align(before: readonly string[], after: readonly string[], written = after): Origins {
  const origins = new Int32Array(after.length).fill(ADDED);
  const textsOf = (lines: readonly string[], indexes: number[]) => indexes.map((i) => lines[i] ?? '');

  function alignStretch(oldFrom: number, oldTo: number, from: number, to: number, cuts: number): void {
    while (oldFrom < oldTo && from < to && before[oldFrom] === after[from]) origins[from++] = oldFrom++;
    while (oldFrom < oldTo && from < to && before[oldTo - 1] === after[to - 1]) origins[--to] = --oldTo;
    if (oldFrom === oldTo || from === to) return;
    // A line that the other side lacks cannot match, and without such lines most rewrites are small.
    const olds = indexesAmong(before, oldFrom, oldTo, new Set(after.slice(from, to)));
    const news = indexesAmong(after, from, to, new Set(before.slice(oldFrom, oldTo)));
    const [oldTexts, newTexts] = [textsOf(before, olds), textsOf(after, news)];
    const exact = commonLines(oldTexts, newTexts);
    const pairs = exact ?? (cuts < MAX_CUTS ? uniqueLinesInOrder(oldTexts, newTexts) : []);
    for (const [i, j] of pairs) {
      const [origin = 0, line = 0] = [olds[i], news[j]];
      origins[line] = origin;
      if (!exact) alignStretch(oldFrom, origin, from, line, cuts + 1);
      [oldFrom, from] = [origin + 1, line + 1];
    }
    if (!exact && pairs.length) alignStretch(oldFrom, oldTo, from, to, cuts + 1);
  }

  alignStretch(0, before.length, 0, after.length, 0);
  matchOwnBraces(after, origins);
  slideInsertions(after, written, origins);
  return origins;
}

function indexesAmong(lines: readonly string[], from: number, to: number, others: ReadonlySet<string>): number[] {
  const indexes: number[] = [];
  for (let at = from; at < to; at++) if (others.has(lines[at] ?? '')) indexes.push(at);
  return indexes;
}

type Pair = readonly [before: number, after: number];

function commonLines(before: string[], after: string[]): Pair[] | undefined {
  const runs = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!runs) return undefined;
  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of runs) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let left = count; left > 0; left--) pairs.push([i++, j++]);
  }
  return pairs;
}

/** The longest series of lines that each side has once, and in the same order. */
function uniqueLinesInOrder(before: readonly string[], after: readonly string[]): Pair[] {
  const [olds, news] = [uniqueIndexes(before), uniqueIndexes(after)];
  type Link = { readonly pair: Pair; readonly previous: Link | undefined };
  const tails: Link[] = [];
  for (const [line, j] of news) {
    const i = olds.get(line);
    if (i === undefined) continue;
    const length = partitionPoint(tails, ({ pair }) => pair[0] < i);
    tails[length] = { pair: [i, j], previous: tails[length - 1] };
  }
  const pairs: Pair[] = [];
  for (let link = tails.at(-1); link; link = link.previous) pairs.push(link.pair);
  return pairs.reverse();
}

function uniqueIndexes(lines: readonly string[]): Map<string, number> {
  const last = new Map(lines.map((line, i) => [line, i]));
  for (const [i, line] of lines.entries()) if (last.get(line) !== i) last.delete(line);
  return last;
}

/**
 * Added lines may close the block that they start in and open another, whose `}` is then taken for the old one. The old
 * `}` is the one that closes the old block.
 */
function matchOwnBraces(lines: readonly string[], origins: Origins): void {
  for (let at = origins.indexOf(ADDED); at >= 0; at = origins.indexOf(ADDED, at)) {
    for (let end = at, depth = 0; origins[at] === ADDED; at++) {
      while (origins[end] === ADDED) end++;
      const line = lines[at] ?? '';
      if (!depth && line === lines[end] && line.trim() === '}')
        [origins[at], origins[end]] = [origins[end] ?? ADDED, ADDED];
      else depth = Math.max(0, depth + line.split('{').length - line.split('}').length);
    }
  }
}

/**
 * When added lines end as the lines above them do, they can be read as starting further up. The best start is where a
 * block opens, so that an added rule is not taken for the tail of one rule and the head of the next.
 */
function slideInsertions(lines: readonly string[], written: readonly string[], origins: Origins): void {
  const depthOf = (at: number) => /^\s*(?=[^\s}])/.exec(written[at] ?? '')?.[0].length ?? Infinity;
  for (let start = origins.indexOf(ADDED), end = 0; start >= 0; start = origins.indexOf(ADDED, end)) {
    const floor = end;
    for (end = start; origins[end] === ADDED;) end++;
    let best = 0;
    for (let up = 1; start - up >= floor && lines[start - up] === lines[end - up]; up++) {
      if (depthOf(start - up) < depthOf(start - best)) best = up;
    }
    origins.copyWithin(end - best, start - best, start).fill(ADDED, start - best, end - best);
  }
}
