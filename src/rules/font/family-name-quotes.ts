import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import {
  FAMILY_KEYWORDS,
  fontFamiliesOf,
  isVendorFont,
  setsFontFamily,
  SYSTEM_FONTS,
  usesSystemFont,
  type FontFamily,
} from '../../css/fonts.js';
import type { Declaration } from '../../syntax/tree.js';
import { firstOccurrence } from '../marks.js';

const isUnescapedIdentifier = (word: string): boolean => /^(?!--|-?\d)[-\w\xa0-\uffff]+$/.test(word);

const NEEDS_QUOTES = {
  'always-unless-keyword': () => true,
  'always-where-recommended': (name: string) => !/^[-a-z]+$/i.test(name),
  'always-where-required': (name: string) => !name.split(/\s+/).every(isUnescapedIdentifier),
};

const isKeyword = (name: string): boolean => FAMILY_KEYWORDS.has(name.toLowerCase()) || isVendorFont(name);

/** Strings, line breaks, functions, comments, variables and hacks, none of which survive in quotes. */
const MORE_THAN_A_NAME = /["'\n(]|\/[*/]|\s[!$@]|\\9/;

/** Whether other quotes leave the meaning as it is. They would cut `Franklin Gothic Medium` short of its last word. */
function isFixable({ name, quoted, first, last }: FontFamily, declaration: Declaration): boolean {
  if (last.next && last.next.text !== ',') return false;
  const before = first.prev?.text ?? ',';
  if (before === '~' || (before !== ',' && declaration.name !== 'font')) return false;
  return quoted ? first === last && name !== 'default' && !SYSTEM_FONTS.has(name) : !MORE_THAN_A_NAME.test(name);
}

export default defineRule({
  name: 'font-family-name-quotes',
  summary: 'Quote the names of font families consistently, and keywords never.',
  reads: 'node',
  fixable: true,
  primary: oneOf<keyof typeof NEEDS_QUOTES>({
    'always-unless-keyword': 'Quote every name.',
    'always-where-recommended': 'Quote only names that hold more than letters and hyphens.',
    'always-where-required': 'Quote only names that are invalid without quotes.',
  }),
  examples: [
    { options: 'always-unless-keyword', bad: 'a { font: 1em Arial, serif }', good: 'a { font: 1em "Arial", serif }' },
    {
      options: 'always-where-recommended',
      bad: 'a { font-family: Open Sans, "Arial" }',
      good: 'a { font-family: "Open Sans", Arial }',
    },
    {
      options: 'always-where-required',
      bad: 'a { font-family: "Open Sans", Source Sans 3 }',
      good: 'a { font-family: Open Sans, "Source Sans 3" }',
    },
  ],
  create: ({ primary, report, sheet, follows }) => ({
    declaration(declaration) {
      if (!setsFontFamily(declaration) || !isPlainValue(declaration.value.bare) || usesSystemFont(declaration)) return;
      for (const family of fontFamiliesOf(declaration)) {
        const { name, quoted } = family;
        if (quoted === (!isKeyword(name) && NEEDS_QUOTES[primary](name))) continue;
        if (quoted && /^-(?:moz|webkit)-/.test(name) && follows('quoted-vendor-fonts-allowed')) continue;
        const wanted = quoted ? name : `"${name}"`;
        const at = firstOccurrence(sheet, declaration.start, {
          ...declaration.value.locate(family),
          text: family.text,
        });
        report(at, `Write ${family.text} ${quoted ? 'without' : 'in'} quotes`, {
          args: [name],
          fix: isFixable(family, declaration) ? replace(family, wanted) : undefined,
        });
      }
    },
  }),
});
