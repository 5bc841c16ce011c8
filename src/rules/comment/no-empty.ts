import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';

export default defineRule({
  name: 'comment-no-empty',
  summary: 'Leave no comment empty.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: '/* */', good: '/* Links */' }],
  create: ({ report }) => ({
    comment(comment) {
      if (!comment.inline && !comment.content.text) report(comment, 'Write something in this comment, or remove it');
    },
  }),
});
