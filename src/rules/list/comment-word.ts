import { toPattern } from '../../core/matcher.js';
import { names, prepared } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { span } from '../../syntax/span.js';
import { asParsed } from '../marks.js';

interface Entry {
  readonly written: string | RegExp;
  readonly pattern: string | RegExp;
}

/** The first entry that occurs in the text, and where. Regular expressions go before plain words. */
function search(text: string, entries: readonly Entry[]): [entry: Entry, index: number, found: string] | undefined {
  for (const entry of entries) {
    const match = typeof entry.pattern === 'string' ? null : entry.pattern.exec(text);
    if (match) return [entry, match.index, match[0]];
    if (entry.pattern === text) return [entry, 0, text];
  }
  for (const entry of entries) {
    const { pattern } = entry;
    if (typeof pattern === 'string' && pattern && text.includes(pattern))
      return [entry, text.indexOf(pattern), pattern];
  }
  return undefined;
}

export default defineRule({
  name: 'comment-word-disallowed-list',
  summary: 'Keep the listed words out of comments.',
  why: 'Notes such as TODO and FIXME are forgotten once they are merged, and comments in CSS often reach the public. A list catches those words in review.',
  reads: 'node',
  messageArgs: ['the entry of the list'],
  primary: prepared(
    names('The words to report, anywhere in a comment. Comments inside selectors and values are not searched.'),
    ({ patterns }) => patterns.map((written): Entry => ({ written, pattern: toPattern(written) })),
  ),
  examples: [{ options: ['/^TODO/', 'hack'], bad: '/* TODO: explain */', good: '/* Keeps Safari from scrolling. */' }],
  create: ({ primary, report, sheet }) => ({
    comment(comment) {
      // `/*# sourceMappingURL=… */` is written by a tool.
      if (sheet.text.startsWith('# ', comment.start + 2)) return;
      const { content } = comment;
      const hit = search(content.text, primary);
      if (!hit) return;
      const [{ written }, index, found] = hit;
      const word = span(content.start + index, content.start + index + found.length);
      // Like Stylelint, mark the whole comment if postcss-less has cut the word off.
      const at = found && word.end < (comment.lessEnd ?? Infinity) ? word : asParsed(comment);
      report(at, `Comments may not contain "${String(written)}"; reword or remove this one`, { args: [written] });
    },
  }),
});
