import { checked, enabled, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { hasDefaultFlag } from '../../css/sass/variables.js';
import type { Container, Declaration } from '../../syntax/tree.js';
import { inScss } from './example.js';

/** The first assignments of a variable in one block, with and without `!default`. */
type Assignments = Partial<Record<'plain' | 'default', Declaration>>;

const TWICE = '$gap: 8px;\n$gap: 4px;';

export default defineRule({
  name: 'scss/no-duplicate-dollar-variables',
  summary: 'Set each variable once in its scope.',
  why: 'A variable that is set again, or shadowed in a block, has different values on different lines. One assignment with `!default` may stand beside one without.',
  reads: 'file',
  messageArgs: ['the variable'],
  primary: enabled,
  secondary: {
    ignoreInside: flags({
      'at-rule': 'Variables directly inside an at-rule.',
      'nested-at-rule': 'Variables directly inside an at-rule that is not at the top level.',
    }),
    ignoreInsideAtRules: names('At-rules whose own variables are not checked, without the `@`.'),
    ignoreDefaults: checked(
      'true or false',
      { type: 'boolean' },
      (value) => typeof value === 'boolean',
      'With true, assignments with `!default` are never duplicates. With false, they count like any other.',
    ),
  },
  examples: inScss(
    { bad: TWICE, good: '$gap: 8px !default;\n$gap: 4px;' },
    { bad: '$gap: 8px;\na { $gap: 4px; }', good: 'a { $gap: 8px; }\nb { $gap: 4px; }' },
    { options: [true, { ignoreInside: 'at-rule' }], bad: TWICE, good: '$gap: 8px;\n@mixin tight { $gap: 4px; }' },
    {
      options: [true, { ignoreInside: 'nested-at-rule' }],
      bad: '$gap: 8px;\n@media print { $gap: 4px; }',
      good: '$gap: 8px;\na { @media print { $gap: 4px; } }',
    },
    { options: [true, { ignoreInsideAtRules: ['if'] }], bad: TWICE, good: '$gap: 8px;\n@if $tight { $gap: 4px; }' },
    { options: [true, { ignoreDefaults: true }], bad: TWICE, good: '$gap: 8px !default;\n$gap: 4px !default;' },
    { options: [true, { ignoreDefaults: false }], bad: '$gap: 8px !default;\n$gap: 4px;', good: '$gap: 4px;' },
  ),
  only: { declaration: ['$'] },
  create({ options: { ignoreInside, ignoreInsideAtRules, ignoreDefaults }, report }) {
    const scopes = new Map<Container, Map<string, Assignments>>();

    const isIgnored = (block: Container) =>
      block.type === 'at-rule' &&
      (ignoreInside.has('at-rule') ||
        (ignoreInside.has('nested-at-rule') && block.parent.type !== 'root') ||
        ignoreInsideAtRules(block.name));

    function outermost(name: string, block: Container | undefined): Assignments | undefined {
      return block && (outermost(name, block.parent) ?? scopes.get(block)?.get(name));
    }

    return {
      declaration(declaration) {
        const { parent, property } = declaration;
        if (isIgnored(parent)) return;
        const name = property.text;
        const kind = ignoreDefaults !== false && hasDefaultFlag(declaration) ? 'default' : 'plain';
        const earlier = outermost(name, parent)?.[kind];
        if (earlier && !(ignoreDefaults && kind === 'default'))
          report(property, `${name} is set already`, { args: [name], related: earlier.property });
        const scope = scopes.get(parent) ?? new Map<string, Assignments>();
        scopes.set(parent, scope.set(name, { [kind]: declaration, ...scope.get(name) }));
      },
    };
  },
});
