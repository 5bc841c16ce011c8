// Why one linter reports what the other does not, where that is known.
import { SYNTAX_ERROR } from '../core/problem.js';
import type { Unmatched } from './compare.js';

type Reasons = readonly (readonly [rule: RegExp, reason: string])[];

const ONLY_HEMLINE: Reasons = [
  [/^--report-needless-disables$/, 'Hemline finds no problem that the comment hides.'],
  [/-no-deprecated$/, "Hemline's list of deprecated CSS is newer."],
  [/-no-vendor-prefix$/, "Hemline's list of prefixes that are no longer needed is newer."],
  [/^declaration-block-no-(?:redundant-longhand|shorthand-property)/, 'Hemline knows more shorthands.'],
  [/^(?:declaration-property-value|at-rule-(?:prelude|descriptor))/, "Hemline's grammar of CSS is newer."],
];

const ONLY_STYLELINT: Reasons = [
  [new RegExp(`^${SYNTAX_ERROR}$`), 'Hemline chooses the syntax by the extension, and can parse the file.'],
  [/^--report-needless-disables$/, 'The comment hides a problem that Hemline finds, or that another Stylelint does.'],
  [/-no-(?:unknown|invalid)$/, 'Hemline knows newer CSS, and does not judge preprocessor code as CSS.'],
];

export function reasonFor({ rule, otherLinter }: Unmatched, finder: 'Hemline' | 'Stylelint'): string | undefined {
  const other = finder === 'Hemline' ? 'Stylelint' : 'Hemline';
  if (otherLinter === 'skipped') return `${other} does not lint the file.`;
  if (otherLinter === 'failed') return `${other} cannot parse the file.`;
  return (finder === 'Hemline' ? ONLY_HEMLINE : ONLY_STYLELINT).find(([pattern]) => pattern.test(rule))?.[1];
}
