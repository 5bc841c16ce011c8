import { enabled } from '../../core/options.js';
import { defineRule, type Example } from '../../core/rule.js';

const noEmpty = (name: string, summary: string, checksLineComments: boolean, example: Example) =>
  defineRule({
    name,
    summary,
    why: 'An empty comment tells the reader nothing, and suggests that an explanation was lost or never written.',
    reads: 'node',
    primary: enabled,
    examples: [example],
    create: ({ report }) => ({
      comment(comment) {
        if (comment.content.text || (comment.inline && !checksLineComments)) return;
        report(comment, 'Write something in this comment, or remove it');
      },
    }),
  });

export default [
  noEmpty('comment-no-empty', 'Leave no `/* */` comment empty.', false, { bad: '/* */', good: '/* Links */' }),
  noEmpty('scss/comment-no-empty', 'Leave no comment empty, whether `/* */` or `//`.', true, {
    syntax: 'postcss-scss',
    bad: '//',
    good: '// Links',
  }),
];
