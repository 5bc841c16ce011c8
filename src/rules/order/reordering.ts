// The fix that all ordering rules share: it sorts one block, or as much of it as is safe.
import type { Edit } from '../../core/edit.js';
import type { Details } from '../../core/rule.js';
import type { Container, Stylesheet } from '../../syntax/tree.js';
import { conflictBetween, type Conflict } from './conflicts.js';
import { effectsOf, type Effects } from './effects.js';
import { rewrite, runsOf, type Statement, type Unit } from './units.js';

export const FIX_SAFETY =
  'It is unsafe to swap declarations that may override each other, to move code past a mixin or a nested rule that ' +
  'may set the same property, or to change which value of a variable is read. The safe fix sorts as far as it can ' +
  'without that. No fix moves a use before its definition, or code across a comment that disables a range.';

export interface Sorting {
  /** Gives the units in the order that the rule wants. */
  readonly sort: (units: readonly Unit[]) => Unit[];
  /** Whether every sorted statement gets a semicolon, the last of a block too. */
  readonly terminateAll?: boolean;
}

/** Moves each item towards the start for as long as it `passes` its neighbor. */
export function insertionSort<T>(items: readonly T[], passes: (item: T, neighbor: T) => boolean): T[] {
  const sorted: T[] = [];
  for (const item of items) sorted.splice(sorted.findLastIndex((neighbor) => !passes(item, neighbor)) + 1, 0, item);
  return sorted;
}

/** One way to arrange a run. */
interface Arrangement {
  readonly order: readonly Unit[];
  readonly details: { readonly fix: Edit | undefined; readonly unsafe: string | undefined };
}

/** Every problem carries the text of its block, so a huge block offers its fix on the first ones only. */
const MAX_FIXES = 50;

/** Make one when a block's first problem is found. */
export class Reordering {
  private readonly runs: Unit[][];
  private readonly arrangements = new Map<Unit[], Arrangement[]>();
  private readonly effects = new Map<Unit, Effects>();
  private offered = 0;

  constructor(
    container: Container,
    private readonly sheet: Stylesheet,
    private readonly sorting: Sorting,
  ) {
    this.runs = runsOf(container, sheet);
  }

  /** The safest fix that puts the statement before one that now precedes it. */
  fixFor(statement: Statement, earlier: Statement): Pick<Details, 'fix' | 'unsafe'> | undefined {
    const indexIn = (units: readonly Unit[], node: Statement) => units.findIndex(({ nodes }) => nodes.includes(node));
    if (++this.offered > MAX_FIXES) return undefined;
    const run = this.runs.find((units) => indexIn(units, statement) >= 0);
    if (!run) return undefined;
    let arrangements = this.arrangements.get(run);
    if (!arrangements) this.arrangements.set(run, (arrangements = this.arrange(run)));
    return arrangements.find(({ order }) => indexIn(order, statement) < indexIn(order, earlier))?.details;
  }

  /** The safe arrangement, and then the unsafe one if that goes further. */
  private arrange(run: Unit[]): Arrangement[] {
    const places = new Map(this.sorting.sort(run).map((unit, at) => [unit, at]));
    const sortUnless = (stops: (conflict: Conflict) => boolean | undefined) => {
      let met: Conflict | undefined;
      const order = insertionSort(run, (unit, neighbor) => {
        if ((places.get(unit) ?? 0) > (places.get(neighbor) ?? 0)) return false;
        const conflict = conflictBetween(this.effectsOf(neighbor), this.effectsOf(unit));
        if (conflict && stops(conflict)) return false;
        met ??= conflict;
        return true;
      });
      const fix = rewrite(run, order, this.sheet, this.sorting.terminateAll ?? false);
      return { order, details: { fix, unsafe: met?.reason } };
    };
    const furthest = sortUnless(({ breaks }) => breaks);
    return furthest.details.unsafe ? [sortUnless(() => true), furthest] : [furthest];
  }

  private effectsOf(unit: Unit): Effects {
    let effects = this.effects.get(unit);
    if (!effects) this.effects.set(unit, (effects = effectsOf(unit.nodes)));
    return effects;
  }
}
