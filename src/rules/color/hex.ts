import { enabled, names, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isHash, isHexColor } from '../../css/colors.js';
import { part } from '../../syntax/span.js';
import { isInsideFunction } from '../../syntax/value.js';
import { inBareText } from '../marks.js';

const alpha = defineRule({
  name: 'color-hex-alpha',
  summary: 'Write hex colors always or never with an alpha channel.',
  reads: 'node',
  primary: oneOf({ always: 'Four or eight digits.', never: 'Three or six digits.' }),
  examples: [
    { options: 'always', bad: 'a { color: #fff }', good: 'a { color: #ffff }' },
    { options: 'never', bad: 'a { color: #ffffffaa }', good: 'a { color: #ffffff }' },
  ],
  create: ({ primary, report }) => ({
    valueWord(word, { value }) {
      const { text } = word;
      if (!isHash(word) || !isHexColor(text)) return;
      const hasAlpha = text.length === 5 || text.length === 9;
      if (hasAlpha === (primary === 'always')) return;
      const message = `Write ${text} ${hasAlpha ? 'without' : 'with'} an alpha channel`;
      report(inBareText(value, word), message, { args: [text] });
    },
  }),
});

const none = defineRule({
  name: 'color-no-hex',
  summary: 'Do not write colors in hex.',
  reads: 'node',
  primary: enabled,
  secondary: { ignoreFunctions: names('Functions in which hex colors are allowed.') },
  examples: [{ bad: 'a { color: #000 }', good: 'a { color: rgb(0 0 0) }' }],
  create: ({ options, report }) => ({
    valueWord(word) {
      if (!isHash(word) || !/^#[\da-z]+$/i.test(word.text) || isInsideFunction(word, options.ignoreFunctions)) return;
      report(word, `Write ${word.text} as a name, a color function or a variable`, { args: [word.text] });
    },
  }),
});

/** In Less, `#colors[primary]` reads a map. */
const LESS_LOOKUP = /\[[^[]*\]/;

const invalid = defineRule({
  name: 'color-no-invalid-hex',
  summary: 'Write only valid hex colors.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: 'a { color: #fffff }', good: 'a { color: #ffffff }' }],
  create: ({ report }) => ({
    declaration({ value }) {
      if (!value.text.includes('#') || LESS_LOOKUP.test(value.bare)) return;
      for (const node of value.parsed.all) {
        const hex = node.type === 'word' && isHash(node) && /^#[\da-z]+/i.exec(node.text)?.[0];
        if (!hex || isHexColor(hex)) continue;
        const message = `${hex} is no color; write 3, 4, 6 or 8 digits from 0 to f`;
        report(inBareText(value, part(node.from, node.from + hex.length)), message, { args: [hex] });
      }
    },
  }),
});

export default [alpha, none, invalid];
