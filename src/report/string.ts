// The report for people: a table for each file or, in a diff, each problem with its source.
import picocolors from 'picocolors';
import type { Range } from '../core/problem.js';
import { Lines } from '../syntax/lines.js';
import { excerpt } from './excerpt.js';
import { oneLine, printable } from './printable.js';
import type { Formatter, LintResult, Report, Warning } from './result.js';
import { widthOf } from './width.js';
import {
  bareMessage,
  describeComparison,
  describeTally,
  distinctTexts,
  plural,
  relativePath,
  tally,
} from './wording.js';

type Colors = ReturnType<typeof picocolors.createColors>;

interface Page {
  readonly report: Report;
  readonly colors: Colors;
  readonly columns: number;
}

/** More names than this would bury the problems above them. */
const MAX_REMARKS = 10;

export const string: Formatter = {
  format(report, { color, columns }) {
    const page = { report, colors: picocolors.createColors(color), columns: Math.max(40, columns || 120) };
    const withProblems = report.results.filter(({ warnings }) => warnings.length);
    const paragraphs = [
      configurationFaults(page),
      ...withProblems.flatMap((result) => (report.summary ? frames(page, result) : table(page, result))),
      remarks(page),
      ending(page),
    ].filter(Boolean);
    return paragraphs.length ? `${paragraphs.join('\n\n')}\n` : '';
  },
};

const nameOf = ({ report }: Page, { source }: LintResult) => printable(relativePath(report.cwd, source));
const paintOf = (colors: Colors, { severity }: Warning) => (severity === 'error' ? colors.red : colors.yellow);
const signOf = (colors: Colors, warning: Warning) => paintOf(colors, warning)(warning.severity === 'error' ? '✖' : '⚠');

function configurationFaults({ report: { results }, colors }: Page): string {
  return [
    ...distinctTexts(results, 'invalidOptionWarnings').map(
      (text) => `${colors.red('Invalid option:')} ${oneLine(text)}`,
    ),
    ...distinctTexts(results, 'deprecations').map((text) => `${colors.yellow('Deprecated:')} ${oneLine(text)}`),
  ].join('\n');
}

function table(page: Page, result: LintResult): string {
  const { colors, columns } = page;
  const rows = result.warnings.map((warning) => {
    const message = oneLine(bareMessage(warning));
    return { warning, place: `${warning.line}:${warning.column}`, message, width: widthOf(message) };
  });
  const widest = (measure: (row: (typeof rows)[number]) => number) =>
    rows.reduce((most, row) => Math.max(most, measure(row)), 0);
  const placeWidth = widest(({ place }) => place.length);
  // One long message must not push every rule's name off the screen.
  const room = columns - placeWidth - widest(({ warning }) => warning.rule.length) - 9;
  const messageWidth = widest(({ width }) => (width <= room ? width : 0));

  let text = colors.underline(nameOf(page, result));
  for (const { warning, place, message, width } of rows) {
    const padding = ' '.repeat(Math.max(0, messageWidth - width));
    text += `\n  ${colors.dim(place.padEnd(placeWidth))}  ${signOf(colors, warning)}  ${message}${padding}`;
    text += `  ${colors.dim(printable(warning.rule))}`;
  }
  return text;
}

function frames(page: Page, result: LintResult): string[] {
  const { colors, columns } = page;
  const name = nameOf(page, result);
  const lines = result.text ? new Lines(result.text) : undefined;
  const gutter = String(lines?.count).length + 2;

  const quote = (range: Range, underline: (length: number) => string) => {
    if (!lines) return [];
    const { text, indent, length } = excerpt(lines, range, columns - gutter - 3);
    return [
      `${colors.dim(`${String(range.line).padStart(gutter)} │`)} ${text}`,
      `${colors.dim(`${' '.repeat(gutter)} │`)} ${' '.repeat(indent)}${underline(length)}`,
    ];
  };
  const placeOf = ({ line, column }: Range) => `  ${colors.cyan(`${name}:${line}:${column}`)}`;

  return result.warnings.map((warning) => {
    const { related } = warning;
    return [
      `${signOf(colors, warning)} ${colors.bold(oneLine(bareMessage(warning)))}  ${colors.dim(printable(warning.rule))}`,
      `${placeOf(warning)}  ${statusOf(colors, warning)}`,
      ...quote(warning, (length) => paintOf(colors, warning)('^'.repeat(length))),
      ...(related ? [`${placeOf(related)}  ${colors.dim('related')}`] : []),
      ...(related ? quote(related, (length) => colors.blue('-'.repeat(length))) : []),
    ].join('\n');
  });
}

function statusOf(colors: Colors, { status, onChangedLine }: Warning): string {
  if (status === 'existing') return colors.dim(onChangedLine ? 'existing, on a changed line' : 'existing');
  return colors.magenta('new') + (onChangedLine ? '' : colors.dim(', on an unchanged line'));
}

function remarks(page: Page): string {
  const { results, summary } = page.report;
  const remark = (files: readonly LintResult[], text: string) => {
    const names = files.slice(0, MAX_REMARKS).map((result) => nameOf(page, result));
    if (files.length > MAX_REMARKS) names.push(plural(files.length - MAX_REMARKS, 'more file'));
    return names.map((name) => page.colors.dim(`${name}: ${text}`));
  };
  const formatted = results.filter(({ formattingOnly }) => formattingOnly);
  const fixed = summary ? results.filter(({ autofixed }) => autofixed) : [];
  return [...remark(formatted, 'formatting only'), ...remark(fixed, 'fixes applied')].join('\n');
}

function ending({ report: { results, fixable, maxWarningsExceeded, base, summary }, colors }: Page): string {
  const counts = tally(results);
  const lines: string[] = [];
  if (counts.errors + counts.warnings) {
    const total = counts.errors
      ? colors.red(`✖ ${describeTally(counts)}`)
      : colors.yellow(`⚠ ${describeTally(counts)}`);
    lines.push(colors.bold(total) + (fixable ? `, ${fixable} fixable with --fix` : ''));
  }
  if (maxWarningsExceeded) {
    const { foundWarnings, maxWarnings } = maxWarningsExceeded;
    lines.push(
      colors.red(`✖ Max warnings exceeded: ${plural(foundWarnings, 'warning')}, and the limit is ${maxWarnings}`),
    );
  }
  if (base && summary) {
    const isClean = !lines.length && !results.some(({ errored }) => errored);
    lines.push((isClean ? `${colors.green('✔')} ` : '') + oneLine(describeComparison(base, summary)));
  }
  return lines.join('\n');
}
