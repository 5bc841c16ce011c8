// Turns findings into problems: drops the disabled ones, and applies the user's severity and wording to the rest.
import type { Lines } from '../syntax/lines.js';
import type { ParseError } from '../syntax/parse.js';
import type { Span } from '../syntax/span.js';
import type { Stylesheet } from '../syntax/tree.js';
import { abridge } from './abridge.js';
import { disablesOf } from './disable-places.js';
import { reportDisables, type DisableChecks } from './disable-reports.js';
import type { Disable, Disables } from './disables.js';
import { awayFromMasks } from './masked.js';
import { formatMessage } from './message.js';
import { SYNTAX_ERROR, type Finding, type Presentation, type Problem, type Range, type Severity } from './problem.js';
import { hasBehaviour, LATEST_STYLELINT } from './stylelint-versions.js';

export interface PresentInput {
  /** Every rule that is on, the plugins' too. */
  readonly rules: readonly Presentation[];
  readonly ignoreDisables?: boolean | undefined;
  readonly stylelintVersion?: number | undefined;
  readonly unsafeFixes?: boolean | undefined;
  readonly disableChecks?: DisableChecks | undefined;
}

/** The problems of a file, in order of position. */
export function present(
  sheet: Stylesheet,
  findings: readonly Finding[],
  disables: Disables,
  input: PresentInput,
): Problem[] {
  const { lines, masks } = sheet;
  const { stylelintVersion = LATEST_STYLELINT } = input;
  const problems: Problem[] = [];
  const used = new Set<Disable>();
  for (const finding of masks ? findings.map((each) => awayFromMasks(each, sheet)) : findings) {
    const covering = disables.all.length ? disablesOf(finding, disables, sheet, stylelintVersion) : [];
    for (const disable of covering) used.add(disable);
    if (!finding.tolerated && (!covering.length || input.ignoreDisables))
      problems.push(toProblem(finding, lines, input));
  }
  if (disables.all.length) {
    const skipsInner = hasBehaviour(stylelintVersion, 'inner-disable-comments-unchecked');
    const judged = disables.all.filter(({ comment }) => !(skipsInner && comment.isInner));
    for (const report of reportDisables(judged, used, input.rules, input.disableChecks ?? {})) {
      const { rule, severity, text } = report;
      problems.push({ ...rangeOf(report, lines), rule, severity, text: `${text} (${rule})` });
    }
  }
  return problems.sort((a, b) => a.line - b.line || a.column - b.column);
}

/** An "unknown word" may be all the rest of the file. */
export const syntaxProblem = ({ range, message }: ParseError): Problem => ({
  ...range,
  rule: SYNTAX_ERROR,
  severity: 'error',
  text: `${message.startsWith('Unknown word') ? abridge(message) : message} (${SYNTAX_ERROR})`,
});

/** An empty span covers one column, so that an editor has something to underline. */
function rangeOf({ start, end }: Span, lines: Lines): Required<Range> {
  const { line, column } = lines.positionAt(start);
  if (end <= start) return { line, column, endLine: line, endColumn: column + 1 };
  const last = lines.positionAt(end);
  return { line, column, endLine: last.line, endColumn: last.column };
}

function toProblem(finding: Finding, lines: Lines, { unsafeFixes }: PresentInput): Problem {
  const { rule, edits, unsafe, related } = finding;
  const { line, column, endLine, endColumn } = rangeOf(finding, lines);
  const problem: Problem = {
    line,
    column,
    endLine,
    endColumn,
    rule: rule.name,
    severity: severityOf(finding),
    text: textOf(finding),
  };
  if (rule.url !== undefined) problem.url = rule.url;
  if (edits && (!unsafe || unsafeFixes)) problem.edits = edits;
  if (edits && unsafe) problem.unsafeFix = { edits, reason: unsafe };
  if (related) problem.related = rangeOf(related, lines);
  return problem;
}

function severityOf({ rule: { severity, defaultSeverity }, args = [] }: Finding): Severity {
  return typeof severity === 'string' ? severity : (severity(...args) ?? defaultSeverity);
}

function textOf({ rule, message, args }: Finding): string {
  const suffix = ` (${rule.name})`;
  const text = rule.message ? formatMessage(rule.message, args) : typeof message === 'string' ? message : message();
  return text.endsWith(suffix) ? text : text + suffix;
}
