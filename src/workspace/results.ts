// From outcomes to the results that users get.
import type { TextEdit } from '../core/edit.js';
import { UNCHECKED, type Problem } from '../core/problem.js';
import type { Outcome } from '../linter/contract.js';
import type { LintResult, Warning } from '../report/result.js';

export const emptyResult = (source: string): LintResult => ({
  source,
  deprecations: [],
  invalidOptionWarnings: [],
  parseErrors: [],
  errored: false,
  warnings: [],
});

/** The error that stands for what could not be done to a file, so that every report names it and the run fails. */
export const failureWarning = (text: string): Warning => ({
  line: 1,
  column: 1,
  rule: UNCHECKED,
  severity: 'error',
  text: `${text} (${UNCHECKED})`,
});

export function resultOf(source: string, outcome: Outcome): LintResult {
  const result = emptyResult(source);
  result.warnings = [...outcome.problems];
  if (outcome.failure !== undefined) result.warnings.push(failureWarning(`Cannot check this file: ${outcome.failure}`));
  if (outcome.invalidOptions) result.invalidOptionWarnings = outcome.invalidOptions.map((text) => ({ text }));
  if (outcome.deprecations) result.deprecations = [...outcome.deprecations];
  return result;
}

/** A fix run offers no fix that it has given up on, and gives the reasons. Any other run knows nothing of that. */
export function withoutAbandonedFixes(
  warnings: Problem[],
  isFixRun: boolean,
): { kept: Warning[]; reasons: Set<string> } {
  const reasons = new Set<string>();
  const kept = warnings.map((warning) => {
    if (warning.gaveUp === undefined) return warning;
    const { gaveUp, edits, unsafeFix, ...rest } = warning;
    if (isFixRun) reasons.add(gaveUp);
    return isFixRun ? rest : { ...rest, edits, unsafeFix };
  });
  return { kept, reasons };
}

/** Gives each fixable warning its fix as one replacement, unless that overlaps the fix of an earlier warning. */
export function withEditInfo(warnings: readonly Warning[], text: string): Warning[] {
  const taken = new Uint8Array(text.length + 1);
  return warnings.map((warning) => {
    const fix = warning.edits && asOneReplacement(warning.edits, text);
    if (!fix || taken.subarray(...fix.range).includes(1)) return warning;
    taken.fill(1, ...fix.range);
    return { ...warning, fix };
  });
}

/** The shortest replacement with the same effect. As in Stylelint, it replaces at least one character if it can. */
function asOneReplacement(edits: readonly TextEdit[], source: string): NonNullable<Warning['fix']> {
  let start = edits[0]?.start ?? 0;
  let end = start;
  let text = '';
  for (const edit of edits) [text, end] = [text + source.slice(end, edit.start) + edit.text, edit.end];
  // What the two texts share at their start may reach past the edit, as when a line break is added before another.
  const changed = text + source.slice(end, end + text.length + 200);
  end += changed.length - text.length;
  let [from, to] = [0, changed.length];
  while (start < end && from < to && source[start] === changed[from]) [start, from] = [start + 1, from + 1];
  while (start < end && from < to && source[end - 1] === changed[to - 1]) [end, to] = [end - 1, to - 1];
  text = changed.slice(from, to);
  if (start < end) return { range: [start, end], text };
  return start > 0
    ? { range: [start - 1, end], text: source.charAt(start - 1) + text }
    : { range: [0, Math.min(1, source.length)], text: text + source.charAt(0) };
}
