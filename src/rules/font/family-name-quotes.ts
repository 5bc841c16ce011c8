import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import { FONT_PROPERTIES, fontFamiliesOf, usesSystemFont } from '../../css/fonts.js';
import { arithmeticAt } from '../../css/sass/arithmetic.js';
import { firstOccurrence } from '../marks.js';
import { inQuotes } from '../quotes.js';
import { canRequote, isKeyword, isValidUnquoted, riskOfRequoting } from './quoting-safety.js';

const NEEDS_QUOTES = {
  'always-unless-keyword': () => true,
  'always-where-recommended': (name: string) => !/^[-a-z]+$/i.test(name),
  'always-where-required': (name: string) => !isValidUnquoted(name),
};

export default defineRule({
  name: 'font-family-name-quotes',
  summary: 'Quote the names of font families consistently, and keywords never.',
  why: 'A name with digits or punctuation can be invalid without quotes, and a keyword such as `serif` stops being one inside them. One policy avoids both mistakes.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe if a name would become a keyword, if the declaration is invalid without the quotes, or if Sass or Less would read a word of the name as a color or an operator. There is no fix that would make the declaration invalid.',
  messageArgs: ['the name of the family'],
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
  only: { declaration: FONT_PROPERTIES },
  create: ({ primary, report, tolerate, sheet, root, follows }) => ({
    declaration(declaration) {
      if (!isPlainValue(declaration.value.bare) || usesSystemFont(declaration)) return;
      for (const family of fontFamiliesOf(declaration)) {
        const { name, quoted } = family;
        if (quoted === (!isKeyword(name) && NEEDS_QUOTES[primary](name))) continue;
        if (quoted && /^-(?:moz|webkit)-/.test(name) && follows('quoted-vendor-fonts-allowed')) continue;
        if (arithmeticAt(declaration, family, root) || (root.language === 'sass' && family.text === 'null')) {
          tolerate(family);
          continue;
        }
        const wanted = quoted ? name : inQuotes(name, root, sheet);
        const stylelintAt = firstOccurrence(sheet, declaration.start, {
          ...declaration.value.locate(family),
          text: family.text,
        });
        report(family, `Write ${family.text} ${quoted ? 'without' : 'in'} quotes`, {
          args: [name],
          stylelintAt,
          fix: canRequote(family, declaration) ? replace(family, wanted) : undefined,
          unsafe: riskOfRequoting(family, root.language),
        });
      }
    },
  }),
});
