// Stylelint lists a selector that it cannot parse apart from the warnings. Here it is a problem like any other, except
// in the results that programs get.
import { UNPARSED_SELECTOR } from '../core/problem.js';
import type { LintResult, Report } from './result.js';

export function setParseErrorsApart(result: LintResult): void {
  const errors = result.warnings.filter(({ rule }) => rule === UNPARSED_SELECTOR);
  if (!errors.length) return;
  result.parseErrors = errors.map((error) => ({ ...error, stylelintType: UNPARSED_SELECTOR }));
  result.warnings = result.warnings.filter(({ rule }) => rule !== UNPARSED_SELECTOR);
}

export function withParseErrorsAsWarnings(report: Report): Report {
  const merge = (result: LintResult): LintResult => ({
    ...result,
    parseErrors: [],
    warnings: [...result.warnings, ...result.parseErrors].sort((a, b) => a.line - b.line || a.column - b.column),
  });
  return { ...report, results: report.results.map((result) => (result.parseErrors.length ? merge(result) : result)) };
}
