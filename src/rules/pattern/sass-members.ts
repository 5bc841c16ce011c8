// Patterns for the names of Sass's functions, mixins and variables.
import { flags } from '../../core/options.js';
import type { Visitor } from '../../core/rule.js';
import { isCustomProperty } from '../../css/dialect.js';
import { trimmed } from '../../syntax/comma-list.js';
import { part } from '../../syntax/span.js';
import { definePattern, KEBAB_CASE, type CheckName } from './family.js';

const findDefinitions =
  (keyword: string) =>
  (check: CheckName): Visitor => ({
    atRule({ head, prelude: { uncommented } }) {
      if (head.text !== keyword) return;
      // All that stands before the parameters, so that a name which Sass would refuse is tested whole.
      const name = trimmed(uncommented, part(0, uncommented.search(/\(|$/)));
      // With two hyphens, it is defined for the browser.
      check(name, name.text, { stylelintAt: head, tolerated: isCustomProperty(name.text) });
    },
  });

export default [
  definePattern({
    name: 'scss/at-function-pattern',
    why: 'Sass writes a call of an unknown function out as plain CSS, with no error. One convention makes a name easy to get right, and a prefix tells your functions from those of CSS.',
    noun: 'function name',
    examples: [{ syntax: 'postcss-scss', bad: '@function toRem($px) {}', good: '@function to-rem($px) {}' }],
    only: { atRule: ['function'] },
    find: findDefinitions('function'),
  }),
  definePattern({
    name: 'scss/at-mixin-pattern',
    why: 'Mixins are the public names of a Sass library, and are costly to rename once they are in use. One convention lets people guess them.',
    noun: 'mixin name',
    examples: [{ syntax: 'postcss-scss', bad: '@mixin clearFix {}', good: '@mixin clear-fix {}' }],
    only: { atRule: ['mixin'] },
    find: findDefinitions('mixin'),
  }),
  definePattern({
    name: 'scss/dollar-variable-pattern',
    why: 'Assigning to `$brandColor` when the variable is `$brand-color` makes a second one, and Sass says nothing. One convention prevents that, and a prefix keeps global variables from clashing.',
    noun: 'variable',
    sign: '$',
    secondary: {
      ignore: flags({
        local: 'Variables that are set inside a block.',
        global: 'Those that are set at the top level.',
      }),
    },
    examples: [
      { bad: '$brandColor: teal;', good: '$brand-color: teal;' },
      { options: ['^app-', { ignore: 'local' }], bad: '$gap: 1em;', good: 'a { $gap: 1em; }' },
      { options: [KEBAB_CASE, { ignore: 'global' }], bad: 'a { $GAP: 1em; }', good: '$GAP: 1em;' },
    ].map((example) => ({ ...example, syntax: 'postcss-scss' })),
    only: { declaration: ['$'] },
    find: (check, { options: { ignore } }) => ({
      declaration({ property, parent }) {
        if (!ignore.has(parent.type === 'root' ? 'global' : 'local')) check(property, property.text.slice(1));
      },
    }),
  }),
];
