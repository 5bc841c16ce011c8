import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { fontFamiliesOf, isFamilyKeyword, setsFontFamily, type FontFamily } from '../../css/fonts.js';
import { part } from '../../syntax/span.js';
import { inBareText } from '../marks.js';

export default defineRule({
  name: 'font-family-no-duplicate-names',
  summary: 'Name each font family once in a list.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreFontFamilyNames: names('Families that may be repeated.') },
  examples: [{ bad: 'a { font-family: "Times", Times, serif }', good: 'a { font-family: Times, serif }' }],
  create: ({ options, report }) => ({
    declaration(declaration) {
      if (!setsFontFamily(declaration)) return;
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
          report(inBareText(declaration.value, at), `The list already has "${name}"; remove one`, {
            args: [name],
            related,
          });
        }
      }
    },
  }),
});
