// The empty lines around Sass variables and before `//` comments.
import { replace } from '../../core/edit.js';
import { defineRule } from '../../core/rule.js';
import { closingGap, leadingGap } from '../../syntax/gaps.js';
import type { ChildNode } from '../../syntax/tree.js';
import { addEmptyLine, hasBareEmptyLine, removeEmptyLines } from './empty-line.js';
import { checker, examplesOf, except, ignore, member, messageFor, opensRoot, type EmptyLines } from './family.js';
import { directive, forbidding, insideBlock, insideSingleLineBlock, situation } from './situations.js';

const scss = 'postcss-scss';

const isVariable = (node: ChildNode | undefined): boolean => node?.type === 'declaration' && node.name[0] === '$';
const isComment = (node: ChildNode | undefined): boolean => node?.type === 'comment';

// Unlike the other empty-line rules, these count a comment at the end of a line as a neighbor.
const firstNested = situation(
  'first-nested',
  'It is the first thing in a block.',
  ({ prev, parent }) => !prev && parent.type !== 'root',
);
const lastNested = situation('last-nested', 'It is the last thing in a block.', ({ next }) => !next);
const afterComment = situation('after-comment', 'It follows a comment.', ({ prev }) => isComment(prev));
const betweenComments = { ...afterComment, keyword: 'between-comments' };
const beforeComment = situation('before-comment', 'A comment follows it.', ({ next }) => isComment(next));
const afterVariable = situation('after-dollar-variable', 'It follows a variable.', ({ prev }) => isVariable(prev));
const beforeVariable = situation(
  'before-dollar-variable',
  'A variable follows it. Under `"always"`, this allows both.',
  ({ next }) => isVariable(next),
);

/** Around variables, a line with spaces is not empty. Between statements on one line, a fix replaces the spaces. */
const bareLines: EmptyLines = {
  isIn: hasBareEmptyLine,
  remove: (gap) => removeEmptyLines(gap, gap.text.includes('\r\n') ? '\r\n' : '\n'),
  add: (gap, newline) => (/^[\t ]+$/.test(gap.text) ? replace(gap, newline + newline) : addEmptyLine(gap, newline)),
};

const WHY_VARIABLES =
  'Empty lines set the variables apart from the code that uses them, and divide a long list of them into groups.';

const beforeVariables = defineRule({
  ...member('scss/dollar-variable-empty-line-before', 'before Sass variables'),
  why: WHY_VARIABLES,
  secondary: {
    except: except(afterComment, afterVariable, firstNested),
    ignore: ignore(afterComment, afterVariable, insideSingleLineBlock),
  },
  examples: examplesOf(
    {
      plain: '@use "theme";\n¶$gap: 0;',
      except: {
        'after-comment': '// Spacing\n¶$gap: 0;',
        'after-dollar-variable': '$size: 0;\n¶$gap: 0;',
        'first-nested': 'a {\n¶  $gap: 0;\n}',
      },
      ignore: {
        'after-comment': '// Spacing\n$gap: 0;',
        'after-dollar-variable': '$size: 0;\n$gap: 0;',
        'inside-single-line-block': 'a { top: 0; $gap: 0; }',
      },
    },
    scss,
  ),
  only: { declaration: ['$'] },
  create: (context) => ({ declaration: checker(context, 'variable', (node) => !opensRoot(node), bareLines) }),
});

const afterVariables = defineRule({
  ...member('scss/dollar-variable-empty-line-after', 'after Sass variables'),
  why: WHY_VARIABLES,
  secondary: {
    except: except(beforeComment, beforeVariable, lastNested),
    ignore: ignore(beforeComment, insideSingleLineBlock),
  },
  examples: [
    ...examplesOf(
      {
        plain: '$gap: 0;\n¶a {}',
        except: {
          'before-comment': '$gap: 0;\n¶// Links',
          'last-nested': 'a {\n  $gap: 0;\n¶}',
        },
        ignore: { 'before-comment': '$gap: 0;\n// Links', 'inside-single-line-block': 'a { $gap: 0; top: 0; }' },
      },
      scss,
    ),
    {
      options: ['never', { except: ['before-dollar-variable'] }],
      bad: '$gap: 0;\n$size: 0;',
      good: '$gap: 0;\n\n$size: 0;',
      syntax: scss,
    },
  ],
  create: ({ primary, options, report, sheet }) => ({
    declaration(node) {
      const { next, parent } = node;
      if (!isVariable(node) || (!next && parent.type === 'root')) return;
      const gap = next ? leadingGap(sheet.text, next) : closingGap(sheet.text, parent);
      const wanted = (primary === 'always') === !options.except(node, sheet);
      if (wanted === hasBareEmptyLine(gap.text) || options.ignore(node, sheet)) return;
      if (primary === 'always' && !wanted && isVariable(next)) return;
      report(node, messageFor(wanted, 'after this variable'), {
        fix: (wanted ? bareLines.add : bareLines.remove)(gap, sheet.newline),
      });
    },
  }),
});

const beforeComments = defineRule({
  ...member('scss/double-slash-comment-empty-line-before', 'before `//` comments that have a line of their own'),
  why: 'An empty line above a comment shows that it is about the code below it.',
  secondary: {
    except: except(forbidding(firstNested), insideBlock),
    ignore: ignore(betweenComments, directive, insideBlock),
  },
  examples: examplesOf(
    {
      plain: 'a {}\n¶// Buttons\nb {}',
      except: { 'first-nested': 'a {\n¶  // Reset\n  top: 0;\n}', 'inside-block': 'a {\n  top: 0;\n¶  // Reset\n}' },
      ignore: {
        'between-comments': '// Buttons\n// and links',
        'stylelint-commands': 'a {}\n// stylelint-disable block-no-empty',
        'inside-block': 'a {\n  top: 0;\n  // Reset\n}',
      },
    },
    scss,
  ),
  create(context) {
    const check = checker(context, 'comment', (node) => !opensRoot(node) && node.before.includes('\n'));
    return { comment: (node) => node.inline && check(node) };
  },
});

export default [afterVariables, beforeVariables, beforeComments];
