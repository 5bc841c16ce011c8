// Where `//` comments stand on their line, and how they start.
import { replace } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule, type Visitor } from '../../core/rule.js';
import { readDirective } from '../../syntax/directive.js';
import { findLiterals } from '../../syntax/literals.js';
import { endOfLine } from '../../syntax/scan.js';
import { span, type Span } from '../../syntax/span.js';
import type { AtRule, Declaration, StyleRule } from '../../syntax/tree.js';
import { isInNestedString } from './hazards.js';

const syntax = 'postcss-scss';

/** Visits those inside selectors, preludes and values too. */
function eachLineComment(text: string, visit: (comment: Span) => void): Visitor {
  // Nodes arrive in source order, so the text is searched only once.
  let slashes = -1;
  function inStatement({ start, end, block }: StyleRule | AtRule | Declaration): void {
    if (slashes < start) slashes = text.indexOf('//', start);
    if (slashes < 0) slashes = text.length;
    const headEnd = block?.start ?? end;
    if (slashes >= headEnd) return;
    for (const { from } of findLiterals(text.slice(start, headEnd), true)) {
      const at = start + from;
      if (text.startsWith('//', at) && !isInNestedString(text, at)) visit(span(at, endOfLine(text, at)));
    }
  }
  return {
    comment: ({ inline, start }) => inline && visit(span(start, endOfLine(text, start))),
    styleRule: inStatement,
    atRule: inStatement,
    declaration: inStatement,
  };
}

function afterSlashes(text: string, { start }: Span): number {
  while (text[start] === '/') start++;
  return start;
}

const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';

const whitespaceInside = defineRule({
  name: 'scss/double-slash-comment-whitespace-inside',
  summary: 'Require or forbid whitespace after the slashes of a `//` comment between statements.',
  why: 'Text that touches the slashes is harder to read, and looks like code that was commented out and forgotten.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ always: 'Require whitespace.', never: 'Forbid whitespace.' }),
  examples: [
    { options: 'always', syntax, bad: '//Links', good: '// Links' },
    { options: 'never', syntax, bad: '/// Links', good: '///Links' },
  ],
  create: ({ primary, report, sheet: { text } }) => ({
    comment(comment) {
      if (!comment.inline) return;
      const start = afterSlashes(text, comment);
      const wanted = primary === 'always';
      if (isBlank(text[start]) === wanted) return;
      let end = start;
      while (isBlank(text[end])) end++;
      if (end >= endOfLine(text, start)) return;
      report(span(start, start + 1), `${wanted ? 'Write a space' : 'Remove the whitespace'} after the slashes`, {
        fix: replace(span(start, end), wanted ? ' ' : ''),
      });
    },
  }),
});

const inline = defineRule({
  name: 'scss/double-slash-comment-inline',
  summary: 'Require or forbid code on the line of a `//` comment.',
  why: 'A comment after code makes its line long, and one on a line of its own may drift away from what it explains. A team can settle on one of the two.',
  reads: 'file',
  primary: oneOf({ always: 'Require code before the comment.', never: 'Require a line of its own.' }),
  secondary: { ignore: flags({ 'stylelint-commands': 'Leave the comments alone that turn rules off or on.' }) },
  examples: [
    { options: 'always', syntax, bad: '// Links\na {}', good: 'a {} // Links' },
    { options: 'never', syntax, bad: 'a {} // Links', good: '// Links\na {}' },
    {
      options: ['never', { ignore: ['stylelint-commands'] }],
      syntax,
      bad: 'a {} // Links',
      good: 'a {} // stylelint-disable-line block-no-empty',
    },
  ],
  create: ({ primary, options, report, sheet: { text, lines, directivePrefix } }) =>
    eachLineComment(text, (comment) => {
      const wanted = primary === 'always';
      const before = text.slice(lines.startOf(lines.lineAt(comment.start)), comment.start);
      if (/\S/.test(before) === wanted) return;
      const content = text.slice(afterSlashes(text, comment), comment.end).trim();
      if (options.ignore.has('stylelint-commands') && readDirective(content, directivePrefix)) return;
      report(comment, `Move this comment to ${wanted ? 'the end of a line of code' : 'a line of its own'}`);
    }),
});

export default [inline, whitespaceInside];
