// What two linters found in the same files, set side by side. Columns and wording differ anyway, so they do not count.
import { SYNTAX_ERROR, UNCHECKED, UNPARSED_SELECTOR } from '../core/problem.js';
import type { LintResult, Warning } from '../report/result.js';

export interface Found extends Warning {
  readonly source: string;
}

/** A problem that only one of the two reports. */
export interface Unmatched extends Found {
  /** What the other linter did with the file. */
  readonly otherLinter: 'linted' | 'skipped' | 'failed';
}

export interface Comparison {
  /** How many problems both report on the same line. */
  readonly shared: number;
  /** Those that Stylelint reports too, on another line of the file. */
  readonly moved: readonly Found[];
  readonly onlyHemline: readonly Unmatched[];
  readonly onlyStylelint: readonly Unmatched[];
}

export const isUnreadable = ({ rule }: { rule: string }): boolean => rule === SYNTAX_ERROR || rule === UNCHECKED;

export function compare(stylelint: readonly LintResult[], hemline: readonly LintResult[]): Comparison {
  const [theirs, ours] = [byFile(stylelint), byFile(hemline)];
  const comparison = {
    shared: 0,
    moved: [] as Found[],
    onlyHemline: [] as Unmatched[],
    onlyStylelint: [] as Unmatched[],
  };
  for (const source of [...new Set([...ours.keys(), ...theirs.keys()])].sort()) {
    const [allOurs, allTheirs] = [ours.get(source), theirs.get(source)];
    const byLine = pairOff(allOurs ?? [], allTheirs ?? [], ({ rule, severity, line }) => `${rule} ${severity} ${line}`);
    const byRule = pairOff(byLine.left, byLine.right, ({ rule, severity }) => `${rule} ${severity}`);
    comparison.shared += byLine.paired.length;
    for (const found of byRule.paired) comparison.moved.push(found);
    for (const found of byRule.left) comparison.onlyHemline.push({ ...found, otherLinter: outcomeOf(allTheirs) });
    for (const found of byRule.right) comparison.onlyStylelint.push({ ...found, otherLinter: outcomeOf(allOurs) });
  }
  return comparison;
}

const outcomeOf = (problems: readonly Found[] | undefined): Unmatched['otherLinter'] =>
  !problems ? 'skipped' : problems.some(isUnreadable) ? 'failed' : 'linted';

const byFile = (results: readonly LintResult[]): Map<string, Found[]> =>
  new Map(results.filter(({ ignored }) => !ignored).map((result) => [result.source, problemsOf(result)]));

/** Stylelint gives a selector that does not parse no rule or severity, and lists it once for each rule that read it. */
export function problemsOf({ source, warnings, parseErrors }: LintResult): Found[] {
  const unparsed = parseErrors.map((each): Warning => ({ ...each, rule: UNPARSED_SELECTOR, severity: 'error' }));
  const byLine = new Map(unparsed.map((each) => [each.line, each]));
  return [...warnings, ...byLine.values()].map((warning) => ({ ...warning, source }));
}

/** Pairs problems of equal keys. `paired` holds the left one of each pair, and the other lists what remains. */
function pairOff(left: readonly Found[], right: readonly Found[], keyOf: (found: Found) => string) {
  const waiting = groupBy(right, keyOf);
  const outcome = { paired: [] as Found[], left: [] as Found[] };
  for (const found of left) outcome[waiting.get(keyOf(found))?.pop() ? 'paired' : 'left'].push(found);
  return { ...outcome, right: [...waiting.values()].flat() };
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
