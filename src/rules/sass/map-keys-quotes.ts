import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { parseExpression } from '../../css/sass/expression.js';
import type { SassEntry, SassMap, SassNode } from '../../css/sass/nodes.js';
import { firstOccurrence } from '../marks.js';
import { isInText } from './boundaries.js';
import { inScss } from './example.js';

/** Sass reads `2xl` as a number, which its author seldom means. */
const couldBeString = (key: SassNode): boolean =>
  key.type === 'number' ? key.unit !== '' : key.type === 'word' && !/^(?:true|false|null)$/.test(key.text);

/** stylelint-scss knows a map by its comma. */
const hasComma = ({ entries, text, from }: SassMap): boolean =>
  entries.length > 1 || /^\s*,/.test(text.slice((entries[0]?.to ?? from) - from));

const hasSeveralParts = ({ value }: SassEntry): boolean =>
  value.type === 'list' || value.type === 'operation' || (value.type === 'word' && value.children.length > 0);

export default defineRule({
  name: 'scss/map-keys-quotes',
  summary: 'Quote the keys of maps.',
  why: 'Without quotes, `red` is a color and `2xl` is a number, so a lookup by the string `"red"` finds nothing.',
  reads: 'node',
  primary: oneOf({ always: 'Each key that is a name has quotes.' }),
  examples: inScss({
    options: 'always',
    bad: '$tones: (red: #d33, gray: #888);',
    good: '$tones: ("red": #d33, "gray": #888);',
  }),
  only: { declaration: ['$'] },
  create: ({ sheet, report, tolerate, follows }) => ({
    declaration(declaration) {
      const { start, value } = declaration;
      const { text } = value;
      if (!text.includes(':')) return;
      for (const map of parseExpression(text).all) {
        if (map.type !== 'map' || !hasComma(map) || isInText(map)) continue;
        const { entries } = map;
        if (follows('scss-maps-of-lists-unchecked') && entries.some(hasSeveralParts)) continue;
        for (const { key } of entries) {
          if (couldBeString(key))
            report(key, `Put the key ${key.text} in quotes`, {
              stylelintAt: follows('scss-marks-whole-statement')
                ? declaration
                : firstOccurrence(sheet, start, { ...value.locate(key), text: key.text }),
            });
          else if (key.type !== 'string') tolerate(key);
        }
      }
    },
  }),
});
