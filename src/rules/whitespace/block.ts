import { flags, names } from '../../core/options.js';
import type { Visitor } from '../../core/rule.js';
import { matchesIn } from '../../syntax/literals.js';
import { skipSpace } from '../../syntax/scan.js';
import { tokenOf } from '../../syntax/span.js';
import type { AtRule, Block, StyleRule } from '../../syntax/tree.js';
import type { SpacingCheck } from './check.js';
import { ALL_KEYWORDS, family } from './family.js';
import { breaksLine, characterBefore, gapAfter, gapBefore, gapPastComments, gapsToCode, lastOf } from './gaps.js';
import { lineEnd } from './kinds.js';

type Owner = (StyleRule | AtRule) & { readonly block: Block };
type Judge = (check: SpacingCheck, owner: Owner) => void;

/** Visits the blocks of rules and at-rules in which the option holds. */
const eachBlock = (check: SpacingCheck, judge: Judge, isIgnored?: (owner: Owner) => boolean): Visitor => ({
  block(owner) {
    if (owner.type === 'declaration' || !owner.block.braced || isIgnored?.(owner)) return;
    if (check.holdsIn(owner.block)) judge(check, owner);
  },
});

const beforeOpening: Judge = (check, { start, block, children }) => {
  if (!children.length || start === block.start) return;
  check.judge(gapBefore(check.text, block.start), characterBefore(check.text, block.start));
};

const spaceAfterOpening: Judge = (check, { block, children }) => {
  if (children.length) check.judge(gapAfter(check.text, block.start + 1), block.start + 1);
};

/** Comments may come first: the last line break before any code decides. */
const newlineAfterOpening: Judge = (check, { block, children }) => {
  if (children.every(({ type }) => type === 'comment')) return;
  const gaps = gapsToCode(check.text, block.start + 1);
  const gap = gaps.findLast(breaksLine) ?? lastOf(gaps);
  if (check.requirement.wanted || check.accepts(gap)) return check.judge(gap, block.start + 1);
  // The spaces before a comment may stay.
  const lineBreaks = gaps.slice(0, -1).flatMap((each) => [...matchesIn(check.text, each, /[\r\n]+/g)]);
  check.judge(gap, block.start + 1, { rewrites: [...lineBreaks, lastOf(gaps)] });
};

const spaceBeforeClosing: Judge = (check, { block, children }) => {
  if (children.length) check.judge(gapBefore(check.text, block.end - 1), characterBefore(check.text, block.end - 1));
};

/** The line must end with the last node, or with the stray semicolons right after it. */
const newlineBeforeClosing: Judge = (check, { block, children }) => {
  const { text } = check;
  const last = children.at(-1);
  if (!last) return;
  let { start } = gapPastComments(text, last.end);
  while (text[start] === ';') start++;
  check.judge(tokenOf(text, start, block.end - 1), characterBefore(text, block.end - 1));
};

/** Where the block ends, with any semicolon after it. That of a rule may stand at a distance. */
function endOf(text: string, { type, end }: Owner): number {
  const next = type === 'rule' ? skipSpace(text, end) : end;
  return text[next] === ';' ? next + 1 : end;
}

const spaceAfterClosing: Judge = (check, owner) => {
  const end = endOf(check.text, owner);
  if (owner.next) check.judge(gapAfter(check.text, end), end);
};

/** One comment may end the line, if only spaces lead to it. */
const newlineAfterClosing: Judge = (check, owner) => {
  const { text } = check;
  const { next } = owner;
  const end = endOf(text, owner);
  const endsLine = next?.type === 'comment' && /^ *\S[^\n]*$/.test(text.slice(end, next.end));
  if (endsLine ? next.next : next) check.judge(gapAfter(text, endsLine ? next.end : end), end);
};

const opening = family({
  token: 'opening brace',
  tokens: 'the opening brace of a block',
  construct: 'block',
  why: 'The opening brace is where a reader looks for the end of a selector and the start of its declarations.',
  sample: 'a «{» color: red }',
  multiLineSample: 'a «{»\n  color: red;\n}',
});

const closing = family({
  token: 'closing brace',
  tokens: 'the closing brace of a block',
  construct: 'block',
  why: 'The closing brace shows which block a line belongs to, above all in nested code.',
  sample: 'a { color: red «}» b {}',
  multiLineSample: 'a {\n  color: red;\n«}»\nb {}',
});

const ALL_BUT_NEVER = ALL_KEYWORDS.filter((keyword) => keyword !== 'never');
const ignoreAtRules = names('At-rules to leave alone.');

export default [
  opening('block-opening-brace-newline-after', {
    secondary: { ignore: flags({ rules: 'Leave the braces of style rules alone.' }) },
    examples: [
      {
        options: ['always', { ignore: ['rules'] }],
        bad: '@media print { a { top: 0 }\n}',
        good: '@media print {\n  a { top: 0 }\n}',
      },
    ],
    visit: (check, { options }) =>
      eachBlock(check, newlineAfterOpening, ({ type }) => type === 'rule' && options.ignore.has('rules')),
  }),
  opening('block-opening-brace-newline-before', {
    keywords: ALL_BUT_NEVER,
    visit: (check) => eachBlock(check, beforeOpening),
  }),
  opening('block-opening-brace-space-after', {
    keywords: ALL_KEYWORDS,
    secondary: { ignore: flags({ 'at-rules': 'Leave the braces of at-rules alone.' }) },
    examples: [
      {
        options: ['always', { ignore: ['at-rules'] }],
        bad: '@media print {a {top: 0 } }',
        good: '@media print {a { top: 0 } }',
      },
    ],
    visit: (check, { options }) =>
      eachBlock(check, spaceAfterOpening, ({ type }) => type === 'at-rule' && options.ignore.has('at-rules')),
  }),
  opening('block-opening-brace-space-before', {
    keywords: ALL_KEYWORDS,
    secondary: { ignoreAtRules, ignoreSelectors: names('Selectors whose rules to leave alone.') },
    examples: [
      { options: ['always', { ignoreAtRules: ['page'] }], bad: '@font-face{ src: none }', good: '@page{ margin: 0 }' },
      { options: ['always', { ignoreSelectors: [':root'] }], bad: 'a{ top: 0 }', good: ':root{ top: 0 }' },
    ],
    visit: (check, { options }) =>
      eachBlock(check, beforeOpening, (owner) =>
        owner.type === 'rule' ? options.ignoreSelectors(owner.selector.bare) : options.ignoreAtRules(owner.head.text),
      ),
  }),
  closing('block-closing-brace-newline-after', {
    keywords: ALL_BUT_NEVER,
    reads: 'file',
    secondary: { ignoreAtRules },
    examples: [
      {
        options: ['always', { ignoreAtRules: ['if'] }],
        bad: 'a {} b {}',
        good: '@if $a {} @else {}',
        syntax: 'postcss-scss',
      },
    ],
    visit: (check, { options }) =>
      eachBlock(check, newlineAfterClosing, (owner) => owner.type !== 'rule' && options.ignoreAtRules(owner.head.text)),
  }),
  closing('block-closing-brace-newline-before', {
    kind: lineEnd,
    visit: (check) => eachBlock(check, newlineBeforeClosing),
  }),
  closing('block-closing-brace-space-after', {
    keywords: ALL_KEYWORDS,
    reads: 'file',
    visit: (check) => eachBlock(check, spaceAfterClosing),
  }),
  closing('block-closing-brace-space-before', {
    keywords: ALL_KEYWORDS,
    visit: (check) => eachBlock(check, spaceBeforeClosing),
  }),
];
