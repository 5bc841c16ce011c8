// The shorthands that the project's version of Stylelint knows.
import type { RuleContext } from '../../core/rule.js';
import { LONGHANDS, OVERRIDDEN } from '../../css/shorthands.js';
import { memoize } from '../../syntax/memo.js';

type Table = ReadonlyMap<string, readonly string[]>;

export interface KnownShorthands {
  /** The longhands that each shorthand takes values for. */
  readonly longhands: Table;
  /** The properties that each shorthand overrides. */
  readonly overridden: Table;
  /** Every property that some shorthand overrides. */
  readonly overridable: ReadonlySet<string>;
}

const NEWER = /^(?:inset|gap|overflow|overscroll-behavior|font-synthesis|place-.*|scroll-.*|.*-block|.*-inline)$/;

const isLogical = (name: string): boolean => /-(?:block|inline|start|end)\b/.test(name);

/** For each behaviour, the pairs of shorthand and longhand that its versions do not know. */
const UNKNOWN_PAIRS = {
  'newer-shorthands-unknown': (shorthand: string) => NEWER.test(shorthand),
  'font-variant-and-thickness-unknown': (shorthand: string, longhand: string) =>
    shorthand === 'font-variant' || longhand === 'text-decoration-thickness',
  'contain-intrinsic-size-unknown': (shorthand: string) => shorthand === 'contain-intrinsic-size',
  'reset-properties-not-overridden': (shorthand: string, longhand: string) => isOnlyReset(shorthand, longhand),
  'logical-longhands-not-overridden': (shorthand: string, longhand: string) =>
    isLogical(longhand) && isOnlyReset(shorthand, longhand),
};

type TableBehaviour = keyof typeof UNKNOWN_PAIRS;

const BEHAVIOURS = Object.keys(UNKNOWN_PAIRS) as TableBehaviour[];

const isOnlyReset = (shorthand: string, longhand: string): boolean =>
  !LONGHANDS.get(shorthand)?.includes(longhand) || (shorthand === 'border' && /^border-\w+$/.test(longhand));

const tablesFor = memoize((followed): KnownShorthands => {
  const tests = BEHAVIOURS.filter((behaviour) => followed.includes(behaviour)).map((each) => UNKNOWN_PAIRS[each]);
  const reduce = (table: Table): Table =>
    new Map(
      [...table]
        .map(([name, all]) => [name, all.filter((each) => !tests.some((isUnknown) => isUnknown(name, each)))] as const)
        .filter(([, known]) => known.length),
    );
  const overridden = reduce(OVERRIDDEN);
  return { longhands: reduce(LONGHANDS), overridden, overridable: new Set([...overridden.values()].flat()) };
});

/** Whether the shorthand came so late in the project's major that problems with it are only tolerated. */
export const isToleratedShorthand = (name: string, follows: RuleContext['follows']): boolean =>
  name !== 'inset' && NEWER.test(name) && follows('newer-shorthands-tolerated');

/** One version always gives the same object. */
export const knownShorthands = (follows: RuleContext['follows']): KnownShorthands =>
  tablesFor(BEHAVIOURS.filter((behaviour) => follows(behaviour)).join());
