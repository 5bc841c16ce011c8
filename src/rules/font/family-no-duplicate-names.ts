import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { FONT_PROPERTIES, fontFamiliesOf, isFamilyKeyword, type FontFamily } from '../../css/fonts.js';
import { part } from '../../syntax/span.js';
import { driftedPlace } from '../marks.js';

export default defineRule({
  name: 'font-family-no-duplicate-names',
  summary: 'Name each font family once in a list.',
  why: 'Browsers use the first family that has the character, so a repeated name has no effect. It often stands where another family was meant.',
  messageArgs: ['the name of the family'],
  reads: 'node',
  primary: enabled,
  secondary: { ignoreFontFamilyNames: names('Families that may be repeated.') },
  examples: [
    { bad: 'a { font-family: "Times", Times, serif }', good: 'a { font-family: Times, serif }' },
    {
      options: [true, { ignoreFontFamilyNames: ['monospace'] }],
      bad: 'a { font-family: serif, serif }',
      good: 'a { font-family: monospace, monospace }',
    },
  ],
  only: { declaration: FONT_PROPERTIES },
  create: ({ options, report }) => ({
    declaration(declaration) {
      const seen = new Map<string, FontFamily>();
      for (const family of fontFamiliesOf(declaration)) {
        const name = family.name.trim();
        if (options.ignoreFontFamilyNames(name)) continue;
        // The keyword serif and a font called "serif" are two families.
        const key = isFamilyKeyword(family) ? name.toLowerCase() : `"${name}"`;
        const first = seen.get(key);
        if (!first) seen.set(key, family);
        else {
          const related = declaration.value.locate(first);
          // Spaces inside the quotes count neither for the name nor for the width of the report.
          const at = part(family.from, family.to - (family.name.length - name.length));
          report(at, `The list already has "${name}"; remove one`, {
            args: [name],
            related,
            stylelintAt: driftedPlace(declaration.value, at),
          });
        }
      }
    },
  }),
});
