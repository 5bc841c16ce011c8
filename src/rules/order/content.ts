import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { outerSpan } from '../../syntax/gaps.js';
import { contentList, type Entry } from './content-list.js';
import { isOrdered } from './property-sorting.js';
import { FIX_SAFETY, Reordering, type Sorting } from './reordering.js';
import type { Statement, Unit } from './units.js';

const scss = 'postcss-scss';

export default defineRule({
  name: 'order/order',
  summary: 'Write the variables, declarations, rules and at-rules of a block in the order of a list.',
  why: 'A declaration that comes after a long nested rule is easy to miss, and a mixin that comes last overrides what the block itself says. One order for all blocks makes both predictable.',
  reads: 'node',
  fixable: true,
  fixSafety: FIX_SAFETY,
  messageArgs: ['the kind of the statement', 'the kind that it must come before'],
  primary: contentList,
  secondary: {
    unspecified: {
      ...oneOf({
        top: 'Before all listed statements.',
        bottom: 'After all listed statements.',
        ignore: 'Anywhere, which is the default. A fix puts them last.',
      }),
      about: 'Where the statements belong that are not in the list.',
    },
  },
  examples: [
    {
      options: [['custom-properties', 'declarations', 'rules', 'at-rules']],
      bad: 'a { &:hover { top: 0 } color: red; --gap: 0; }',
      good: 'a { --gap: 0; color: red; &:hover { top: 0 } }',
    },
    {
      options: [['dollar-variables', { type: 'at-rule', name: 'include', hasBlock: false }, 'declarations']],
      bad: 'a { top: 0; @include reset; $gap: 0; }',
      good: 'a { $gap: 0; @include reset; top: 0; }',
      syntax: scss,
    },
    {
      options: [['at-variables', 'less-mixins']],
      bad: 'a { .reset(); @gap: 0; }',
      good: 'a { @gap: 0; .reset(); }',
      syntax: 'postcss-less',
    },
    {
      options: [[{ type: 'rule', selector: '^&:', name: 'states' }, 'rules'], { unspecified: 'ignore' }],
      bad: 'a { b {} top: 0; &:hover {} }',
      good: 'a { &:hover {} top: 0; b {} }',
    },
    { options: [['rules'], { unspecified: 'top' }], bad: 'a { b {} top: 0; }', good: 'a { top: 0; b {} }' },
    { options: [['declarations'], { unspecified: 'bottom' }], bad: 'a { b {} top: 0; }', good: 'a { top: 0; b {} }' },
  ],
  create({ primary: entryOf, options: { unspecified = 'ignore' }, report, sheet }) {
    const rankOf = (entry: Entry | undefined) => entry?.rank ?? (unspecified === 'top' ? -1 : Number.MAX_SAFE_INTEGER);
    const labelOf = (node: Statement) => entryOf(node)?.label ?? 'unlisted statements';
    const compare = (a: Unit, b: Unit) => rankOf(entryOf(a.statement)) - rankOf(entryOf(b.statement));
    const sorting: Sorting = { sort: (units) => units.toSorted(compare), terminateAll: true };
    return {
      container(container) {
        if (!isOrdered(container, sheet)) return;
        // Each statement is compared with the last listed one, or with the one before it while there is none.
        let earlier: Statement | undefined;
        let earlierEntry: Entry | undefined;
        let reordering: Reordering | undefined;
        for (const node of container.children) {
          if (node.type === 'comment') continue;
          const entry = entryOf(node);
          if (!entry && unspecified === 'ignore') continue;
          if (earlier && rankOf(entry) < rankOf(earlierEntry)) {
            const args = [labelOf(node), labelOf(earlier)];
            reordering ??= new Reordering(container, sheet, sorting);
            const details = { args, ...reordering.fixFor(node, earlier) };
            report(outerSpan(sheet.text, node), `Put ${args.join(' before ')}`, details);
          }
          if (earlierEntry && !entry) continue;
          earlier = node;
          earlierEntry = entry;
        }
      },
    };
  },
});
