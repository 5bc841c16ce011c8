// Which vendor-prefixed names have a standard form. All names are in lower case.
import { lazy } from '../syntax/memo.js';
import { prefixableProperties } from './generated/prefixed.js';
import { prefixOf, unprefixed } from './vendor.js';

const properties = lazy(() => new Set(prefixableProperties.split(' ')));

export const isPrefixedProperty = (name: string): boolean =>
  prefixOf(name) !== '' && properties().has(unprefixed(name));

// The lists below are kept by hand: Autoprefixer holds these pairs of prefix and name in code, not as data.

/** Tests for the names that are listed, separated by spaces, under each prefix. */
function listedUnder(table: Record<string, string>): (name: string) => boolean {
  const names = lazy(
    () => new Set(Object.entries(table).flatMap(([prefix, list]) => list.split(/\s+/).map((name) => prefix + name))),
  );
  return (name) => name[0] === '-' && names().has(name);
}

export const isPrefixedAtRule = listedUnder({
  '-moz-': 'document keyframes',
  '-ms-': 'keyframes viewport',
  '-o-': 'keyframes viewport',
  '-webkit-': 'keyframes viewport',
});

export const isPrefixedPseudoClass = listedUnder({
  '-moz-': 'any-link full-screen placeholder placeholder-shown read-only read-write',
  '-ms-': 'fullscreen input-placeholder',
  '-webkit-': 'any-link full-screen',
});

export const isPrefixedPseudoElement = listedUnder({
  '-moz-': 'placeholder selection',
  '-ms-': 'input-placeholder',
  '-webkit-': 'backdrop input-placeholder',
});

const GRADIENTS = 'linear-gradient radial-gradient repeating-linear-gradient repeating-radial-gradient';
const SIZES = 'calc fit-content max-content min-content';
const CURSORS = 'grab grabbing zoom-in zoom-out';
const COUNTER_STYLES = `arabic-indic bengali cjk-earthly-branch cjk-heavenly-stem devanagari ethiopic-numeric gujarati
  gurmukhi hangul hangul-consonant japanese-formal japanese-informal kannada khmer lao malayalam myanmar oriya persian
  simp-chinese-formal simp-chinese-informal tamil telugu thai trad-chinese-formal trad-chinese-informal`;

/** For a keyword or the name of a function. */
export const isPrefixedValue = listedUnder({
  '-moz-': `${GRADIENTS} ${SIZES} ${CURSORS} ${COUNTER_STYLES} all crisp-edges element initial isolate
    isolate-override plaintext pre-wrap`,
  '-ms-': `${GRADIENTS} flexbox grid inline-grid`,
  '-o-': `${GRADIENTS} crisp-edges pre-wrap`,
  '-webkit-': `${GRADIENTS} ${SIZES} ${CURSORS} cross-fade filter flex image-set inline-flex isolate plaintext sticky`,
  '-xv-': 'digits literal-punctuation no-punctuation',
});

/** The at-rules and values among the above that Stylelint learned in version 16. */
export const isRarePrefix = listedUnder({
  '-moz-': `${COUNTER_STYLES} all document initial pre-wrap`,
  '-o-': 'crisp-edges pre-wrap',
  '-webkit-': 'plaintext viewport',
  '-xv-': 'digits literal-punctuation no-punctuation',
});

/** Finds the prefixed media features in a prelude. Firefox put its prefix after the `min-` or `max-`. */
export const PREFIXED_MEDIA_FEATURES = /(?:-(?:webkit|o)-(?:min-|max-)?|(?:min-|max-)?-moz-)device-pixel-ratio/gi;

const RENAMED: readonly (readonly [prefixed: RegExp, standard: string])[] = [
  [/^:.*-full-screen$/i, ':fullscreen'],
  [/^::?-\w+-input-placeholder$|^:-moz-placeholder$/i, '::placeholder'],
  [/^-ms-flexbox$/i, 'flex'],
  [/min-.*device-pixel-ratio$/i, 'min-resolution'],
  [/max-.*device-pixel-ratio$/i, 'max-resolution'],
  [/device-pixel-ratio$/i, 'resolution'],
];

/** The standard name, where it differs by more than the prefix. Takes selectors with their colons. */
export const renamedInStandard = (text: string): string | undefined =>
  RENAMED.find(([prefixed]) => prefixed.test(text))?.[1];

/** The `-webkit-` names that every browser reads as the standard ones, by the WHATWG Compatibility Standard. */
export const isPropertyAlias = (name: string): boolean =>
  /^-webkit-(?:align-|animation|appearance|backface|background-|border-.*radius|box-s|filter|flex|justify|order|perspective|trans|mask(?!-border|-composite))/.test(name); // prettier-ignore

export const isValueAlias = listedUnder({ '-webkit-': `${GRADIENTS} filter flex image-set inline-flex` });

/** The properties and values that Safari, Chromium or Firefox know only with the prefix, or did until lately. */
export const stillNeedsPrefix = listedUnder({
  '-moz-': 'element text-size-adjust',
  '-webkit-': 'backdrop-filter box-decoration-break cross-fade text-decoration text-size-adjust user-select',
});
