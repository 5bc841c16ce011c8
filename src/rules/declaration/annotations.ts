// What follows a `!` in a declaration.
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { isPlainValue } from '../../css/dialect.js';

const noImportant = defineRule({
  name: 'declaration-no-important',
  summary: 'Do not use !important.',
  why: 'Only another `!important` can override an `!important`, so each one invites the next, until nobody can tell which rule wins.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: 'a { color: red !important }', good: 'a { color: red }' }],
  create: ({ report }) => ({
    declaration({ important }) {
      if (important) report(important, 'Win through layers, specificity or order instead of !important');
    },
  }),
});

const noUnknown = defineRule({
  name: 'annotation-no-unknown',
  summary: 'Do not use an annotation other than !important.',
  why: 'A mistyped `!important` makes the declaration invalid, and browsers drop it without a warning.',
  messageArgs: ['the annotation'],
  reads: 'node',
  primary: enabled,
  secondary: { ignoreAnnotations: names('Annotations that count as known, without their "!".') },
  examples: [
    { bad: 'a { color: red !imprtant }', good: 'a { color: red !important }' },
    {
      options: [true, { ignoreAnnotations: ['default'] }],
      syntax: 'postcss-scss',
      bad: '$ink: red !defualt;',
      good: '$ink: red !default;',
    },
  ],
  create: ({ options, report }) => ({
    declaration({ value, important }) {
      if (!value.text.includes('!') || important || !isPlainValue(value.bare)) return;
      for (const word of value.parsed.all) {
        const { type, text, name } = word;
        if (type !== 'word' || text[0] !== '!' || word.parent?.name === 'url') continue;
        if (options.ignoreAnnotations(text.slice(1))) continue;
        const unknown = () => `Unknown annotation "${text}"${didYouMean(name, ['!important'])}`;
        report(word, name === '!important' ? 'Move !important to the end of the value' : unknown, { args: [text] });
      }
    },
  }),
});

export default [noImportant, noUnknown];
