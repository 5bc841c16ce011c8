// The rules for how lines end.
import { remove, replace } from '../../core/edit.js';
import { enabled, flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { literalAt, matchesIn } from '../../syntax/literals.js';
import { span } from '../../syntax/span.js';

const LINE_BREAKS = {
  unix: { name: 'LF', right: '\n', wrong: /\r\n/g },
  windows: { name: 'CRLF', right: '\r\n', wrong: /(?<!\r)\n/g },
};

const linebreaks = defineRule({
  name: 'linebreaks',
  summary: 'End all lines in the same way.',
  why: 'When editors on different systems change the line ends, a diff shows every line as changed and hides the real edit.',
  messageArgs: ['the option'],
  reads: 'file',
  fixable: true,
  primary: oneOf<keyof typeof LINE_BREAKS>({
    unix: 'A line feed (LF).',
    windows: 'A carriage return and a line feed (CRLF).',
  }),
  examples: [
    { options: 'unix', bad: 'a {}\r\nb {}', good: 'a {}\nb {}' },
    { options: 'windows', bad: 'a {}\nb {}', good: 'a {}\r\nb {}' },
  ],
  create: ({ primary, report, sheet }) => ({
    root(root) {
      const { name, right, wrong } = LINE_BREAKS[primary];
      for (const { start, end } of matchesIn(sheet.text, root, wrong)) {
        // The edit leaves the line feed alone, so that those of adjacent lines do not touch.
        const fix = replace(span(start, end - 1), right.slice(0, -1));
        report(span(start, start), `End this line with ${name}`, { args: [primary], fix });
      }
    },
  }),
});

const noEolWhitespace = defineRule({
  name: 'no-eol-whitespace',
  summary: 'End no line in spaces or tabs.',
  why: 'Whitespace at the end of a line cannot be seen. Many editors remove it on saving, which adds unrelated lines to a diff.',
  fixSafety: 'No fix is offered for a space that a backslash escapes.',
  reads: 'file',
  fixable: true,
  primary: enabled,
  secondary: { ignore: flags({ 'empty-lines': 'Allow lines that hold nothing else.' }) },
  examples: [
    { bad: 'a {} \nb {}', good: 'a {}\nb {}' },
    { options: [true, { ignore: ['empty-lines'] }], bad: 'a {} \nb {}', good: 'a {}\n  \nb {}' },
  ],
  create: ({ options, report, sheet: { text } }) => ({
    root(root) {
      for (const last of matchesIn(text, root, /[\t ](?=\r?\n|$)/g)) {
        let { start } = last;
        while (start > root.start && (text[start - 1] === ' ' || text[start - 1] === '\t')) start--;
        if (options.ignore.has('empty-lines') && (start === root.start || text[start - 1] === '\n')) continue;
        const literal = literalAt(text, root, start);
        if (literal === 'string') continue;
        const escaped = !literal && text[start - 1] === '\\';
        const fix = escaped ? undefined : remove(span(start, last.end));
        report(last, 'Remove the whitespace at the end of this line', { fix });
      }
    },
  }),
});

export default [linebreaks, noEolWhitespace];
