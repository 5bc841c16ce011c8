import { enabled, flags } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { outerSpan } from '../../syntax/gaps.js';
import { span } from '../../syntax/span.js';
import { isDirective, type ChildNode } from '../../syntax/tree.js';

export default defineRule({
  name: 'block-no-empty',
  summary: 'Leave no block empty.',
  why: 'An empty block does nothing. It is either left over from removed styles, or a rule that someone forgot to finish.',
  reads: 'node',
  primary: enabled,
  secondary: { ignore: flags({ comments: 'Count a block that holds only comments as empty.' }) },
  examples: [
    { bad: 'a {}', good: 'a { top: 0 }' },
    { options: [true, { ignore: ['comments'] }], bad: 'a { /* To do */ }', good: 'a { top: 0 }' },
  ],
  create({ options, report, sheet: { text } }) {
    const isNothing = options.ignore.has('comments') ? ({ type }: ChildNode) => type === 'comment' : isDirective;
    return {
      block(owner) {
        const { block, children } = owner;
        if (owner.type === 'declaration' || !children.every(isNothing)) return;
        const holdsSemicolon = text.slice(children.at(-1)?.end ?? block.start, block.end).includes(';');
        if (holdsSemicolon) return;
        // Even an empty layer takes its place in the order of layers.
        const isLayer = owner.type === 'at-rule' && owner.name === 'layer' && owner.prelude.bare !== '';
        const message = isLayer ? 'Fill this layer, or end it with a semicolon' : 'Fill this block, or remove it';
        report(span(block.start, outerSpan(text, owner).end), message);
      },
    };
  },
});
