// When other quotes turn the name of a font into something else.
import { NAMED_COLORS } from '../../css/colors.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { FAMILY_KEYWORDS, isVendorFont, SYSTEM_FONTS, type FontFamily } from '../../css/fonts.js';
import type { Declaration, Language } from '../../syntax/tree.js';

const isUnescapedIdentifier = (word: string): boolean => /^(?!--|-?\d)[-\w\xa0-\uffff]+$/.test(word);

export const isValidUnquoted = (name: string): boolean => name.split(/\s+/).every(isUnescapedIdentifier);

export const isKeyword = (name: string): boolean => FAMILY_KEYWORDS.has(name.toLowerCase()) || isVendorFont(name);

/** Strings, line breaks, functions, comments, variables and hacks, none of which survive in quotes. */
const MORE_THAN_A_NAME = /["'\n(]|\/[*/]|\s[!$@]|\\9/;

/** Whether the name without quotes leaves the declaration valid. */
function canStandUnquoted({ name }: FontFamily, declaration: Declaration): boolean {
  const { parent, value } = declaration;
  const [first = '', ...others] = name.toLowerCase().split(/\s+/);
  if (others.length) return !FAMILY_KEYWORDS.has(first);
  if (first === 'default' || SYSTEM_FONTS.has(first)) return false;
  if (CSS_WIDE_KEYWORDS.has(first) && value.parsed.nodes.length > 1) return false;
  // A descriptor takes only names.
  return !FAMILY_KEYWORDS.has(first) || parent.type !== 'at-rule' || !parent.name.startsWith('font-');
}

/** Whether other quotes give valid code for the same name. They would cut `Gill Sans Bold` short of its last word. */
export function canRequote(family: FontFamily, declaration: Declaration): boolean {
  const { name, quoted, first, last } = family;
  if (last.next && last.next.text !== ',') return false;
  const before = first.prev?.text ?? ',';
  if (before === '~' || (before !== ',' && declaration.name !== 'font')) return false;
  return quoted ? first === last && canStandUnquoted(family, declaration) : !MORE_THAN_A_NAME.test(name);
}

/** A preprocessor may print `Black` as `#000`, drops `null`, and computes with `and`. */
const isSpecialWord = (word: string, quoted: boolean): boolean =>
  /^(?:null|and|or|not)$/.test(word) || (quoted && NAMED_COLORS.has(word.toLowerCase()));

/** Why adding or removing the quotes is unsafe, if it is. */
export function riskOfRequoting({ name, quoted }: FontFamily, language: Language): string | undefined {
  if (isKeyword(name)) return `In quotes, ${name} is the name of a font. Without them it is a keyword.`;
  if (/\s\s|[^\S ]/.test(name)) return 'Spaces count as written only inside quotes.';
  if (language !== 'css' && name.split(' ').some((word) => isSpecialWord(word, quoted))) {
    return 'Without quotes, a preprocessor reads a word of this name as a color, an operator or null.';
  }
  const isValid = quoted || isValidUnquoted(name.replace(/\\[\da-f]{1,6} ?|\\./gi, 'a'));
  return isValid ? undefined : 'Browsers ignore this declaration now, and would start to apply it.';
}
