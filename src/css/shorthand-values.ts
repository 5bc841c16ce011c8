// Writes a shorthand's value from the values of its longhands.
import { parseValue, splitAtCommas, type ValueNode } from '../syntax/value.js';
import { LONGHANDS } from './shorthands.js';

/** Takes the values in the order of `LONGHANDS`. Gives nothing if no value of the shorthand says the same. */
type Composer = (values: readonly string[]) => string | undefined;

const textOf = (nodes: readonly ValueNode[]): string => nodes.map(({ text }) => text).join(' ');

const layersOf = (value: string): string[] => splitAtCommas(parseValue(value).nodes).map(textOf);

const inOrder: Composer = (values) =>
  values.some((value) => layersOf(value).length > 1) ? undefined : values.join(' ');

const withSlashes: Composer = (values) => values.join(' / ');

/** The first list says how many layers there are, and shorter lists start over. */
const inLayers: Composer = (values) => {
  const lists = values.map(layersOf);
  return lists[0]?.map((_, layer) => lists.map((list) => list[layer % list.length]).join(' ')).join(', ');
};

/** The two radii of an elliptical corner would be read as two corners, and an axis takes one width for both sides. */
const oneEach: Composer = (values) =>
  values.every((value) => parseValue(value).nodes.length === 1) ? values.join(' ') : undefined;

/** The shorthand takes only the variants of CSS 2, and no percentage as a width. */
const font: Composer = (values) => {
  if (!/^(?:normal|small-caps)$/i.test(values[1] ?? '') || values[3]?.includes('%')) return undefined;
  return `${values.slice(0, 5).join(' ')}/${values.slice(5).join(' ')}`;
};

const fontSynthesis: Composer = (values) => {
  if (values.some((value) => value !== 'auto' && value !== 'none')) return undefined;
  return ['weight', 'style', 'small-caps'].filter((_, index) => values[index] === 'auto').join(' ') || 'none';
};

const fontVariant: Composer = (values) => values.filter((value) => value !== 'normal').join(' ') || 'normal';

/** Each row of areas needs one size, and the columns may not use `repeat()`. */
const gridTemplate: Composer = ([areas = '', rows = '', columns = '']) => {
  const strings = parseValue(areas).nodes;
  const sizes = parseValue(rows).nodes;
  if (sizes.length !== strings.length || strings.some(({ type }) => type !== 'string')) return undefined;
  if (rows.includes('[') || /repeat\(|subgrid/i.test(rows + columns)) return undefined;
  return `${strings.map(({ text }, row) => `${text} ${sizes[row]?.text}`).join(' ')} / ${columns}`;
};

const COMPOSERS = new Map<string, Composer>([
  ['animation', inLayers],
  ['border-block', oneEach],
  ['border-inline', oneEach],
  ['border-radius', oneEach],
  ['font', font],
  ['font-synthesis', fontSynthesis],
  ['font-variant', fontVariant],
  ['grid-area', withSlashes],
  ['grid-column', withSlashes],
  ['grid-row', withSlashes],
  ['grid-template', gridTemplate],
  ['transition', inLayers],
]);

/** Their shorthands would also reset other properties, or cannot hold all these values in a plain row. */
const UNCOMPOSABLE = new Set([
  'background-size', 'mask-size', 'border-image-width', 'border-image-outset', 'border-width', 'grid-auto-flow',
]); // prettier-ignore

/** These tell their values apart by type, so any may be left out. */
const UNORDERED = /^(?:background|border-(?:top|right|bottom|left)|column-rule|list-style|mask|outline|text-\w+)$/;

/** The shorthand's value, if one says the same as these longhands. They come in the order of `LONGHANDS`. */
export function composeShorthand(shorthand: string, longhands: ReadonlyMap<string, string>): string | undefined {
  const values = [...longhands.values()];
  if (values.includes('') || [...longhands.keys()].some((name) => UNCOMPOSABLE.has(name))) return undefined;
  if (values.length !== LONGHANDS.get(shorthand)?.length && !UNORDERED.test(shorthand)) return undefined;
  const value = (COMPOSERS.get(shorthand) ?? inOrder)(values);
  return value !== undefined && readsAsArithmetic(value) ? undefined : value;
}

/** Sass and Less subtract in `0 -$gap`, and divide in `$size/$height`. */
const readsAsArithmetic = (value: string): boolean =>
  /\s[-+][$@(]/.test(value) || (value.includes('/') && /[$@]/.test(value));
