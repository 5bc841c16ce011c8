// The rules that judge one assignment by itself.
import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { hasDefaultFlag } from '../../css/sass/variables.js';
import { inScss } from './example.js';

export default [
  defineRule({
    name: 'scss/dollar-variable-default',
    summary: 'Give each variable the `!default` flag.',
    why: 'The users of a library can configure only the variables that have it.',
    reads: 'node',
    messageArgs: ['the variable'],
    primary: enabled,
    secondary: { ignore: flags({ local: 'Variables inside any block.' }) },
    examples: inScss(
      { bad: '$gap: 8px;', good: '$gap: 8px !default;' },
      { options: [true, { ignore: 'local' }], bad: '$gap: 8px;', good: 'a { $gap: 8px; }' },
    ),
    only: { declaration: ['$'] },
    create: ({ options, report }) => ({
      declaration(declaration) {
        if (hasDefaultFlag(declaration)) return;
        if (declaration.parent.type !== 'root' && options.ignore.has('local')) return;
        const { text } = declaration.property;
        report(declaration, `Add !default to ${text}`, { args: [text] });
      },
    }),
  }),
  defineRule({
    name: 'scss/dollar-variable-no-namespaced-assignment',
    summary: 'Do not assign to the variables of another module.',
    why: 'The change reaches every file that uses the module, and depends on the order in which they load. `@use … with` configures a module once.',
    reads: 'node',
    primary: enabled,
    examples: inScss({ bad: '@use "theme";\ntheme.$gap: 8px;', good: '@use "theme" with ($gap: 8px);' }),
    only: { declaration: (name) => name.includes('.$') },
    create: ({ report, tolerate }) => ({
      declaration(declaration) {
        const { text } = declaration.property;
        if (text.includes('#{')) tolerate(declaration);
        else report(declaration, `Do not assign to ${text}, which belongs to another module`);
      },
    }),
  }),
  defineRule({
    name: 'scss/no-dollar-variables',
    summary: 'Do not declare Sass variables.',
    why: 'A team may keep its variables in a few files, or prefer custom properties, which can change while the page is open.',
    reads: 'node',
    messageArgs: ['the variable'],
    primary: enabled,
    examples: inScss({ bad: 'a { $gap: 8px; }', good: 'a { --gap: 8px; }' }),
    only: { declaration: ['$'] },
    create: ({ report }) => ({
      declaration({ property }) {
        report(property, `Do not declare the Sass variable ${property.text}`, { args: [property.text] });
      },
    }),
  }),
];
