import { count, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { outerSpan } from '../../syntax/gaps.js';
import type { BlockOwner, Container, StyleRule } from '../../syntax/tree.js';

/** What follows the `&:` of a selector that starts by adding a pseudo-class to its parent. */
const addedPseudoClass = (selector: string): string | undefined => /^&:([^:][^]*)/.exec(selector)?.[1];

const everySelector = ({ selector }: StyleRule, test: (selector: string) => boolean): boolean =>
  selector.bare.split(',').every((each) => test(each.trim()));

/** The top level is free, and so is what stands in an at-rule there. */
const isFree = ({ parent }: BlockOwner): boolean =>
  parent.type === 'root' || (parent.type === 'at-rule' && parent.parent.type === 'root');

export default defineRule({
  name: 'max-nesting-depth',
  summary: 'Limit how deeply blocks are nested.',
  why: 'To know what a deeply nested rule selects, a reader must piece together every level above it. Each level also makes the selector more specific, and ties it closer to the markup.',
  reads: 'node',
  messageArgs: ['the limit'],
  primary: count('The greatest depth. An at-rule at the top level does not count.'),
  secondary: {
    ignore: flags({
      'blockless-at-rules': 'Do not count at-rules that have no declarations of their own.',
      'pseudo-classes': 'Do not count rules whose selectors all start with "&" and a pseudo-class.',
    }),
    ignoreAtRules: names('At-rules that are not checked, with all that they hold.'),
    ignorePseudoClasses: names('Do not count rules whose selectors are all "&" with one of these pseudo-classes.'),
    ignoreRules: names('Do not count rules whose selectors are all among these.'),
  },
  examples: [
    { options: 1, bad: 'a { b { i { top: 0 } } }', good: 'a { b i { top: 0 } }' },
    {
      options: [0, { ignore: ['blockless-at-rules'] }],
      bad: 'a { @media print { top: 0 } }',
      good: 'a { @media print { @include hidden; } }',
    },
    { options: [0, { ignore: ['pseudo-classes'] }], bad: 'a { b { top: 0 } }', good: 'a { &:hover { top: 0 } }' },
    {
      options: [0, { ignoreAtRules: ['media'] }],
      bad: 'a { b { top: 0 } }',
      good: 'a { @media print { b { top: 0 } } }',
    },
    {
      options: [0, { ignorePseudoClasses: ['hover'] }],
      bad: 'a { &:focus { top: 0 } }',
      good: 'a { &:hover { top: 0 } }',
    },
    { options: [0, { ignoreRules: ['/^&-/'] }], bad: '.a { .b { top: 0 } }', good: '.a { &-b { top: 0 } }' },
  ],
  create({ primary: max, options, report, sheet }) {
    /** Blocks inside an ignored at-rule have no entry. */
    const depths = new Map<Container, number>();

    function isIgnoredSelector(selector: string): boolean {
      const pseudoClass = addedPseudoClass(selector);
      if (options.ignoreRules(selector)) return true;
      return !!pseudoClass && (options.ignore.has('pseudo-classes') || options.ignorePseudoClasses(pseudoClass));
    }

    function counts(owner: BlockOwner): boolean {
      if (owner.type === 'rule') return !everySelector(owner, isIgnoredSelector);
      if (owner.type === 'declaration' || !options.ignore.has('blockless-at-rules')) return true;
      return owner.children.some(({ type }) => type === 'declaration');
    }

    return {
      block(owner) {
        const outer = owner.parent.type === 'root' ? 0 : depths.get(owner.parent);
        if (outer === undefined || (owner.type === 'at-rule' && options.ignoreAtRules(owner.head.text))) return;
        const depth = isFree(owner) ? 0 : outer + Number(counts(owner));
        depths.set(owner, depth);
        if (depth <= max || owner.type === 'declaration') return;
        if (owner.type === 'rule' && (!isPlainRule(owner) || everySelector(owner, options.ignoreRules))) return;
        report(outerSpan(sheet.text, owner), `This block is nested ${depth} deep; the limit is ${max}`, {
          args: [max],
        });
      },
    };
  },
});
