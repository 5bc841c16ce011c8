// The rules about a stylesheet as a whole, and about its two ends.
import { remove, replace } from '../../core/edit.js';
import { enabled, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isDirective } from '../../syntax/tree.js';
import { closingGap } from '../../syntax/gaps.js';
import { skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';

const noEmptySource = defineRule({
  name: 'no-empty-source',
  summary: 'Leave no stylesheet empty.',
  why: 'An empty stylesheet is usually left over from moved code. It still costs a request or a build step, and a reader still opens it.',
  reads: 'file',
  primary: enabled,
  examples: [{ bad: '\n', good: '/* Filled in by the theme. */\n' }],
  create: ({ report, tolerate, follows, sheet }) => ({
    root(root) {
      if (!root.children.every(isDirective) || closingGap(sheet.text, root).text.includes(';')) return;
      const at = span(root.start, root.end + 1);
      if (root.children.length && follows('disable-comments-fill-a-source')) tolerate(at);
      else report(at, 'Fill this stylesheet, or remove it');
    },
  }),
});

const noEmptyFirstLine = defineRule({
  name: 'no-empty-first-line',
  summary: 'Start no stylesheet with an empty line.',
  why: 'An empty first line is usually left over from a deleted import or comment, and separates nothing.',
  reads: 'file',
  fixable: true,
  primary: enabled,
  examples: [{ bad: '\na {}', good: 'a {}' }],
  create: ({ report, sheet: { text, lines } }) => ({
    root({ start, end, host }) {
      const content = skipSpace(text, start);
      const lineStart = lines.startOf(lines.lineAt(content));
      if (host === 'attribute' || content >= end || lineStart <= start) return;
      const fix = remove(span(start, host === 'file' ? content : lineStart));
      report(span(start, start), 'Remove the empty line at the start', { fix });
    },
  }),
});

const noMissingFinalNewline = defineRule({
  name: 'no-missing-end-of-source-newline',
  summary: 'End every stylesheet with a line break.',
  why: 'Without a final line break, adding a rule also changes the last line in a diff, and files that are joined run into each other.',
  reads: 'file',
  fixable: true,
  primary: enabled,
  examples: [{ bad: 'a {}', good: 'a {}\n' }],
  create: ({ report, sheet: { text, newline } }) => ({
    root({ start, end, host }) {
      const contentEnd = skipSpaceBack(text, end, start);
      if (host === 'attribute' || contentEnd === start || text[end - 1] === '\n') return;
      report(span(end - 1, end), 'Add a line break at the end', { fix: replace(span(contentEnd, end), newline) });
    },
  }),
});

const unicodeBom = defineRule({
  name: 'unicode-bom',
  summary: 'Require or forbid a byte-order mark.',
  why: 'A byte-order mark tells a browser that the file is UTF-8. In the middle of files that were joined, it becomes part of a selector and breaks that rule.',
  reads: 'file',
  primary: oneOf({ always: 'Require the mark.', never: 'Forbid the mark.' }),
  examples: [
    { options: 'never', bad: '\uFEFFa {}', good: 'a {}' },
    { options: 'always', bad: 'a {}', good: '\uFEFFa {}' },
  ],
  create: ({ primary, report, sheet: { hasBom } }) => ({
    root({ host }) {
      if (host !== 'file' || hasBom === (primary === 'always')) return;
      report(span(0, 0), `Save this file ${hasBom ? 'without' : 'with'} a byte-order mark`);
    },
  }),
});

export default [noEmptySource, noEmptyFirstLine, noMissingFinalNewline, unicodeBom];
