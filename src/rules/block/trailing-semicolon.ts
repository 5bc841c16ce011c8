import { insertAfter, remove } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { skipSpaceBack } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';

const MAY_BE_JOINED = 'A template may be joined to more declarations, and then needs the semicolon.';

export default defineRule({
  name: 'declaration-block-trailing-semicolon',
  summary: 'Require or forbid a semicolon after the last declaration of a block.',
  why: 'Without the last semicolon, a declaration that is added later merges with the one before it, and both are lost. Teams that forbid it prefer the shorter code.',
  reads: 'file',
  fixable: true,
  fixSafety:
    "Removing the semicolon at the end of a CSS-in-JS template is unsafe. The one after Less's `&:extend()` is not removed.",
  primary: oneOf({ always: 'Require the semicolon.', never: 'Forbid the semicolon.' }),
  secondary: { ignore: flags({ 'single-declaration': 'Allow both in a block that holds nothing else.' }) },
  examples: [
    { options: 'always', bad: 'a { top: 0 }', good: 'a { top: 0; }' },
    { options: 'never', bad: 'a { top: 0; }', good: 'a { top: 0 }' },
    { options: ['always', { ignore: ['single-declaration'] }], bad: 'a { top: 0; left: 0 }', good: 'a { top: 0 }' },
  ],
  create: ({ primary, options, report, root, sheet: { text } }) => ({
    container({ type, children }) {
      const last = children.at(-1);
      if (!last || last.type === 'comment' || last.block || last.semicolon === (primary === 'always')) return;
      if (type === 'root' && last.type === 'at-rule') return;
      if (!last.prev && options.ignore.has('single-declaration')) return;
      const end = skipSpaceBack(text, last.semicolon ? last.end - 1 : last.end);
      // Older browsers tell `--empty: ;` from `--empty:;`.
      const isValueless = text.startsWith(': ', end - 1);
      // Less cannot do without the one after `&:extend()`.
      const removal =
        last.type === 'declaration' && last.name === '&' ? undefined : remove(span(last.end - 1, last.end));
      report(span(end - 1, end), `${last.semicolon ? 'Remove the' : 'Add a'} semicolon at the end of this block`, {
        fix: last.semicolon ? removal : insertAfter(last, isValueless ? ' ;' : ';'),
        unsafe: last.semicolon && type === 'root' && root.host === 'block' ? MAY_BE_JOINED : undefined,
      });
    },
  }),
});
