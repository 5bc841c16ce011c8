import { isPlainAtRule } from '../../css/dialect.js';
import { span } from '../../syntax/span.js';
import { family } from './family.js';
import { gapAfter } from './gaps.js';
import { addedLineEnd } from './kinds.js';
import { judgeNextLine } from './statements.js';

const name = family({
  token: 'name of the at-rule',
  tokens: 'the name of an at-rule',
  construct: 'prelude',
  why: "The gap shows where the at-rule's name ends and its prelude starts.",
  sample: '@import» "theme.css";',
  multiLineSample: '@media» screen,\n  print {}',
  visit: (check) => ({
    atRule(atRule) {
      const { head, prelude } = atRule;
      if (prelude.bare === '' || !isPlainAtRule(atRule) || !check.holdsIn(span(head.end, prelude.end))) return;
      check.judge(gapAfter(check.text, head.end), head.end - 1);
    },
  }),
});

const semicolon = family({
  token: 'semicolon',
  tokens: 'the semicolon of an at-rule',
  why: 'The semicolon is all that separates one at-rule from the next.',
  sample: '@import "theme.css"«;',
  multiLineSample: '@import "a.css";»\n@import "b.css";',
  visit: (check) => ({
    atRule(atRule) {
      if (!atRule.semicolon || !isPlainAtRule(atRule)) return;
      if (check.requirement.side === 'after') return judgeNextLine(check, atRule);
      // Stylelint counts the space before the at-rule as part of it, and so points that much further.
      const shifted = atRule.end - 2 + atRule.before.length;
      check.judge(check.gapBeside(atRule.end - 1), atRule.end - 2, { stylelintAt: span(shifted, shifted) });
    },
  }),
});

export default [
  name('at-rule-name-newline-after', { keywords: ['always', 'always-multi-line'] }),
  name('at-rule-name-space-after', { keywords: ['always', 'always-single-line'] }),
  semicolon('at-rule-semicolon-newline-after', {
    keywords: ['always'],
    kind: addedLineEnd,
    reads: 'file',
  }),
  semicolon('at-rule-semicolon-space-before'),
];
