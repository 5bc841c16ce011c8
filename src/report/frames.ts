// Each problem with the line of source that it stands on.
import type { Range } from '../core/problem.js';
import { Lines } from '../syntax/lines.js';
import { excerpt } from './excerpt.js';
import { nameOf, paintOf, signOf, type Page } from './page.js';
import { oneLine, printable } from './printable.js';
import type { LintResult, Warning } from './result.js';
import { bareMessage, relativePath } from './wording.js';

export function frames(page: Page, result: LintResult): string[] {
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
      warning.status ? `${placeOf(warning)}  ${statusOf(page, warning)}` : placeOf(warning),
      ...quote(warning, (length) => paintOf(colors, warning)('^'.repeat(length))),
      ...(related ? [`${placeOf(related)}  ${colors.dim('related')}`] : []),
      ...(related ? quote(related, (length) => colors.blue('-'.repeat(length))) : []),
    ].join('\n');
  });
}

function statusOf({ colors, report }: Page, { status, onChangedLine, movedFrom }: Warning): string {
  if (movedFrom)
    return colors.dim(
      `existing, moved from ${printable(relativePath(report.cwd, movedFrom.source))}:${movedFrom.line}`,
    );
  if (status === 'existing') return colors.dim(onChangedLine ? 'existing, on a changed line' : 'existing');
  return colors.magenta('new') + (onChangedLine ? '' : colors.dim(', on an unchanged line'));
}
