// What the parts of the report for people share.
import type picocolors from 'picocolors';
import { printable } from './printable.js';
import type { LintResult, Report, Warning } from './result.js';
import { relativePath } from './wording.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Page {
  readonly report: Report;
  readonly colors: Colors;
  readonly columns: number;
}

export const nameOf = ({ report }: Page, { source }: LintResult) => printable(relativePath(report.cwd, source));
export const paintOf = (colors: Colors, { severity }: Warning) => (severity === 'error' ? colors.red : colors.yellow);
export const signOf = (colors: Colors, warning: Warning) =>
  paintOf(colors, warning)(warning.severity === 'error' ? '✖' : '⚠');
