import { replace } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import type { SpacingCheck } from './check.js';
import { family, type Visit } from './family.js';
import { gapAfter, gapPastComment, isOpen } from './gaps.js';
import { addedLineEnd, adjacentSpace } from './kinds.js';
import { findSigns } from './signs.js';

const brackets = family({
  name: 'selector-attribute-brackets',
  token: 'bracket',
  tokens: 'the brackets of an attribute selector',
  sample: '[«type="text"»] {}',
  visit: (check) => ({
    attributeSelector: ({ from, to }, { selector }) => check.inside(selector.start + from, selector.start + to - 1),
  }),
});

const operator = family({
  name: 'selector-attribute-operator',
  token: 'operator',
  tokens: 'the operator of an attribute selector',
  sample: '[href«^=»"https:"] {}',
  visit: (check) => ({
    attributeSelector({ operator }, { selector }) {
      if (!operator) return;
      const { start, end } = selector.locate(operator);
      check.judge(check.gapBeside(start, end - start), check.demand.side === 'after' ? end - 1 : start);
    },
  }),
});

const combinator = family({
  name: 'selector-combinator',
  token: 'combinator',
  tokens: 'the combinators of a selector',
  sample: 'ul «>» li {}',
  visit: (check) => ({
    combinator({ name, from, to, parent, prev, next }, { selector }) {
      // Arguments are left alone, as the `+` of `:nth-child(2n+1)` is no combinator. Neither side of `/deep/` counts.
      if (name === ' ' || name[0] === '/' || parent.parent || !prev || !next) return;
      const at = selector.start + from;
      check.judge(check.gapBeside(at, to - from), at);
    },
  }),
});

const descendantCombinator = defineRule({
  name: 'selector-descendant-combinator-no-non-space',
  summary: 'Write a descendant combinator as one space.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  examples: [{ bad: 'nav\na {}', good: 'nav a {}' }],
  create: ({ report }) => ({
    combinator(gap, { selector }) {
      if (gap.name !== ' ' || gap.text === ' ' || selector.comments.length) return;
      report(gap, 'Write the descendant combinator as one space', { fix: replace(gap, ' ') });
    },
  }),
});

const eachComma =
  (judge: (check: SpacingCheck, at: number) => void): Visit =>
  (check) => ({
    styleRule(rule) {
      const { selector } = rule;
      if (!selector.text.includes(',') || !check.holdsIn(selector.text) || !isPlainRule(rule)) return;
      for (const at of findSigns(check.text, selector, ',', 'outside calls')) {
        if (check.goesOn(selector, at)) judge(check, at);
      }
    },
  });

const comma = family({
  name: 'selector-list-comma',
  token: 'comma',
  tokens: 'the commas of a selector list',
  construct: 'list',
  sample: 'h1«,» h2 {}',
  visit: eachComma((check, at) => check.beside(at)),
});

/** A comment that stands apart from the comma may come first. */
function newlineAfterComma(check: SpacingCheck, at: number): void {
  const first = gapAfter(check.text, at + 1);
  const pastComment = isOpen(first) ? gapPastComment(check.text, first) : undefined;
  check.judge(pastComment ?? first, at);
}

const parentheses = family({
  name: 'selector-pseudo-class-parentheses',
  token: 'parenthesis',
  tokens: 'the parentheses of a pseudo-class',
  sample: 'a:not(«.active») {}',
  visit: (check) => ({
    pseudo({ head, to, args }, { selector }) {
      if (args.length) check.inside(selector.start + head.to, selector.start + to - 1);
    },
  }),
});

export default [
  brackets('space-inside', { kind: adjacentSpace }),
  operator('space-after'),
  operator('space-before'),
  combinator('space-after'),
  combinator('space-before'),
  descendantCombinator,
  comma('newline-after', { kind: addedLineEnd, visit: eachComma(newlineAfterComma) }),
  comma('newline-before'),
  comma('space-after'),
  comma('space-before'),
  parentheses('space-inside', { kind: adjacentSpace }),
];
