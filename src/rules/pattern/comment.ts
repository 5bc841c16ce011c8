import { pattern } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { asParsed } from '../marks.js';

// Outside the family, because a comment has no name to quote: the pattern is the only message argument.
export default defineRule({
  name: 'comment-pattern',
  summary: 'Make every comment match a pattern.',
  why: 'Comments that tools read, or that must cite a ticket, are useful only in the agreed form. A pattern can also ask for whole sentences.',
  reads: 'node',
  messageArgs: ['the pattern'],
  primary: pattern('What the text of each comment must match. Comments inside selectors and values are not tested.'),
  examples: [{ options: '^[A-Z].*\\.$', bad: '/* fixes safari */', good: '/* Fixes Safari. */' }],
  create: ({ primary: { regExp, written }, report }) => ({
    comment(comment) {
      if (regExp.test(comment.content.text)) return;
      report(asParsed(comment), `Make this comment match ${String(regExp)}`, { args: [written] });
    },
  }),
});
