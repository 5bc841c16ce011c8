import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { closingGap, isSingleLine } from '../../syntax/gaps.js';
import { span, tokenOf } from '../../syntax/span.js';
import type { BlockOwner } from '../../syntax/tree.js';
import { addEmptyLine, hasEmptyLine, removeEmptyLines } from './empty-line.js';

const wrapsRules = ({ type, children }: BlockOwner): boolean =>
  type === 'at-rule' && children.every((child) => child.type !== 'declaration');

export default defineRule({
  name: 'block-closing-brace-empty-line-before',
  summary: 'Require or forbid an empty line before the closing brace of a block.',
  why: 'An empty line at the end of a block is usually left over from deleted code. Some teams want one, to close long blocks visibly.',
  reads: 'node',
  fixable: true,
  primary: oneOf({
    'always-multi-line': 'Require an empty line in a block of several lines.',
    never: 'Forbid empty lines.',
  }),
  secondary: {
    except: flags({ 'after-closing-brace': 'Expect the opposite in an at-rule that has no declarations of its own.' }),
  },
  examples: [
    { options: 'never', bad: 'a {\n  top: 0;\n\n}', good: 'a {\n  top: 0;\n}' },
    { options: 'always-multi-line', bad: 'a {\n  top: 0;\n}', good: 'a {\n  top: 0;\n\n}' },
    {
      options: ['never', { except: ['after-closing-brace'] }],
      bad: '@media print {\n  a {}\n}',
      good: '@media print {\n  a {}\n\n}',
    },
  ],
  create: ({ primary, options, report, sheet }) => ({
    block(owner) {
      const { block } = owner;
      if (owner.type === 'declaration' || !block.braced || !owner.children.length) return;
      const wanted =
        options.except.has('after-closing-brace') && wrapsRules(owner)
          ? primary === 'never'
          : primary !== 'never' && !isSingleLine(sheet.lines, block);
      const gap = closingGap(sheet.text, owner);
      if (wanted === hasEmptyLine(gap.text.replaceAll(';', ''))) return;
      const afterSemicolons = tokenOf(sheet.text, gap.start + gap.text.lastIndexOf(';') + 1, gap.end);
      report(span(gap.end, block.end), `${wanted ? 'Add an' : 'Remove the'} empty line before "}"`, {
        fix: wanted ? addEmptyLine(afterSemicolons, sheet.newline, gap.end) : removeEmptyLines(gap, sheet.newline),
      });
    },
  }),
});
