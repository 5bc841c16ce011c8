import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { skipSpace } from '../../syntax/scan.js';

export default defineRule({
  name: 'scss/comment-no-loud',
  summary: 'Start no line with a `/* */` comment.',
  why: 'Sass copies a `/* */` comment into the CSS, once for each use of the mixin that holds it. A `//` comment stays in the source.',
  reads: 'file',
  primary: enabled,
  examples: [{ syntax: 'postcss-scss', bad: '/* Links */', good: '// Links' }],
  create: ({ report, tolerate, sheet: { text, lines } }) => ({
    comment(comment) {
      if (!text.startsWith('/*', skipSpace(text, lines.startOf(lines.lineAt(comment.start))))) return;
      if (comment.inline) tolerate(comment);
      else report(comment, 'Write this comment with "//", so that it stays out of the CSS');
    },
  }),
});
