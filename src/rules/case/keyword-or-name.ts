// Keywords mean the same in any letter case, and the names that an author chose do not. This tells them apart.
import { NAMED_COLORS } from '../../css/colors.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { isCustomProperty } from '../../css/dialect.js';
import { FAMILY_KEYWORDS } from '../../css/fonts.js';
import { MATH_FUNCTIONS } from '../../css/functions.js';
import { keywordsFor } from '../../css/grammar/shapes.js';
import { CAMEL_CASE_KEYWORDS, isKeywordAmongNames } from '../../css/keywords.js';
import { standardProperties } from '../../css/properties.js';
import { prefixOf, unprefixed } from '../../css/vendor.js';
import { memoize } from '../../syntax/memo.js';
import type { Declaration } from '../../syntax/tree.js';
import type { ValueFunction, ValueWord } from '../../syntax/value.js';
import { isExported, isInExpression, setsProperty } from '../compiled.js';

/** The functions that take keywords and no names. */
const TAKES_KEYWORDS =
  /gradient$|^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|drop-shadow|steps|circle|ellipse|inset|polygon|rect|minmax|repeat|format)$/;

/** Kept by hand, because the tables of the grammar list only the keywords outside functions. */
const ARGUMENT_KEYWORDS = new Set([
  'at', 'auto', 'auto-fill', 'auto-fit', 'bottom', 'center', 'circle', 'closest-corner', 'closest-side', 'display-p3',
  'e', 'ellipse', 'end', 'evenodd', 'farthest-corner', 'farthest-side', 'from', 'hsl', 'hue', 'hwb', 'in', 'infinity',
  'lab', 'lch', 'left', 'longer', 'max-content', 'min-content', 'nan', 'none', 'nonzero', 'oklab', 'oklch', 'pi',
  'right', 'round', 'shorter', 'srgb', 'start', 'to', 'top',
]); // prettier-ignore

const LISTS_PROPERTIES = new Set(['transition', 'transition-property', 'will-change']);

const keywordsOf = memoize((property) => new Set(keywordsFor(property)));

function isArgumentKeyword({ name }: ValueWord, fn: ValueFunction): boolean {
  if (!MATH_FUNCTIONS.has(fn.name) && !TAKES_KEYWORDS.test(fn.name)) return false;
  return ARGUMENT_KEYWORDS.has(name) || (fn.name !== 'repeat' && (NAMED_COLORS.has(name) || name === 'transparent'));
}

/** The names of fonts are compared without regard to case, except the one by which Chromium knows the system's font. */
function isInFontList(word: ValueWord, { value }: Declaration): boolean {
  if (word.name === 'blinkmacsystemfont' || !/^-?[a-z][-\w]*$/.test(word.name)) return false;
  return value.parsed.nodes.some(
    ({ type, name, prev }) =>
      type === 'word' && prev?.text === ',' && FAMILY_KEYWORDS.has(name) && !CSS_WIDE_KEYWORDS.has(name),
  );
}

function isKeywordOf(property: string, word: ValueWord): boolean {
  const { name } = word;
  if (CSS_WIDE_KEYWORDS.has(name) || isKeywordAmongNames(property, name)) return true;
  if (LISTS_PROPERTIES.has(property) && standardProperties().has(unprefixed(name))) return true;
  // Before the slash stand the container's names, and `Size` may be one.
  if (property === 'container' && word.prev?.text !== '/') return name === 'none';
  return keywordsOf(property).has(name) || /^-(?:webkit|moz|ms|o)-$/.test(prefixOf(name));
}

/** Whether the word is sure to mean the same in another letter case. */
export function isCaseInsensitive(word: ValueWord, declaration: Declaration): boolean {
  if (isExported(declaration) || isInExpression(declaration, word)) return false;
  // Nobody names a thing of their own `currentColor` or `optimizeLegibility`.
  if (CAMEL_CASE_KEYWORDS.has(word.name)) return true;
  if (word.parent) return isArgumentKeyword(word, word.parent);
  const { name } = declaration;
  if (isCustomProperty(name) || !setsProperty(declaration)) return isInFontList(word, declaration);
  return isKeywordOf(unprefixed(name), word) || (prefixOf(name) !== '' && keywordsOf(name).has(word.name));
}
