// Pairs the problems of two versions of a file. Each problem of the base accounts for one problem of today at most.
import { hasOwnContext, contentOf } from '../../core/identity.js';
import { SYNTAX_ERROR, type Problem } from '../../core/problem.js';
import type { Outcome } from '../../linter/contract.js';
import type { Warning } from '../../report/result.js';
import { lazy } from '../../syntax/memo.js';
import { ADDED, align, alignLoosely, linesOf, type Origins } from './align.js';
import { Outline } from './outline.js';

/** One version of a file, linted. */
export interface Side {
  /** The file's absolute path in that version. */
  readonly path: string;
  /** Without a byte-order mark. */
  readonly text: string;
  readonly outcome: Outcome;
}

export type Origin = NonNullable<Warning['movedFrom']>;

type Key = (problem: Problem) => string;

/** Why the outcome does not tell what problems its text has. It is printed after the text's name. */
export function whyUnknown({ problems, failure }: Outcome): string | undefined {
  if (failure !== undefined) return `cannot be checked (${failure})`;
  const error = problems.find(({ rule }) => rule === SYNTAX_ERROR);
  return error && `does not parse (line ${error.line})`;
}

/** Gives each of `news` the first of `olds` with the same key that is still free. */
export function* matchByKey<T>(
  olds: Iterable<T>,
  news: Iterable<T>,
  oldKey: (item: T) => string,
  newKey = oldKey,
): Generator<[old: T, current: T]> {
  const waiting = new Map<string, T[]>();
  for (const item of [...olds].reverse()) {
    const key = oldKey(item);
    const alike = waiting.get(key);
    if (alike) alike.push(item);
    else waiting.set(key, [item]);
  }
  for (const item of news) {
    const old = waiting.get(newKey(item))?.pop();
    if (old) yield [old, item];
  }
}

/** Some rules report one place once for each way of reading it, and a fix can add a way. Such repeats count as one. */
export const isRepeat = (problem: Problem, i: number, all: readonly Problem[]): boolean => {
  const previous = all[i - 1];
  return previous?.line === problem.line && previous.column === problem.column && previous.text === problem.text;
};

const distinctIn = (side: Side | undefined): Problem[] =>
  side?.outcome.problems.filter((...entry) => !isRepeat(...entry)) ?? [];

const byIdentity: Key = ({ identity, text }) => identity ?? text;
const byContent: Key = ({ identity, text }) => (identity ? contentOf(identity) : text);

/** It starts with the problems of equal identity paired. Either version may be missing. */
export class Pairing {
  /** The problems of the base, and those of today, that have no partner so far. */
  readonly fixed = new Set<Problem>();
  readonly added = new Set<Problem>();
  /** For today's problems whose partner is in another file. */
  readonly movedFrom = new Map<Problem, Origin>();
  /** The old problems that have moved to other files, and the problems of today that have come from there. */
  private readonly departed = new Set<Problem>();
  private readonly arrived: Problem[] = [];
  readonly oldOutline = lazy(() => new Outline(this.before?.text ?? ''));
  readonly newOutline = lazy(() => new Outline(this.after?.text ?? ''));
  private readonly origins = lazy(() => align(linesOf(this.before?.text ?? ''), linesOf(this.after?.text ?? '')));
  private readonly looseOrigins = lazy(() => alignLoosely(this.before?.text ?? '', this.after?.text ?? ''));

  constructor(
    readonly before: Side | undefined,
    readonly after: Side | undefined,
  ) {
    const isBaseUnknown = before && after && whyUnknown(before.outcome);
    for (const problem of distinctIn(after))
      if (!isBaseUnknown || this.isChanged(problem.line)) this.added.add(problem);
    if (isBaseUnknown || (after && whyUnknown(after.outcome))) return;
    for (const problem of distinctIn(before)) this.fixed.add(problem);
    this.pairByIdentity();
  }

  isChanged(line: number): boolean {
    return !this.before || this.origins()[line - 1] === ADDED;
  }

  get hasCandidates(): boolean {
    return this.fixed.size > 0 && this.added.size > 0;
  }

  /** Pairs one of today's problems with an old one, of this file or another. */
  pair(problem: Problem, old: Problem, owner: Pairing = this): void {
    owner.fixed.delete(old);
    if (owner !== this) {
      owner.departed.add(old);
      this.arrived.push(problem);
    }
    this.added.delete(problem);
    const source = owner.before?.path;
    if (source && source !== this.after?.path) this.movedFrom.set(problem, { source, line: old.line });
  }

  /** The pairing for another text of today's file, with the same moves between files. */
  withText(after: Side): Pairing {
    const next = new Pairing(this.before, after);
    for (const old of this.departed) next.fixed.delete(old);
    for (const [earlier, problem] of matchByKey(this.arrived, next.added, byIdentity)) {
      const origin = this.movedFrom.get(earlier);
      if (origin) next.movedFrom.set(problem, origin);
      next.added.delete(problem);
    }
    return next;
  }

  /** Identity decides how many problems are new. Lines only say which those are, when several are alike. */
  private pairByIdentity(): void {
    const onOldLine: Key = ({ identity, line }) => `${identity} ${line - 1}`;
    for (const origins of [this.origins, this.looseOrigins]) {
      if (!this.hasCandidates) return;
      this.pairBy(this.fixed, this.added, onOldLine, ({ identity, line }) => `${identity} ${origins()[line - 1]}`);
    }
    if (!this.hasCandidates) return;
    const onKeptLines = [...this.added].filter(({ line }) => this.looseOrigins()[line - 1] !== ADDED);
    this.pairBy(this.fixed, onKeptLines, byIdentity);
    this.pairBy(this.fixed, this.added, byIdentity);
  }

  /**
   * Editing a selector, or wrapping rules in an at-rule, changes the context of all that is inside. A problem there stays
   * the same one if it has kept its place and its old block is gone. Were that block still there, the problem would have
   * been fixed in one place and made in another.
   */
  pairInPlace(): void {
    if (!this.hasCandidates) return;
    const contents = new Set([...this.added].map(byContent));
    const candidates = [...this.fixed].filter(
      (problem) =>
        contents.has(byContent(problem)) &&
        (hasOwnContext(problem.identity ?? '') || this.oldOutline().hasExtraBlockAt(problem, this.newOutline())),
    );
    if (!candidates.length) return;

    const origins = this.looseOrigins();
    const kept = new Set(origins);
    const oldLines = Int32Array.from(linesOf(this.before?.text ?? ''), (_, line) => (kept.has(line) ? line : ADDED));
    const at = (lines: Origins): Key => {
      const places = placesOf(lines);
      return (problem) => `${byContent(problem)} ${places[problem.line - 1]}`;
    };
    this.pairBy(candidates, this.added, at(oldLines), at(origins));
  }

  private pairBy(olds: Iterable<Problem>, news: Iterable<Problem>, oldKey: Key, newKey?: Key): void {
    for (const [old, problem] of matchByKey(olds, news, oldKey, newKey)) this.pair(problem, old);
  }
}

/** A name for each line's place that both versions agree on: the old line that it is, or the one that it follows. */
function placesOf(oldLines: Origins): string[] {
  let previous = ADDED;
  return Array.from(oldLines, (line) => (line === ADDED ? `after ${previous}` : `at ${(previous = line)}`));
}
