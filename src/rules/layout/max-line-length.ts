import { count, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { literalAt } from '../../syntax/literals.js';
import { skipSpaceBack } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';

/** The length of the URLs on a line, whose author cannot shorten them. `inUrl` if it starts inside `url(`. */
function urlLength(line: string, inUrl: boolean): number {
  const imported = /@import\s+(["'].*["'])/i.exec(line)?.[1];
  if (imported) return imported.length;
  const opener = line.search(/url\(/i);
  if (!inUrl && opener < 0) return 0;
  const from = inUrl ? 0 : opener + 'url('.length;
  const closer = line.lastIndexOf(')');
  return line.slice(from, closer < from ? undefined : closer).trim().length;
}

export default defineRule({
  name: 'max-line-length',
  summary: 'Limit the length of lines that could be broken, not counting URLs and imported paths.',
  why: 'A long line has to be scrolled or wrapped in a side-by-side diff, and what stands at its end is easily missed.',
  messageArgs: ['the limit'],
  reads: 'file',
  primary: count('The most characters.'),
  secondary: {
    ignore: flags({
      comments: 'Leave the lines alone that start with or in a comment.',
      'non-comments': 'Leave all other lines alone, and judge even comment lines that have no space to break at.',
    }),
    ignorePattern: names('The lines to leave alone.'),
  },
  examples: [
    { options: 20, bad: 'a { top: 0; left: 0; right: 0 }', good: 'a {\n  top: 0;\n  left: 0;\n}' },
    {
      options: [20, { ignore: ['comments'] }],
      bad: 'a { top: 0; left: 0; right: 0 }',
      good: '/* Pins the link to the top. */',
    },
    {
      options: [20, { ignore: ['non-comments'] }],
      bad: '/* Pins the link to the top. */',
      good: 'a { top: 0; left: 0; right: 0 }',
    },
    {
      options: [20, { ignorePattern: '/^@media/' }],
      bad: 'a { top: 0; left: 0; right: 0 }',
      good: '@media screen and (hover) {}',
    },
  ],
  create({ primary: max, options, report, root, sheet: { text, lines } }) {
    function check(start: number, end: number): void {
      const line = text.slice(start, end);
      const content = line.trimStart();
      const isBreakable = content.includes(' ') || options.ignore.has('non-comments');
      if (!isBreakable || options.ignorePattern(line)) return;
      const before = skipSpaceBack(text, start);
      const length = line.length - urlLength(line, /url\($/i.test(text.slice(Math.max(0, before - 4), before)));
      if (length <= max) return;
      const within = literalAt(text, root, start - 1);
      const isComment = within === 'comment' || /^\/[*/]/.test(content);
      if (within === 'string' || options.ignore.has(isComment ? 'comments' : 'non-comments')) return;
      report(span(end - 1, end), `This line has ${length} characters; the limit is ${max}`, { args: [max] });
    }

    return {
      root() {
        for (let line = lines.lineAt(root.start), last = lines.lineAt(root.end); line <= last; line++) {
          const start = Math.max(lines.startOf(line), root.start);
          const end = Math.min(lines.endOf(line), root.end);
          if (end - start > max) check(start, end);
        }
      },
    };
  },
});
