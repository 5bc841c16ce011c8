// The reports with one line for each problem, in the shapes that editors parse from Stylelint.
import { entriesOf } from './entries.js';
import { oneLine, printable } from './printable.js';
import type { Formatter, Report, Warning } from './result.js';
import { describeTally, tally } from './wording.js';

const listing = (report: Report, toLine: (source: string, warning: Warning) => string): string =>
  entriesOf(report)
    .flatMap(({ result, warnings }) => warnings.map((warning) => `${toLine(printable(result.source), warning)}\n`))
    .join('');

export const compact: Formatter = {
  format: (report) =>
    listing(report, (source, { line, column, severity, text }) => {
      return `${source}: line ${line}, col ${column}, ${severity} - ${oneLine(text)}`;
    }),
};

export const unix: Formatter = {
  format(report) {
    const lines = listing(report, (source, { line, column, severity, text }) => {
      return `${source}:${line}:${column}: ${oneLine(text)} [${severity}]`;
    });
    return lines && `${lines}\n${describeTally(tally(entriesOf(report)))}\n`;
  },
};
