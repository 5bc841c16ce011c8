import { isPlainAtRule } from '../../css/dialect.js';
import { span } from '../../syntax/span.js';
import { family } from './family.js';
import { gapAfter } from './gaps.js';
import { addedLineEnd } from './kinds.js';
import { judgeNextLine } from './statements.js';

const name = family({
  name: 'at-rule-name',
  token: 'name of the at-rule',
  tokens: 'the name of an at-rule',
  construct: 'prelude',
  sample: '@import» "theme.css";',
  visit: (check) => ({
    atRule(atRule) {
      const { head, prelude } = atRule;
      if (prelude.bare === '' || !isPlainAtRule(atRule) || !check.holdsIn(span(head.end, prelude.end))) return;
      check.judge(gapAfter(check.text, head.end), head.end - 1);
    },
  }),
});

const semicolon = family({
  name: 'at-rule-semicolon',
  token: 'semicolon',
  tokens: 'the semicolon of an at-rule',
  sample: '@import "theme.css"«;',
  visit: (check) => ({
    atRule(atRule) {
      if (!atRule.semicolon || !isPlainAtRule(atRule)) return;
      if (check.demand.side === 'after') return judgeNextLine(check, atRule);
      // Stylelint counts the space before the at-rule as part of it, and so points that much further.
      check.judge(check.gapBeside(atRule.end - 1), atRule.end - 2 + atRule.before.length);
    },
  }),
});

export default [
  name('newline-after', { keywords: ['always', 'always-multi-line'] }),
  name('space-after', { keywords: ['always', 'always-single-line'] }),
  semicolon('newline-after', {
    keywords: ['always'],
    kind: addedLineEnd,
    reads: 'file',
    sample: '@import "a.css";»\n@import "b.css";',
  }),
  semicolon('space-before'),
];
