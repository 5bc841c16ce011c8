// The results that users get: Stylelint's shape, with a few additions.
import type { TextEdit } from '../core/edit.js';
import type { Range, Severity, UnsafeFix } from '../core/problem.js';

export interface Warning extends Range {
  rule: string;
  severity: Severity;
  /** Ends in `(rule-name)`. */
  text: string;
  url?: string;
  /** The other place that takes part in the problem. */
  related?: Range;
  /** With `computeEditInfo`: the fix as one replacement. */
  fix?: { range: [number, number]; text: string };
  /** With `details`: the fix, in UTF-16 offsets that do not count a byte-order mark. */
  edits?: readonly TextEdit[];
  /** With `details`: a fix that may change what the page looks like. Under `unsafeFixes` it is in `edits` too. */
  unsafeFix?: UnsafeFix;
  /** With `details`: a hash that stays the same when the code is moved or reformatted. Like problems share it. */
  identity?: string;
  /** In a diff: whether the base had the problem. */
  status?: 'new' | 'existing';
  /** In a diff, for an existing problem whose code came from another file: its place in the base. */
  movedFrom?: { source: string; line: number };
  /** In a diff. */
  onChangedLine?: boolean;
}

export interface LintResult {
  /** The absolute path. */
  source: string;
  deprecations: { text: string; reference?: string }[];
  invalidOptionWarnings: { text: string }[];
  /** Selectors that do not parse. With `details` they are among the warnings instead. */
  parseErrors: (Warning & { stylelintType: 'parseError' })[];
  errored: boolean;
  warnings: Warning[];
  ignored?: boolean;
  autofixed?: boolean;
  /** In a diff: the file changed, but its AST hash did not. */
  formattingOnly?: boolean;
  /** With `details`, for a file with warnings: the text that they refer to, without a byte-order mark. */
  text?: string;
  /** With `details` and `dryRun`: the text that fixing would write, without a byte-order mark. */
  fixedText?: string;
  /** Beside `text`: the file starts with a byte-order mark. */
  hasBom?: boolean;
  /** In a diff, beside `text`: each run of added or changed lines, as its first and last line. */
  changedLines?: [first: number, last: number][];
}

export type Scope = 'changed' | 'new' | 'lines' | 'files';

/** What a diff was compared with. */
export interface DiffBase {
  /** As given or found: `HEAD`, `origin/main`. */
  ref: string;
  /** The merge base; `null` in a repository without commits. */
  commit: string | null;
  subject: string;
}

export interface DiffSummary {
  scope: Scope;
  staged: boolean;
  /** How many stylesheets were compared. */
  files: number;
  new: number;
  /** Problems in those files that the base had too, reported or not. */
  existing: number;
  /** Problems that the base had, and that are gone. */
  fixed: number;
}

/** All that a formatter may print. */
export interface Report {
  results: LintResult[];
  /** Paths are shown relative to this folder. */
  cwd: string;
  /** The project's root, which CI services expect paths to be relative to. */
  root: string;
  /** How many of the warnings `--fix` would fix. */
  fixable: number;
  /** How many more `--unsafe-fixes` would fix. */
  unsafeFixable?: number | undefined;
  maxWarningsExceeded?: { maxWarnings: number; foundWarnings: number } | undefined;
  base?: DiffBase | undefined;
  summary?: DiffSummary | undefined;
}

export interface Style {
  readonly color: boolean;
  readonly columns?: number | undefined;
  /** A person is reading, so the report may be cut short to this many problems, and says when all is well. */
  readonly maxProblems?: number | undefined;
}

export interface Formatter {
  /** Whether it reads what only `details` gives: `text`, `edits` or `identity`. */
  readonly needsDetails?: boolean;
  format(report: Report, style: Style): string;
  /** What the reader of this report should be told on standard error. */
  notes?(report: Report): string[];
}
