// Decides which of a rule's problems each of its changes fixes. Plugins do not say, so it goes by where they lie.
import type { TextEdit } from '../core/edit.js';
import { skipSpace, skipSpaceBack } from '../syntax/scan.js';
import { partitionPoint } from '../syntax/search.js';
import type { Span } from '../syntax/span.js';

/** The start or the end of a problem. */
interface Edge<P> {
  readonly at: number;
  readonly problem: P;
}

/** The edits of each problem that has any, in ascending order. */
export function attribute<P extends Span>(
  changes: readonly TextEdit[][],
  problems: readonly P[],
  text: string,
): Map<P, TextEdit[]> {
  const edges = problems
    .flatMap((problem) => [problem.start, problem.end].map((at) => ({ at, problem })))
    .sort((a, b) => a.at - b.at);
  const fixes = new Map<P, Set<TextEdit[]>>();
  for (const change of changes.toSorted((a, b) => (a[0]?.start ?? 0) - (b[0]?.start ?? 0))) {
    for (const edit of change) {
      for (const problem of ownersOf(edit, edges, text, (each) => fixes.has(each)))
        fixes.set(problem, (fixes.get(problem) ?? new Set()).add(change));
    }
  }
  return new Map(Array.from(fixes, ([problem, own]) => [problem, [...own].flat().sort((a, b) => a.start - b.start)]));
}

/** Those that start in the edited text; else the first beside it that still lacks a fix; else the nearest. */
function ownersOf<P extends Span>(
  edit: Span,
  edges: readonly Edge<P>[],
  text: string,
  isFixed: (problem: P) => boolean,
): P[] {
  const first = firstFrom(edges, skipSpaceBack(text, edit.start));
  const near = edges.slice(first, firstFrom(edges, skipSpace(text, edit.end) + 1)).map(({ problem }) => problem);
  const inside = near.filter(({ start }) => edit.start <= start && start < edit.end);
  if (inside.length) return inside;
  const beside = near.find((problem) => !isFixed(problem)) ?? near[0];
  if (beside) return [beside];
  const [before, after] = [edges[first - 1], edges[first]];
  const isWithin = before && before.problem.end > edit.start;
  const nearest = before && (isWithin || !after || edit.start - before.at <= after.at - edit.end) ? before : after;
  return nearest ? [nearest.problem] : [];
}

/** The index of the first edge at or after the offset. */
const firstFrom = (edges: readonly { at: number }[], offset: number): number =>
  partitionPoint(edges, ({ at }) => at < offset);
