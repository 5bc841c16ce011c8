import { insertBefore, remove } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isSpaceAt, skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { span, type Span } from '../../syntax/span.js';

/** What lies between the delimiters, which may have more stars than they need. With only stars, it runs backwards. */
function inside(text: string, comment: Span): Span {
  let [start, end] = [comment.start + 1, comment.end - 1];
  while (text[start] === '*') start++;
  while (text[end - 1] === '*') end--;
  return span(start, end);
}

/** A licence (`/*! …`) or a source map's address (`/*# …`), which tools know by these characters. */
const isForTools = (text: string, { start }: Span): boolean =>
  (text[start + 2] === '!' || text[start + 2] === '#') && isSpaceAt(text, start + 3);

export default defineRule({
  name: 'comment-whitespace-inside',
  summary: 'Require or forbid whitespace inside the delimiters of comments.',
  why: 'A space keeps the text of a comment apart from its delimiters. Whichever form a team picks, a fixed one ends edits that change only this.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ always: 'Require whitespace at both ends.', never: 'Forbid whitespace at both ends.' }),
  examples: [
    { options: 'always', bad: '/*Links*/', good: '/* Links */' },
    { options: 'never', bad: '/* Links */', good: '/*Links*/' },
  ],
  create({ primary, report, sheet: { text } }) {
    function requireSpace({ start, end }: Span, comment: Span): void {
      const pad = (at: number) =>
        start < end ? insertBefore(span(at, at), ' ') : insertBefore(span(comment.end - 2, comment.end), '  ');
      if (!isSpaceAt(text, start)) report(span(start, start + 1), 'Add a space after "/*"', { fix: pad(start) });
      if (!isSpaceAt(text, end - 1)) report(span(end - 1, end), 'Add a space before "*/"', { fix: pad(end) });
    }

    function forbidSpace({ start, end }: Span, comment: Span): void {
      const opening = span(start, skipSpace(text, start));
      const closing = span(skipSpaceBack(text, end), end);
      const wouldClose = text[opening.end] === '/' && start > comment.start + 2;
      if (opening.end > start)
        report(opening, 'Remove the whitespace after "/*"', { fix: wouldClose ? undefined : remove(opening) });
      if (closing.start < end) report(closing, 'Remove the whitespace before "*/"', { fix: remove(closing) });
    }

    const check = primary === 'always' ? requireSpace : forbidSpace;
    return {
      comment(comment) {
        if (comment.inline || isForTools(text, comment) || !text.endsWith('*/', comment.end)) return;
        const content = inside(text, comment);
        if (content.start < content.end || primary === 'always') check(content, comment);
      },
    };
  },
});
