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
  token: 'bracket',
  tokens: 'the brackets of an attribute selector',
  why: 'Whitespace inside the brackets means nothing, unlike that outside them.',
  sample: '[«type="text"»] {}',
  visit: (check) => ({
    attributeSelector: ({ from, to }, { selector }) => check.inside(selector.start + from, selector.start + to - 1),
  }),
});

const operator = family({
  token: 'operator',
  tokens: 'the operator of an attribute selector',
  why: 'Operators such as `^=` and `*=` differ by one character.',
  sample: '[href«^=»"https:"] {}',
  visit: (check) => ({
    attributeSelector({ operator }, { selector }) {
      if (!operator) return;
      const { start, end } = selector.locate(operator);
      check.judge(check.gapBeside(start, end - start), check.requirement.side === 'after' ? end - 1 : start);
    },
  }),
});

const combinator = family({
  token: 'combinator',
  tokens: 'the combinators of a selector',
  why: 'A combinator decides which elements match, and is only one character long.',
  sample: 'ul «>» li {}',
  visit: (check) => ({
    combinator({ name, from, to, parent, prev, next }, { selector }) {
      // Arguments are left alone, as the `+` of `:nth-child(2n+1)` is not a combinator. Neither side of `/deep/` counts.
      if (name === ' ' || name[0] === '/' || parent.parent || !prev || !next) return;
      const at = selector.start + from;
      check.judge(check.gapBeside(at, to - from), at);
    },
  }),
});

const descendantCombinator = defineRule({
  name: 'selector-descendant-combinator-no-non-space',
  summary: 'Write a descendant combinator as one space.',
  why: 'A selector that goes on in the next line looks like two selectors of a list. It often is one whose comma was forgotten.',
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
  token: 'comma',
  tokens: 'the commas of a selector list',
  construct: 'list',
  why: 'Only the comma tells a list of selectors from one descendant selector.',
  sample: 'h1«,» h2 {}',
  multiLineSample: 'nav\n  > a«,»\nh2 {}',
  visit: eachComma((check, at) => check.beside(at)),
});

/** A comment that stands apart from the comma may come first. */
function newlineAfterComma(check: SpacingCheck, at: number): void {
  const first = gapAfter(check.text, at + 1);
  const pastComment = isOpen(first) ? gapPastComment(check.text, first) : undefined;
  check.judge(pastComment ?? first, at);
}

const parentheses = family({
  token: 'parenthesis',
  tokens: 'the parentheses of a pseudo-class',
  why: 'Whitespace right inside the parentheses means nothing, but looks like a descendant combinator.',
  sample: 'a:not(«.active») {}',
  visit: (check) => ({
    pseudo({ head, to, args }, { selector }) {
      if (args.length) check.inside(selector.start + head.to, selector.start + to - 1);
    },
  }),
});

export default [
  brackets('selector-attribute-brackets-space-inside', { kind: adjacentSpace }),
  operator('selector-attribute-operator-space-after'),
  operator('selector-attribute-operator-space-before'),
  combinator('selector-combinator-space-after'),
  combinator('selector-combinator-space-before'),
  descendantCombinator,
  comma('selector-list-comma-newline-after', { kind: addedLineEnd, visit: eachComma(newlineAfterComma) }),
  comma('selector-list-comma-newline-before'),
  comma('selector-list-comma-space-after'),
  comma('selector-list-comma-space-before'),
  parentheses('selector-pseudo-class-parentheses-space-inside', { kind: adjacentSpace }),
];
