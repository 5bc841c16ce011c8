// Whether two properties can set the same thing, so that the later declaration overrides the earlier one.
import { lazy, memoize } from '../syntax/memo.js';
import { logicalGroupLines, shorthandLines } from './generated/longhands.js';
import { unprefixed } from './vendor.js';

const FLOW_SIDES: Readonly<Record<string, string>> = {
  before: 'block-start',
  after: 'block-end',
  start: 'inline-start',
  end: 'inline-end',
};

/** The standard name of a prefixed or legacy property. The specifications list few of these. */
const standardName = (name: string): string =>
  unprefixed(name)
    .replace(/^(?:page|column)-break-/, 'break-')
    .replace(/^border-radius-(top|bottom)(left|right)$/, 'border-$1-$2-radius')
    .replace(/logical-(width|height)$/, (_, size) => (size === 'width' ? 'inline-size' : 'block-size'))
    .replace(/(?<=^(?:margin|padding|border)-)(?:before|after|start|end)\b/, (side) => FLOW_SIDES[side] ?? side);

const isFlowRelative = (name: string): boolean => /\b(?:block|inline|start|end)\b/.test(name);

const rowsOf = (lines: string): string[][] => lines.split('\n').map((line) => line.split(' '));

const parts = lazy(() => new Map(rowsOf(shorthandLines).map(([name, ...rest]) => [name, rest])));

/** For each flow-relative longhand, the physical ones that it stands for in some writing mode. */
const twins = lazy(() => {
  const entries = rowsOf(logicalGroupLines).flatMap((group) => {
    const physical = group.filter((name) => !isFlowRelative(name));
    return group.filter(isFlowRelative).map((name) => [name, physical] as const);
  });
  return new Map(entries);
});

const expand = (name: string): string[] => parts().get(name)?.flatMap(expand) ?? [name];

/** The longhands that a property sets or resets, under their standard names. A longhand gives itself. */
export const longhandsOf = memoize((name) => expand(standardName(name)));

const longhandsOverlap = (a: string, b: string): boolean =>
  a === b || !!twins().get(a)?.includes(b) || !!twins().get(b)?.includes(a);

/** `all` resets everything else. */
const NOT_IN_ALL = new Set(['direction', 'unicode-bidi']);

/** Takes names in lower case, and custom properties as written. The answer holds for every writing mode. */
export function mayOverlap(a: string, b: string): boolean {
  if (a === b) return true;
  if (a.startsWith('--') || b.startsWith('--')) return false;
  if (a === 'all' || b === 'all') return !NOT_IN_ALL.has(a) && !NOT_IN_ALL.has(b);
  const others = longhandsOf(b);
  return longhandsOf(a).some((longhand) => others.some((other) => longhandsOverlap(longhand, other)));
}
