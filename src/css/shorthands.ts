// The shorthand properties and what they set. The table is kept by hand: the data packages also list shorthands that no
// browser has yet, and do not give the order of a shorthand's values.

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const AXES = ['block', 'inline'];
const FLOW_SIDES = ['block-start', 'block-end', 'inline-start', 'inline-end'];
const LINE = ['width', 'style', 'color'];

/** The names that the pattern gives with each of the words in place of its `*`. */
const each = (pattern: string, words: readonly string[] | string): string[] =>
  (typeof words === 'string' ? words.split(' ') : words).map((word) => pattern.replace('*', word));

type Entry = [shorthand: string, longhands: string[]];

const suffixed = (shorthand: string, words: readonly string[] | string): Entry => [
  shorthand,
  each(`${shorthand}-*`, words),
];

const SPACINGS = ['margin', 'padding', 'scroll-margin', 'scroll-padding'];

/** The shorthands that take a value for each side, with the pattern of their longhands' names. */
export const BOX_SHORTHANDS: ReadonlyMap<string, string> = new Map([
  ...[...SPACINGS, 'inset'].map((name) => [name, `${name}-*`] as const),
  ...LINE.map((aspect) => [`border-${aspect}`, `border-*-${aspect}`] as const),
]);

/** The shorthands that repeat a value where one is left out. */
export const REPEATING_SHORTHANDS: ReadonlySet<string> = new Set([
  ...[...BOX_SHORTHANDS].flatMap(([name, pattern]) => [name, ...each(pattern, AXES)]),
  'border-radius', 'gap', 'grid-gap', 'overflow', 'overscroll-behavior',
]); // prettier-ignore

/** The longhand of a box shorthand for one side. Those of `inset` are the bare sides. */
export const longhandForSide = (pattern: string, side: string): string =>
  pattern === 'inset-*' ? side : pattern.replace('*', side);

/** Each shorthand with the longhands that it takes values for, in the order of those values. */
export const LONGHANDS: ReadonlyMap<string, readonly string[]> = new Map([
  ...[...BOX_SHORTHANDS].map(([name, pattern]): Entry => [name, SIDES.map((side) => longhandForSide(pattern, side))]),
  ...[...SPACINGS, 'inset'].flatMap((name) => AXES.map((axis) => suffixed(`${name}-${axis}`, 'start end'))),
  ['border', [...LINE.flatMap((aspect) => each(`border-*-${aspect}`, SIDES)), ...each('border-*', LINE)]],
  ...[...SIDES, ...AXES, ...FLOW_SIDES].map((side) => suffixed(`border-${side}`, LINE)),
  ['border-radius', each('border-*-radius', 'top-left top-right bottom-right bottom-left')],
  suffixed('border-image', 'source slice width outset repeat'),
  suffixed('animation', 'name duration timing-function delay iteration-count direction fill-mode play-state'),
  suffixed('background', 'image position size repeat origin clip attachment color'),
  suffixed('column-rule', LINE),
  ['columns', each('column-*', 'width count')],
  ['contain-intrinsic-size', each('contain-intrinsic-*', 'width height')],
  suffixed('flex', 'grow shrink basis'),
  ['flex-flow', each('flex-*', 'direction wrap')],
  ['font', [...each('font-*', 'style variant weight stretch size'), 'line-height', 'font-family']],
  suffixed('font-synthesis', 'weight style small-caps'),
  suffixed('font-variant', 'ligatures position caps numeric alternates east-asian emoji'),
  ['gap', each('*-gap', 'row column')],
  suffixed('grid-row', 'start end'),
  suffixed('grid-column', 'start end'),
  ['grid-area', each('grid-*', 'row-start column-start row-end column-end')],
  ['grid-gap', each('grid-*-gap', 'row column')],
  suffixed('grid-template', 'areas rows columns'),
  suffixed('grid', 'template-rows template-columns template-areas auto-rows auto-columns auto-flow column-gap row-gap'),
  suffixed('list-style', 'type position image'),
  suffixed('mask', 'image mode position size repeat origin clip composite'),
  suffixed('outline', 'color style width'),
  suffixed('overflow', 'x y'),
  suffixed('overscroll-behavior', 'x y'),
  ...['content', 'items', 'self'].map((what): Entry => [`place-${what}`, each(`*-${what}`, 'align justify')]),
  suffixed('text-decoration', 'line style color thickness'),
  suffixed('text-emphasis', 'style color'),
  suffixed('transition', 'property duration timing-function delay'),
]);

const longhandsOf = (shorthand: string) => LONGHANDS.get(shorthand) ?? [];

const flowRelative = (pattern: string) => each(pattern, [...AXES, ...FLOW_SIDES]);

/** What a shorthand resets without taking a value for it, and the flow-relative names of its longhands. */
const ALSO_RESET = new Map([
  ...[...BOX_SHORTHANDS].map(([name, pattern]): Entry => [name, flowRelative(pattern)]),
  [
    'border',
    [
      ...flowRelative('border-*'),
      ...LINE.flatMap((aspect) => flowRelative(`border-*-${aspect}`)),
      'border-image',
      ...longhandsOf('border-image'),
    ],
  ],
  ['border-radius', each('border-*-radius', 'start-start start-end end-start end-end')],
  ['contain-intrinsic-size', each('contain-intrinsic-*-size', AXES)],
  [
    'font',
    [
      ...each('font-*', 'feature-settings kerning language-override optical-sizing size-adjust variation-settings'),
      ...longhandsOf('font-variant'),
    ],
  ],
  suffixed('overflow', AXES),
  suffixed('overscroll-behavior', AXES),
]);

/** Each shorthand with all the properties that it overrides. */
export const OVERRIDDEN: ReadonlyMap<string, readonly string[]> = new Map(
  [...LONGHANDS].map(([shorthand, longhands]) => [shorthand, [...longhands, ...(ALSO_RESET.get(shorthand) ?? [])]]),
);
