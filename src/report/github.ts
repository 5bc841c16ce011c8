// Workflow commands, which GitHub Actions turns into annotations.
import { entriesOf } from './entries.js';
import { oneLine, printable } from './printable.js';
import type { Formatter, Warning } from './result.js';
import { describeComparison } from './wording.js';

const escapeData = (text: string) => printable(text.replace(/[%\r\n]/g, encodeURIComponent).replaceAll('\t', ' '));
const escapeProperty = (text: string) => escapeData(text).replace(/[:,]/g, encodeURIComponent);

export const github: Formatter = {
  format(report) {
    const lines = entriesOf(report).flatMap(({ path, warnings }) => warnings.map((each) => annotation(path, each)));
    if (report.base && report.summary) {
      // The runner takes `##[` for a command anywhere in a line that is not one already.
      lines.push(oneLine(describeComparison(report.base, report.summary)).replaceAll('##[', '## ['));
    }
    return lines.map((line) => `${line}\n`).join('');
  },
};

function annotation(file: string, { line, column, endLine = line, endColumn, rule, severity, text }: Warning): string {
  // An annotation of several lines can have no columns.
  const columns = endLine === line ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: rule })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${escapeProperty(String(value))}`);
  return `::${severity} ${properties.join(',')}::${escapeData(text)}`;
}
