// Tells the values that reach the browser as written from those that Sass or Less may change. Only the former can be
// held to the grammar of CSS.
import { memoize } from '../syntax/memo.js';
import type { Language } from '../syntax/tree.js';
import { parseValue, splitAtCommas, type ValueFunction, type ValueNode } from '../syntax/value.js';
import { isPlainValue } from './dialect.js';
import { isComputed } from './sass/expression.js';

/**
 * The functions that are passed on to the browser. Any other may be the preprocessor's or the author's own, even under
 * a name that CSS has too, as `rem()`, `color()` and `invert()` often are.
 */
const PASSED_ON = new RegExp(
  `^(?:-\\w+-)?(?:${[
    'calc|clamp|max|min|minmax|repeat|cubic-bezier|steps|url|var|env|attr|image-set|rect',
    'blur|brightness|drop-shadow|hue-rotate|sepia|matrix(?:3d)?|perspective|fit-content|counters?|polygon|ellipse',
    'rgba?|hsla?|color-mix|light-dark|(?:repeating-)?(?:linear|radial|conic)-gradient',
    '(?:translate|rotate|skew)(?:[xyz]|3d)?|scale(?:[xyz]|3d)',
  ].join('|')})$`,
);

/** Both preprocessors also take `rgba(red, 0.5)`, and channels with other units than CSS does: `hsl(0, 0, 0)`. */
function convertsColor({ name, children }: ValueFunction): boolean {
  if (!/^(?:rgb|hsl)a?$/.test(name)) return false;
  const channels = splitAtCommas(children).map(([first]) => first?.type === 'number');
  return channels.length === 2
    ? !channels[0]
    : (channels.length === 3 || channels.length === 4) && !channels.includes(false);
}

const isEvaluated = (node: ValueNode): boolean =>
  node.type === 'function'
    ? node.name !== '' && (!PASSED_ON.test(node.name) || convertsColor(node))
    : node.type === 'word' && node.text === 'null';

const computedBySass = memoize(
  (text) =>
    !isPlainValue(text) || text.trimEnd().endsWith(',') || isComputed(text) || parseValue(text).all.some(isEvaluated),
);

/** A word, or a few words and numbers, as most values are. */
const SIMPLE = /^(?:(?:#[\da-f]+|-?[\d.]+(?:[a-z]+|%)?|(?!null)[a-z][a-z-]*)(?:,? |$))*$/;

/** A variable, an escaped string, JavaScript, a lookup or a division, beside what Less has in common with Sass. */
const LESS_ONLY = /[@~`[/]/;

/** Whether a preprocessor may turn a value into another. The text has no comments. */
export const mayBeComputed = (text: string, language: Language): boolean =>
  language !== 'css' && !SIMPLE.test(text) && ((language === 'less' && LESS_ONLY.test(text)) || computedBySass(text));
