// The report for people: a table for each file or, in a diff and for a few on a terminal, each problem with its source.
import picocolors from 'picocolors';
import { frames } from './frames.js';
import { nameOf, signOf, type Page } from './page.js';
import { oneLine, printable } from './printable.js';
import type { Formatter, LintResult } from './result.js';
import { countsByRule } from './statistics.js';
import { widthOf } from './width.js';
import { bareMessage, describeComparison, describeTally, distinctTexts, plural, tally } from './wording.js';

/** Up to this many problems are worth showing with their source. */
export const FEW_PROBLEMS = 10;

const MAX_RULES = 10;

/** More names than this would bury the problems above them. */
const MAX_REMARKS = 10;

export const string: Formatter = {
  format(report, { color, columns, maxProblems }) {
    const page = { report, colors: picocolors.createColors(color), columns: Math.max(40, columns || 120) };
    const withProblems = report.results.filter(({ warnings }) => warnings.length);
    const { errors, warnings } = tally(withProblems);
    const hidden = Math.max(0, errors + warnings - (maxProblems ?? Infinity));
    const shown = hidden ? firstProblems(withProblems, errors + warnings - hidden) : withProblems;
    const quotes = report.summary ?? (maxProblems !== undefined && errors + warnings <= FEW_PROBLEMS);
    const paragraphs = [
      configurationErrors(page),
      ...shown.flatMap((result) => (quotes ? frames(page, result) : table(page, result))),
      ...(hidden ? overview(page, hidden) : []),
      remarks(page),
      ending(page) || (maxProblems !== undefined && allClear(page)),
    ].filter(Boolean);
    return paragraphs.length ? `${paragraphs.join('\n\n')}\n` : '';
  },
};

/** Errors go before warnings, since only they fail the run. */
function firstProblems(results: readonly LintResult[], count: number): LintResult[] {
  const all = results.flatMap(({ warnings }) => warnings);
  const bySeverity = ['error', 'warning'].flatMap((kind) => all.filter(({ severity }) => severity === kind));
  const chosen = new Set(bySeverity.slice(0, count));
  return results
    .map((result) => ({ ...result, warnings: result.warnings.filter((warning) => chosen.has(warning)) }))
    .filter(({ warnings }) => warnings.length);
}

/** What stands in place of the problems that are not shown. */
function overview({ report: { results, fixable, summary }, colors }: Page, hidden: number): string[] {
  const ways = summary
    ? [
        'hemline diff --scope new  report only the problems that are new',
        fixable && 'hemline diff --fix        fix what can be fixed safely',
      ]
    : [
        'hemline diff        report only what your change is answerable for',
        fixable && 'hemline --fix       fix what can be fixed safely',
        "hemline --suppress  accept today's errors, and report only further ones",
        'hemline dashboard   browse and fix them one by one',
      ];
  return [
    colors.dim(`${plural(hidden, 'more problem')} not shown. To see all, add --max-problems 0`),
    `${colors.bold('By rule')}\n${countsByRule(results, MAX_RULES)}`,
    [colors.bold('Ways forward'), ...ways.filter(Boolean)].join('\n  '),
  ];
}

function allClear({ report: { results }, colors }: Page): string {
  if (results.some(({ errored }) => errored)) return '';
  return `${colors.green('✔')} No problems in ${plural(results.filter(({ ignored }) => !ignored).length, 'file')}`;
}

function configurationErrors({ report: { results }, colors }: Page): string {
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

function ending({
  report: { results, fixable, unsafeFixable, maxWarningsExceeded, base, summary },
  colors,
}: Page): string {
  const counts = tally(results);
  const lines: string[] = [];
  if (counts.errors + counts.warnings) {
    const total = counts.errors
      ? colors.red(`✖ ${describeTally(counts)}`)
      : colors.yellow(`⚠ ${describeTally(counts)}`);
    const safe = fixable ? `, ${fixable} fixable with --fix` : '';
    const unsafe = unsafeFixable
      ? `, ${unsafeFixable} ${fixable ? 'more with' : 'fixable with --fix'} --unsafe-fixes`
      : '';
    lines.push(colors.bold(total) + safe + unsafe);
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
