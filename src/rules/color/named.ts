import { flags, names, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { NAMEABLE_FUNCTIONS, nameOfColor } from '../../css/color-names.js';
import { isHash, NAMED_COLORS } from '../../css/colors.js';
import type { Declaration } from '../../syntax/tree.js';
import { isInsideFunction, type ValueNode } from '../../syntax/value.js';
import { driftedPlace } from '../marks.js';

/** In these, `red` is a name that the author gave to something else. */
const WITH_OWN_NAMES = new Set([
  'animation', 'animation-name', 'counter-increment', 'font', 'font-family', 'grid-area', 'grid-column', 'grid-row',
  'list-style', 'list-style-type',
]); // prettier-ignore

export default defineRule({
  name: 'color-named',
  summary: 'Write colors by name wherever possible, or never.',
  why: 'Names are easy to read, but cover few colors, and so often stand in for a color of the design system. One policy gives each color one spelling.',
  messageArgs: ['the color as written', 'its name, with "always-where-possible"'],
  reads: 'node',
  primary: oneOf({ 'always-where-possible': 'Use the name of any color that has one.', never: 'Use no names.' }),
  secondary: {
    ignore: flags({ 'inside-function': 'Functions, and the colors in them.' }),
    ignoreFunctions: names('Functions that are not checked, nor the colors in them.'),
    ignoreProperties: names('Properties that are not checked.'),
  },
  examples: [
    { options: 'always-where-possible', bad: 'a { color: #000 }', good: 'a { color: black }' },
    { options: 'never', bad: 'a { color: black }', good: 'a { color: #000 }' },
    {
      options: ['never', { ignore: ['inside-function'] }],
      bad: 'a { color: black }',
      good: 'a { color: light-dark(black, white) }',
    },
    {
      options: ['never', { ignoreFunctions: ['var'] }],
      bad: 'a { color: light-dark(black, white) }',
      good: 'a { color: var(--ink, black) }',
    },
    {
      options: ['never', { ignoreProperties: ['composes'] }],
      bad: 'a { color: black }',
      good: '.a { composes: black }',
    },
  ],
  create({ primary, options, report }) {
    // Bare parentheses hold a Sass map, whose keys are often color names.
    const isIgnoredFunction = (name: string) =>
      name === '' || options.ignore.has('inside-function') || options.ignoreFunctions(name);

    const isIgnored = (node: ValueNode, { name, property }: Declaration) =>
      WITH_OWN_NAMES.has(name) || options.ignoreProperties(property.text) || isInsideFunction(node, isIgnoredFunction);

    function askForName(color: ValueNode, declaration: Declaration): void {
      const name = isIgnored(color, declaration) ? undefined : nameOfColor(color.text);
      if (name === undefined) return;
      const written = color.text.replace(/\s+/g, ' ').replace(/ ?([(,/)]) ?/g, '$1');
      report(color, `Write ${written} as ${name}`, {
        args: [written, name],
        stylelintAt: driftedPlace(declaration.value, color),
      });
    }

    if (primary === 'never') {
      return {
        valueWord(word, declaration) {
          if (!NAMED_COLORS.has(word.name) || isIgnored(word, declaration)) return;
          const message = `Write ${word.text} in hex, as a color function or as a variable`;
          report(word, message, { args: [word.text], stylelintAt: driftedPlace(declaration.value, word) });
        },
      };
    }
    return {
      valueWord(word, declaration) {
        if (isHash(word)) askForName(word, declaration);
      },
      valueFunction(fn, declaration) {
        if (NAMEABLE_FUNCTIONS.has(fn.name) && !isIgnoredFunction(fn.head.text)) askForName(fn, declaration);
      },
    };
  },
});
