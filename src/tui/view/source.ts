// A problem in its source, and its fix as a diff.
import { diffArrays } from 'diff/lib/diff/array.js';
import { applyFixes } from '../../core/fix.js';
import { excerpt } from '../../report/excerpt.js';
import type { File, Item } from '../model/file.js';
import { highlight } from './highlight.js';
import { cut, repeat, span, type Line } from './text.js';

/** Beyond so many changed lines a fix is shown as one block out and one block in. */
const MAX_DIFF_EDITS = 100;

/** How far back a comment's start is looked for. */
const COMMENT_REACH = 4000;

const expandTabs = (text: string): string => text.replaceAll('\t', '    ');

/** The width of the gutter's numbers, and of the word that stands in their place before a fix. */
const digitsOf = (file: File): number => Math.max('fix'.length, String(file.lines().count).length);

/** At most `height` rows, but always the problem's line and its underline. */
export function sourceLines({ file, warning }: Item, width: number, height: number): Line[] {
  const lines = file.lines();
  const count = Math.max(warning.line, lines.count - Number(file.text.endsWith('\n')));
  const shown = Math.max(1, height - 1);
  const first = Math.max(1, Math.min(warning.line - Math.floor(shown / 2), count - shown + 1));
  const last = Math.min(count, first + shown - 1);
  const digits = digitsOf(file);
  const room = width - digits - 4;

  const rows: Line[] = [];
  for (let line = first; line <= last; line++) {
    const isChanged = file.result.changedLines?.some(([from, to]) => from <= line && line <= to);
    const isInSpan = warning.line <= line && line <= (warning.endLine ?? warning.line);
    const gutter = [
      span(String(line).padStart(digits), line === warning.line ? 'bold' : 'dim'),
      span(isChanged ? '+' : ' ', 'good'),
      isInSpan ? span(' ┃ ', warning.severity) : span(' │ ', 'dim'),
    ];
    if (line !== warning.line) {
      const text = expandTabs(lines.textOf(line).slice(0, 2 * room));
      rows.push([...gutter, ...cut(highlight(text, startsInComment(file, line)), room)]);
      continue;
    }
    const { text, indent, length } = excerpt(lines, warning, room);
    rows.push(
      [...gutter, ...highlight(text, startsInComment(file, line))],
      [repeat(' ', digits + 1), span(' │ ', 'dim'), repeat(' ', indent), repeat('^', length, warning.severity)],
    );
  }
  return rows;
}

function startsInComment({ text, lines }: File, line: number): boolean {
  const start = lines().startOf(line);
  const before = text.slice(Math.max(0, start - COMMENT_REACH), start);
  return before.lastIndexOf('/*') > before.lastIndexOf('*/');
}

/** The lines that the fix takes out and puts in. Of a very long line, only the part around the fix. */
export function fixLines({ file, warning: { edits = [] } }: Item, width: number): Line[] {
  const [first, last] = [edits[0], edits.at(-1)];
  if (!first || !last) return [];
  const lines = file.lines();
  const lineStart = lines.startOf(lines.lineAt(first.start));
  const start = first.start - lineStart > width * 0.6 ? first.start - (width >> 2) : lineStart;
  const end = Math.max(last.end, Math.min(lines.endOf(lines.lineAt(last.end)), last.end + width));
  const before = file.text.slice(start, end);
  const after = applyFixes(before, [
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  ]);

  const split = (text: string) => `${start > lineStart ? '…' : ''}${text}`.split('\n');
  const [olds, news] = [split(before), split(after)];
  const runs = diffArrays(olds, news, { maxEditLength: MAX_DIFF_EDITS }) ?? [
    { added: false, removed: true, value: olds },
    { added: true, removed: false, value: news },
  ];
  const rows = runs.flatMap(({ added, removed, value }) =>
    (added || removed ? value : []).map((text) =>
      span(`${added ? '+' : '-'} ${visibleEnd(expandTabs(text.slice(0, 2 * width)))}`, added ? 'good' : 'error'),
    ),
  );
  return rows.map((row, i) => [span(`${(i ? '' : 'fix').padStart(digitsOf(file))}  `, 'bold'), row]);
}

/** A fix may be all about the space at the end of a line, or about an empty one. */
const visibleEnd = (text: string): string =>
  text.replace(/\r$/, '').replace(/ +$/, (spaces) => '·'.repeat(spaces.length)) || '(empty line)';
