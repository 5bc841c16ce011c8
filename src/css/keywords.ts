// The keywords of values: how they are spelled, and where a word is instead a name that the author chose.
import { lazy } from '../syntax/memo.js';
import { CSS_WIDE_KEYWORDS } from './css-wide.js';
import { FAMILY_KEYWORDS } from './fonts.js';
import {
  animationKeywords,
  camelCaseFunctions,
  camelCaseKeywords,
  fontKeywords,
  systemColors,
} from './generated/keywords.js';

const byLowerCase = (words: readonly string[]): ReadonlyMap<string, string> =>
  new Map(words.map((word) => [word.toLowerCase(), word]));

/** From `currentcolor` to `currentColor`: the keywords that SVG spells with capitals. */
export const CAMEL_CASE_KEYWORDS = byLowerCase(camelCaseKeywords);

/** From `rotatex` to `rotateX`. */
export const CAMEL_CASE_FUNCTIONS = byLowerCase(camelCaseFunctions);

/** In lower case. By custom they are written with capitals: `ButtonText`. */
export const SYSTEM_COLORS: ReadonlySet<string> = new Set(systemColors);

/** Kept by hand, because browsers build in many counter styles that the data packages do not list. */
const COUNTER_STYLES = `
  afar amharic amharic-abegede arabic-indic armenian asterisks bengali binary cambodian circle cjk-decimal
  cjk-earthly-branch cjk-heavenly-stem cjk-ideographic decimal decimal-leading-zero devanagari disc disclosure-closed
  disclosure-open ethiopic-abegede ethiopic-abegede-am-et ethiopic-abegede-gez ethiopic-abegede-ti-er
  ethiopic-abegede-ti-et ethiopic-halehame ethiopic-halehame-aa-er ethiopic-halehame-aa-et ethiopic-halehame-am
  ethiopic-halehame-am-et ethiopic-halehame-gez ethiopic-halehame-om-et ethiopic-halehame-sid-et
  ethiopic-halehame-so-et ethiopic-halehame-ti-er ethiopic-halehame-ti-et ethiopic-halehame-tig ethiopic-numeric
  footnotes georgian gujarati gurmukhi hangul hangul-consonant hebrew hiragana hiragana-iroha japanese-formal
  japanese-informal kannada katakana katakana-iroha khmer korean-hangul-formal korean-hanja-formal
  korean-hanja-informal lao lower-alpha lower-armenian lower-greek lower-hexadecimal lower-latin lower-norwegian
  lower-roman malayalam mongolian myanmar none octal oriya oromo persian sidama simp-chinese-formal
  simp-chinese-informal somali square tamil telugu thai tibetan tigre tigrinya-er tigrinya-er-abegede tigrinya-et
  tigrinya-et-abegede trad-chinese-formal trad-chinese-informal upper-alpha upper-armenian upper-greek
  upper-hexadecimal upper-latin upper-norwegian upper-roman urdu`;

/** The properties that take names of the author's own, each with the words that are keywords all the same. */
const keywordsAmongNames = lazy(() => {
  const counterStyles = COUNTER_STYLES.trim().split(/\s+/);
  const table: [properties: string, keywords: Iterable<string>][] = [
    ['animation', animationKeywords],
    ['animation-name counter-increment counter-reset', ['none']],
    ['font', [...fontKeywords, ...FAMILY_KEYWORDS, 'none']],
    ['font-family', FAMILY_KEYWORDS],
    ['grid-area grid-column grid-column-start grid-column-end grid-row grid-row-start grid-row-end', ['auto', 'span']],
    ['list-style', [...counterStyles, 'inside', 'outside']],
    ['list-style-type', counterStyles],
  ];
  return new Map(
    table.flatMap(([properties, keywords]) => {
      const known = new Set([...keywords, ...CSS_WIDE_KEYWORDS]);
      return properties.split(' ').map((property) => [property, known] as const);
    }),
  );
});

/** Whether the word, in a value of the property, is the author's own name for something. Both are in lower case. */
export const isAuthorName = (property: string, word: string): boolean =>
  keywordsAmongNames().get(property)?.has(word) === false;

/** Whether the word is a keyword of a property that also takes names. */
export const isKeywordAmongNames = (property: string, word: string): boolean =>
  keywordsAmongNames().get(property)?.has(word) === true;

/** The words in these functions are names of attributes, counters, custom properties or files. */
export const FUNCTIONS_OF_NAMES: ReadonlySet<string> = new Set(['attr', 'counter', 'counters', 'url', 'var']);
