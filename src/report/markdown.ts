// GitHub Flavored Markdown, for a job summary.
import { entriesOf } from './entries.js';
import { oneLine } from './printable.js';
import type { Formatter, Warning } from './result.js';
import { bareMessage, describeComparison, describeTally, plural, tally } from './wording.js';

/** GitHub drops a summary of more than 1 MiB. This leaves room for the lines around the table. */
const MAX_TABLE_BYTES = 1_000_000;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const escape = (text: string) => oneLine(text).replace(/[&<>\\`*_[\]|~$]/g, (char) => ENTITIES[char] ?? `\\${char}`);
const row = (cells: readonly string[]) => `| ${cells.join(' | ')} |`;

export const markdown: Formatter = {
  format(report) {
    const { base, summary, fixable } = report;
    const entries = entriesOf(report);
    const rows = entries.flatMap(({ path, warnings }) => warnings.map((warning) => problemRow(path, warning)));
    const headings = ['Severity', 'Place', 'Problem', 'Rule', ...(summary ? ['Status'] : [])];
    const shown = countThatFit(rows);
    const formatted = entries.filter(({ result }) => result.formattingOnly).length;
    const paragraphs = [
      `## Hemline: ${rows.length ? describeTally(tally(entries)) : 'no problems'}`,
      base && summary && `${escape(describeComparison(base, summary))}.`,
      shown && [row(headings), row(headings.map(() => '---')), ...rows.slice(0, shown)].join('\n'),
      shown < rows.length && `${plural(rows.length - shown, 'more problem')} did not fit.`,
      formatted && `${plural(formatted, 'file')} changed in formatting only.`,
      fixable && `${plural(fixable, 'problem')} can be fixed with \`--fix\`.`,
    ];
    return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
  },
};

function problemRow(path: string, warning: Warning): string {
  const { severity, line, column, rule, status } = warning;
  return row(
    [severity, `${path}:${line}:${column}`, bareMessage(warning), rule, ...(status ? [status] : [])].map(escape),
  );
}

function countThatFit(rows: readonly string[]): number {
  let bytes = 0;
  const first = rows.findIndex((each) => (bytes += Buffer.byteLength(each) + 1) > MAX_TABLE_BYTES);
  return first < 0 ? rows.length : first;
}
