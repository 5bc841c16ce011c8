// The physical names of CSS (`left`, `width`, `vh`), and the flow-relative names that stand for them in a writing mode.
import { memoize } from '../syntax/memo.js';
import type { Direction, LanguageOptions } from './language-options.js';
import { BOX_SHORTHANDS, longhandForSide, SIDES } from './shorthands.js';

/** From physical names to flow-relative ones. A name maps to nothing where CSS has no counterpart. */
export type Mapping = ReadonlyMap<string, string | undefined>;

export interface Flow {
  /** From `left` to `inline-start`, and so on. */
  readonly sides: ReadonlyMap<string, string>;
  readonly isHorizontal: boolean;
  readonly properties: Mapping;
  readonly units: Mapping;
  /** The mapping of keywords for each property that has one. */
  readonly keywords: ReadonlyMap<string, Mapping>;
}

/** The project's writing mode, if it has declared one. */
export function declaredFlow({ directionality: { block, inline } = {} }: LanguageOptions): Flow | undefined {
  return block && inline && flowOf(`${block} ${inline}`);
}

/** The writing mode of English. Between them, its mappings hold every physical and every flow-relative name. */
export const defaultFlow = (): Flow => flowOf('top-to-bottom left-to-right' satisfies `${Direction} ${Direction}`);

const flowOf = memoize((directions): Flow => {
  const [blockStart = '', blockEnd = '', inlineStart = '', inlineEnd = ''] = directions.split(/ |-to-/);
  const sides = new Map([
    [blockStart, 'block-start'],
    [blockEnd, 'block-end'],
    [inlineStart, 'inline-start'],
    [inlineEnd, 'inline-end'],
  ]);
  const isHorizontal = inlineStart === 'left' || inlineStart === 'right';
  const axes: Axes = isHorizontal ? ['inline', 'block'] : ['block', 'inline'];
  return {
    sides,
    isHorizontal,
    properties: new Map([...sideProperties(sides), ...corners(sides, isHorizontal), ...axisProperties(axes)]),
    units: units(axes),
    keywords: keywords(sides, axes),
  };
});

type Sides = Flow['sides'];
type Axes = readonly [horizontal: string, vertical: string];
type Pair = readonly [physical: string, flowRelative: string];

const SIDE_PATTERNS = [...BOX_SHORTHANDS.values(), 'border-*'];

/** The shorthands for both sides of an axis, such as `margin-inline`. No physical property matches them. */
export const AXIS_SHORTHANDS: ReadonlySet<string> = new Set(
  SIDE_PATTERNS.flatMap((pattern) => ['block', 'inline'].map((axis) => pattern.replace('*', axis))),
);

const sideProperties = (sides: Sides): Pair[] =>
  SIDE_PATTERNS.flatMap((pattern) =>
    [...sides].map(([side, flowSide]): Pair => [longhandForSide(pattern, side), pattern.replace('*', flowSide)]),
  );

/** `start` or `end`. */
const edgeOf = (flowSide = ''): string => flowSide.slice(flowSide.indexOf('-') + 1);

/** A flow-relative corner names its block edge first. */
const corners = (sides: Sides, isHorizontal: boolean): Pair[] =>
  ['top-left', 'top-right', 'bottom-left', 'bottom-right'].map((corner) => {
    const edges = corner.split('-').map((side) => edgeOf(sides.get(side)));
    return [`border-${corner}-radius`, `border-${(isHorizontal ? edges : edges.reverse()).join('-')}-radius`];
  });

const axisProperties = ([x, y]: Axes): Pair[] => [
  ...['', 'min-', 'max-', 'contain-intrinsic-'].flatMap((kind): Pair[] => [
    [`${kind}width`, `${kind}${x}-size`],
    [`${kind}height`, `${kind}${y}-size`],
  ]),
  ...['overflow', 'overscroll-behavior'].flatMap((name): Pair[] => [
    [`${name}-x`, `${name}-${x}`],
    [`${name}-y`, `${name}-${y}`],
  ]),
];

const units = ([x, y]: Axes): Mapping =>
  new Map(
    ['v', 'sv', 'lv', 'dv', 'cq'].flatMap((box): Pair[] => [
      [`${box}w`, box + x.charAt(0)],
      [`${box}h`, box + y.charAt(0)],
    ]),
  );

function keywords(sides: Sides, [x, y]: Axes): Flow['keywords'] {
  const alongLine = (rename: (flowSide?: string) => string | undefined): Mapping =>
    new Map(['left', 'right'].map((side) => [side, x === 'inline' ? rename(sides.get(side)) : undefined]));
  const float = alongLine((flowSide) => flowSide);
  const align = alongLine(edgeOf);
  return new Map([
    ['clear', float],
    ['float', float],
    ['text-align', align],
    ['text-align-last', align],
    ['offset-anchor', sides],
    ['offset-position', sides],
    ['resize', new Map(Object.entries({ horizontal: x, vertical: y }))],
  ]);
}

/** The shorthands whose values go to physical sides or axes, with the pattern of their flow-relative counterparts. */
export const PHYSICAL_SHORTHANDS: ReadonlyMap<string, string> = new Map([
  ...BOX_SHORTHANDS,
  ['overflow', 'overflow-*'],
  ['overscroll-behavior', 'overscroll-behavior-*'],
]);

/** The values for the block and the inline axis that say the same as those of a physical shorthand. */
export function splitByAxis(shorthand: string, values: readonly string[], flow: Flow): [string, string] {
  const [first = '', second = first, third = first, fourth = second] = values;
  if (!BOX_SHORTHANDS.has(shorthand)) return flow.isHorizontal ? [second, first] : [first, second];
  const bySide = new Map([first, second, third, fourth].map((value, at) => [flow.sides.get(SIDES[at] ?? ''), value]));
  const along = (axis: string) => [...new Set([bySide.get(`${axis}-start`), bySide.get(`${axis}-end`)])].join(' ');
  return [along('block'), along('inline')];
}
