// Pairs the problems of two versions of a file. Each problem of the base accounts for one problem of today at most.
import { offenceOf } from '../../core/identity.js';
import type { Problem } from '../../core/problem.js';
import { Lines } from '../../syntax/lines.js';
import { ADDED, alignLoosely, type Origins } from './align.js';
import { outline } from './outline.js';

export interface Linted {
  /** Without a byte-order mark. */
  readonly text: string;
  /** In order of position. */
  readonly problems: readonly Problem[];
}

export interface Unpaired {
  readonly fixed: Set<Problem>;
  readonly added: Set<Problem>;
}

type Key = (problem: Problem) => string;

/** Identity decides how many problems are new. Lines only say which those are, when several are alike. */
export function pairProblems(before: Linted, after: Linted, origins: Origins): Unpaired {
  const left = { fixed: new Set(before.problems), added: new Set(after.problems) };
  const onOldLine: Key = ({ identity, line }) => `${identity} ${line - 1}`;
  const fromOldLine =
    (by: Origins): Key =>
    ({ identity, line }) =>
      `${identity} ${by[line - 1]}`;
  const anywhere: Key = ({ identity, text }) => identity ?? text;

  pairBy(left, onOldLine, fromOldLine(origins));
  if (!left.fixed.size || !left.added.size) return left;

  const loose = alignLoosely(before.text, after.text);
  pairBy(left, onOldLine, fromOldLine(loose));
  pairBy(
    left,
    anywhere,
    anywhere,
    [...left.added].filter(({ line }) => loose[line - 1] !== ADDED),
  );
  pairBy(left, anywhere, anywhere);
  if (left.fixed.size && left.added.size) pairInRenamedBlocks(left, before, after, loose);
  return left;
}

function pairBy(
  left: Unpaired,
  oldKey: Key,
  newKey: Key,
  news: Iterable<Problem> = left.added,
  olds: Iterable<Problem> = left.fixed,
): void {
  const waiting = new Map<string, Problem[]>();
  for (const problem of [...olds].reverse()) {
    const key = oldKey(problem);
    const alike = waiting.get(key);
    if (alike) alike.push(problem);
    else waiting.set(key, [problem]);
  }
  for (const problem of news) {
    const old = waiting.get(newKey(problem))?.pop();
    if (!old) continue;
    left.fixed.delete(old);
    left.added.delete(problem);
  }
}

/**
 * Editing a selector, or wrapping rules in an at-rule, changes the context of all that is inside. A problem there stays
 * the same one if it has kept its place and its old block is gone. Were that block still there, the problem would have
 * been fixed in one place and made in another.
 */
function pairInRenamedBlocks(left: Unpaired, before: Linted, after: Linted, origins: Origins): void {
  const offence: Key = ({ identity, text }) => (identity ? offenceOf(identity) : text);
  const offences = new Set([...left.added].map(offence));
  const candidates = [...left.fixed].filter((problem) => offences.has(offence(problem)));
  if (!candidates.length) return;

  const lines = new Lines(before.text);
  const kept = new Set(origins);
  const oldPlaces = placesOf(Array.from({ length: lines.count }, (_, line) => (kept.has(line) ? line : ADDED)));
  const newPlaces = placesOf([...origins]);
  const at =
    (places: string[]): Key =>
    (problem) =>
      `${offence(problem)} ${places[problem.line - 1]}`;
  pairBy(left, at(oldPlaces), at(newPlaces), left.added, inLostBlocks(candidates, lines, before.text, after.text));
}

/** A name for each line's place that both versions agree on: the old line that it is, or the one that it follows. */
function placesOf(oldLines: readonly number[]): string[] {
  let previous = ADDED;
  return oldLines.map((line) => (line === ADDED ? `after ${previous}` : `at ${(previous = line)}`));
}

function inLostBlocks(problems: readonly Problem[], lines: Lines, before: string, after: string): Problem[] {
  const statements = outline(before);
  const lost = new Map<number, number>();
  for (const { opens, block } of statements) if (opens) lost.set(block, (lost.get(block) ?? 0) + 1);
  for (const { opens, block } of outline(after)) if (opens) lost.set(block, (lost.get(block) ?? 0) - 1);
  let at = 0;
  return problems.filter((problem) => {
    while ((statements[at]?.end ?? Infinity) <= lines.offsetAt(problem)) at++;
    return (lost.get(statements[at]?.block ?? 0) ?? 0) > 0;
  });
}
