import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isAssignment } from '../../css/sass/variables.js';
import type { ChildNode, Container } from '../../syntax/tree.js';
import { inScss } from './example.js';

const KINDS_OF_AT_RULE = new Map([
  ['function', 'function'],
  ['mixin', 'mixin'],
  ['if', 'if-else'],
  ['else', 'if-else'],
  ['each', 'loops'],
  ['for', 'loops'],
  ['while', 'loops'],
]);

function isExcepted(container: Container, except: ReadonlySet<string>): boolean {
  if (container.type === 'root') return except.has('root');
  if (container.type !== 'at-rule') return false;
  return except.has('at-rule') || except.has(KINDS_OF_AT_RULE.get(container.name) ?? '');
}

function isIgnored(node: ChildNode, ignore: ReadonlySet<string>): boolean {
  if (node.type === 'comment') return ignore.has('comments');
  return node.type === 'at-rule' && ignore.has('imports') && /^(?:import|use|forward)$/.test(node.name);
}

const LATE = 'a { top: 0; $gap: 8px; }';

const excepting = (keyword: string, good: string) => ({ options: [true, { except: [keyword] }], bad: LATE, good });

export default defineRule({
  name: 'scss/dollar-variable-first-in-block',
  summary: 'Declare variables at the start of their block.',
  why: 'A reader then sees all the variables of a block in one place, and none changes its value halfway down.',
  reads: 'file',
  primary: enabled,
  secondary: {
    ignore: flags({
      comments: 'Comments may come before variables.',
      imports: '`@import`, `@use` and `@forward` may come before variables.',
    }),
    except: flags({
      root: 'The top level of the file is not checked.',
      'at-rule': 'The blocks of at-rules are not checked.',
      function: 'The blocks of `@function` are not checked.',
      mixin: 'The blocks of `@mixin` are not checked.',
      'if-else': 'The blocks of `@if` and `@else` are not checked.',
      loops: 'The blocks of `@each`, `@for` and `@while` are not checked.',
    }),
  },
  examples: inScss(
    { bad: LATE, good: 'a { $gap: 8px; top: 0; }' },
    { options: [true, { ignore: ['comments'] }], bad: LATE, good: '// Spacing\n$gap: 8px;' },
    { options: [true, { ignore: ['imports'] }], bad: LATE, good: '@use "theme";\n$gap: 8px;' },
    excepting('root', 'a { top: 0; }\n$gap: 8px;'),
    excepting('at-rule', '@media print { a { top: 0; } $gap: 8px; }'),
    excepting('function', '@function gap() { @debug "gap"; $gap: 8px; @return $gap; }'),
    excepting('mixin', '@mixin pin { top: 0; $gap: 8px; }'),
    excepting('if-else', '@if $wide { top: 0; $gap: 8px; }'),
    excepting('loops', '@each $side in $sides { #{$side}: 0; $gap: 8px; }'),
  ),
  create: ({ options: { ignore, except }, report }) => ({
    container(container) {
      if (isExcepted(container, except)) return;
      let isPastStart = false;
      for (const node of container.children) {
        if (!isAssignment(node)) isPastStart ||= !isIgnored(node, ignore);
        else if (isPastStart && !isAssignment(node.prev)) report(node, 'Move this variable to the start of its block');
      }
    },
  }),
});
