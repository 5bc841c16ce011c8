import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isPlainValue } from '../../css/dialect.js';
import { FONT_PROPERTIES, fontFamiliesOf, isFamilyKeyword, usesSystemFont } from '../../css/fonts.js';
import { isVar } from '../../css/functions.js';
import type { Declaration } from '../../syntax/tree.js';
import { splitAtCommas } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';

const NEWER_GENERICS = new Set(['math', 'emoji', 'fangsong']);

/** In these at-rules, `font-family` names the font that is being described. */
const isDescriptor = ({ parent }: Declaration): boolean =>
  parent.type === 'at-rule' && (parent.name === 'font-face' || parent.name === 'font-palette-values');

/** A variable at the end of the list may well hold the generic family. */
function endsInVariable({ value }: Declaration): boolean {
  const [first] = splitAtCommas(value.parsed.nodes).at(-1) ?? [];
  return first !== undefined && (isVar(first) || !isPlainValue(value.text.slice(first.from)));
}

export default defineRule({
  name: 'font-family-no-missing-generic-family-keyword',
  summary: 'Give every list of font families a generic family to fall back on.',
  why: 'If no listed font loads, the browser uses its default, which is often a serif font. A generic family keeps the fallback close to the design.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreFontFamilies: names('Families that need no fallback.') },
  examples: [
    { bad: 'a { font-family: Arial }', good: 'a { font-family: Arial, sans-serif }' },
    {
      options: [true, { ignoreFontFamilies: ['icons'] }],
      bad: 'a { font-family: Arial }',
      good: 'a { font-family: icons }',
    },
  ],
  only: { declaration: FONT_PROPERTIES },
  create: ({ options, root, report, tolerate, follows }) => ({
    declaration(declaration) {
      if (usesSystemFont(declaration)) return;
      const families = fontFamiliesOf(declaration);
      const last = families.at(-1);
      if (last && NEWER_GENERICS.has(last.name) && follows('valid-values-reported')) tolerate(last);
      if (isDescriptor(declaration)) return;
      if (!last || families.some((family) => isFamilyKeyword(family) || options.ignoreFontFamilies(family.name)))
        return;
      if (endsInVariable(declaration)) return;
      if (root.language === 'sass' && mayBeComputed(declaration.value.uncommented.slice(last.from), 'sass'))
        return tolerate(last);
      report(last, 'End the list with a generic family, such as sans-serif', {
        stylelintAt: driftedPlace(declaration.value, last),
      });
    },
  }),
});
