// The whitespace between the branches of a Sass `@if`, and after the last of them.
import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule, type RuleContext, type Visitor } from '../../core/rule.js';
import { span, tokenOf, type Token } from '../../syntax/span.js';
import { eachDescendant, type ChildNode } from '../../syntax/tree.js';
import { hasBareEmptyLine } from '../empty-line/empty-line.js';
import { breaksLine, gapBefore } from './gaps.js';
import { canRewrite } from './hazards.js';

const syntax = 'postcss-scss';
const WHY = 'An `@else` that stands apart from the brace before it looks like a new statement, and the reverse.';

/** Sass reads the names of its at-rules in lower case only. */
const isNamed = (node: ChildNode, name: string): boolean => node.type === 'at-rule' && node.head.text === name;

/** What is wrong with a gap: the text that it should have, and the message. */
type Verdict = readonly [wanted: string, message: string] | undefined;

/** Visits the gap after each branch of one name that a sibling follows. */
const afterBranch = (
  branch: string,
  { report, sheet }: RuleContext,
  judge: (gap: Token, next: ChildNode) => Verdict,
): Visitor => ({
  atRule(atRule) {
    const { head, block, next } = atRule;
    if (head.text !== branch || !block?.braced || !next) return;
    const gap = tokenOf(sheet.text, block.end, next.start);
    const [wanted, message] = judge(gap, next) ?? [];
    if (wanted === undefined || !message) return;
    // stylelint-scss counts each `//` comment in the block as two characters longer than it is.
    let shifted = block.end;
    eachDescendant(atRule, (node) => {
      if (node.type === 'comment' && node.inline) shifted += 2;
    });
    report(span(block.end, block.end), message, { fix: replace(gap, wanted), stylelintAt: span(shifted, shifted) });
  },
});

/** Code that ends with the closing brace of the branch. */
const upTo = (branch: string): string => (branch === 'if' ? '@if $a {\n}' : '@if $a {\n} @else if $b {\n}');

const newlineAfter = (name: string, branch: 'if' | 'else') =>
  defineRule({
    name,
    summary: `Require a line break after the closing brace of \`@${branch}\`, and forbid one if an \`@else\` follows.`,
    why: WHY,
    reads: 'file',
    perBlock: true,
    fixable: true,
    primary: oneOf({ 'always-last-in-chain': 'Require a line break after the last branch only.' }),
    examples: [
      {
        options: 'always-last-in-chain',
        syntax,
        bad: `${upTo(branch)}\n@else {\n}`,
        good: `${upTo(branch)} @else {\n}`,
      },
      { options: 'always-last-in-chain', syntax, bad: `${upTo(branch)} a {}`, good: `${upTo(branch)}\na {}` },
    ],
    only: { atRule: [branch] },
    create: (context) =>
      afterBranch(branch, context, (gap, next) => {
        if (isNamed(next, 'else') || isNamed(next, 'elseif'))
          return breaksLine(gap) ? [' ', 'Write "@else" on the line of the closing brace'] : undefined;
        return breaksLine(gap) ? undefined : [context.sheet.newline, 'Write a line break after the closing brace'];
      }),
  });

const spaceAfter = (name: string, branch: 'if' | 'else') =>
  defineRule({
    name,
    summary: `Require or forbid a space between the closing brace of \`@${branch}\` and the next \`@else\`.`,
    why: WHY,
    reads: 'file',
    perBlock: true,
    fixable: true,
    primary: oneOf({ 'always-intermediate': 'Require one space.', 'never-intermediate': 'Forbid whitespace.' }),
    examples: [
      { options: 'always-intermediate', syntax, bad: `${upTo(branch)}@else {\n}`, good: `${upTo(branch)} @else {\n}` },
      { options: 'never-intermediate', syntax, bad: `${upTo(branch)} @else {\n}`, good: `${upTo(branch)}@else {\n}` },
    ],
    only: { atRule: [branch] },
    create: (context) =>
      afterBranch(branch, context, (gap, next) => {
        const wanted = context.primary === 'always-intermediate' ? ' ' : '';
        if (gap.text === wanted || !isNamed(next, 'else')) return undefined;
        return [
          wanted,
          `${wanted ? 'Write one space' : 'Remove the whitespace'} between the closing brace and "@else"`,
        ];
      }),
  });

const emptyLineBefore = defineRule({
  name: 'scss/at-else-empty-line-before',
  summary: 'Forbid empty lines before `@else`.',
  why: 'After an empty line, an `@else` looks like a new statement and not like a branch of the `@if` above it.',
  reads: 'file',
  perBlock: true,
  fixable: true,
  primary: oneOf({ never: 'Forbid empty lines.' }),
  examples: [{ options: 'never', syntax, bad: '@if $a {\n}\n\n@else {\n}', good: '@if $a {\n}\n@else {\n}' }],
  only: { atRule: ['else'] },
  create: ({ report, sheet }) => ({
    atRule({ start, head, before }) {
      if (head.text !== 'else' || !hasBareEmptyLine(before)) return;
      const gap = gapBefore(sheet.text, start);
      const fix = replace(gap, canRewrite(sheet, gap, ' ') ? ' ' : gap.text.replace(/^[^]*\n/, sheet.newline));
      report(span(start, head.end), 'Remove the empty line before "@else"', { fix });
    },
  }),
});

export default [
  emptyLineBefore,
  newlineAfter('scss/at-else-closing-brace-newline-after', 'else'),
  newlineAfter('scss/at-if-closing-brace-newline-after', 'if'),
  spaceAfter('scss/at-else-closing-brace-space-after', 'else'),
  spaceAfter('scss/at-if-closing-brace-space-after', 'if'),
];
