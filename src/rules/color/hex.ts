import { enabled, names, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isHash, isHexColor } from '../../css/colors.js';
import { isCustomProperty, isPreprocessorVariable } from '../../css/dialect.js';
import { isOwnArgument } from '../../css/own-functions.js';
import { part } from '../../syntax/span.js';
import { isInsideFunction } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';

const alpha = defineRule({
  name: 'color-hex-alpha',
  summary: 'Write hex colors always or never with an alpha channel.',
  why: 'With one form, the same color is always spelled the same, so a search finds every use. Some tools also do not read an alpha channel in hex.',
  reads: 'node',
  messageArgs: ['the color'],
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
      report(word, message, { args: [text], stylelintAt: driftedPlace(value, word) });
    },
  }),
});

const none = defineRule({
  name: 'color-no-hex',
  summary: 'Do not write colors in hex.',
  why: 'A hex color says nothing of its purpose, and does not follow a theme. Teams with a palette use this rule to keep colors in variables.',
  reads: 'node',
  messageArgs: ['the color'],
  primary: enabled,
  secondary: { ignoreFunctions: names('Functions in which hex colors are allowed.') },
  examples: [
    { bad: 'a { color: #000 }', good: 'a { color: rgb(0 0 0) }' },
    { options: [true, { ignoreFunctions: ['var'] }], bad: 'a { color: #000 }', good: 'a { color: var(--ink, #000) }' },
  ],
  create: ({ options, report }) => ({
    valueWord(word) {
      if (!isHash(word) || !/^#[\da-z]+$/i.test(word.text) || isInsideFunction(word, options.ignoreFunctions)) return;
      report(word, `Write ${word.text} as a name, a color function or a variable`, { args: [word.text] });
    },
  }),
});

/** In Less, `#colors[primary]` reads a map. */
const LESS_LOOKUP = /\[[^[]*\]/;

/** `#main` and `#tab` do. `#ab1z` and `#ffg` are mistyped colors. */
const readsAsName = (hash: string): boolean =>
  /^#[a-z]/i.test(hash) && (/[g-z_-].*[g-z_-]/i.test(hash) || /^#(?!(.)\1)\D*[g-z_-]\D*$/i.test(hash));

const invalid = defineRule({
  name: 'color-no-invalid-hex',
  summary: 'Write only valid hex colors.',
  why: 'A browser drops a declaration whose hex color has a wrong digit or length. An ID such as `#main` in a variable, or in an argument of Sass or Less, is not taken for a color.',
  reads: 'node',
  messageArgs: ['the color'],
  primary: enabled,
  examples: [{ bad: 'a { color: #fffff }', good: 'a { color: #ffffff }' }],
  create: ({ report, root, tolerate }) => ({
    declaration({ name, value }) {
      if (!value.text.includes('#') || LESS_LOOKUP.test(value.bare)) return;
      for (const node of value.parsed.all) {
        const hex = node.type === 'word' && isHash(node) && /^#[\da-z]+/i.exec(node.text)?.[0];
        if (!hex || isHexColor(hex)) continue;
        const isInVariable = isPreprocessorVariable(name) || isCustomProperty(name);
        const mayBeId = isInVariable || (root.language !== 'css' && isOwnArgument(node, true));
        if (mayBeId && readsAsName(node.text)) {
          tolerate(node);
          continue;
        }
        const message = `${hex} is not a valid hex color; write 3, 4, 6 or 8 digits from 0 to f`;
        const at = part(node.from, node.from + hex.length);
        report(at, message, { args: [hex], stylelintAt: driftedPlace(value, at) });
      }
    },
  }),
});

export default [alpha, none, invalid];
