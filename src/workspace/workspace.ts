// The one service that front ends know. It is the same in the command's own process and across the daemon's socket,
// so requests and responses are plain data.
import type { TextEdit } from '../core/edit.js';
import type { LinterOptions, Outcome, RunSettings } from '../linter/contract.js';
import type { DiffBase, DiffSummary, LintResult, Report, Scope } from '../report/result.js';

/** What every request may carry. The names are those of Stylelint's options. */
export interface Request extends Partial<LinterOptions>, Omit<RunSettings, 'formatter'> {
  /** Files, folders and globs, relative to `cwd`, which is the project's root unless given. */
  readonly files?: readonly string[] | undefined;
  /** Text to lint in place of files, such as an unsaved buffer. */
  readonly code?: string | undefined;
  readonly codeFilename?: string | undefined;
  /** Ignore each file that the configuration names no syntax for, as an editor does with what is not a stylesheet. */
  readonly requireSyntax?: boolean | undefined;
  /** The client's environment, which configuration code and Git then see. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  readonly ignorePath?: readonly string[] | undefined;
  readonly ignorePattern?: readonly string[] | undefined;
  readonly disableDefaultIgnores?: boolean | undefined;
  readonly cacheLocation?: string | undefined;
  readonly suppressLocation?: string | undefined;
  /** Add each file's `text`, and each warning's `edits` and `identity`. */
  readonly details?: boolean | undefined;
  /** Lint only this share of the files: `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number } | undefined;
  /** With `fix`: write nothing, and give the fixes as the response's `patch`. */
  readonly dryRun?: boolean | undefined;
  /** False leaves that patch out, for a caller that reads each result's `fixedText`. It is slow to make. */
  readonly patch?: boolean | undefined;
  readonly timing?: boolean | undefined;
  /** The seconds that one file may take. */
  readonly timeout?: number | undefined;
}

export interface GlobOptions {
  readonly braceExpansion?: boolean;
  readonly caseSensitiveMatch?: boolean;
  readonly dot?: boolean;
  readonly extglob?: boolean;
  readonly followSymbolicLinks?: boolean;
  readonly ignore?: readonly string[];
}

export interface LintRequest extends Request {
  readonly globbyOptions?: GlobOptions | undefined;
  /** Record today's errors in the suppressions file: those of all rules, or of the named ones. */
  readonly suppress?: true | readonly string[] | undefined;
}

/** With `code` and `codeFilename`, that text stands for the work tree's file, and only that file is compared. */
export interface DiffRequest extends Request {
  readonly base?: string | undefined;
  /** A commit to judge in place of the work tree. */
  readonly head?: string | undefined;
  readonly staged?: boolean | undefined;
  readonly scope?: Scope | undefined;
}

export interface LintResponse extends Report {
  /** Remarks for standard error. */
  notes: string[];
  /** The fixed text, when `code` was given with `fix`. */
  code?: string | undefined;
  /** With `dryRun`: the fixes, as a unified diff whose paths count from `cwd`. */
  patch?: string | undefined;
  /** The formatter that the configuration asks for. */
  formatter?: RunSettings['formatter'];
  /** How many texts were linted anew, and how many were answered from the cache. */
  counts: { linted: number; cached: number };
  timings?: Outcome['timings'];
}

export interface DiffResponse extends LintResponse {
  base: DiffBase;
  summary: DiffSummary;
}

/** Edits to one file, to be made only if it still holds the text that they were worked out for. */
export interface EditRequest {
  /** Absolute, or relative to the project's root. */
  readonly file: string;
  /** A result's `text`. */
  readonly expected: string;
  /** Fixes that collide with an earlier one are left out. */
  readonly fixes: readonly (readonly TextEdit[])[];
}

export interface Observer {
  readonly signal?: AbortSignal | undefined;
  /** Counts files. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Every method rejects with a `HemlineError` for an error that the user can fix. */
export interface Workspace {
  /** The top of the Git work tree; outside Git, the nearest folder with a `package.json`, or the current one. */
  readonly root: string;
  lint(request: LintRequest, observer?: Observer): Promise<LintResponse>;
  diff(request: DiffRequest, observer?: Observer): Promise<DiffResponse>;
  /** Writes the file, keeping its encoding, and gives its new text. */
  edit(request: EditRequest): Promise<{ text: string }>;
  /** The local and remote branches, as bases for a diff: the latest commit first. None outside Git. */
  refs(): Promise<{ refs: string[] }>;
  close(): Promise<void>;
}

/** A live view: of all problems, or with `diff` (or any of its parameters) of those that a change answers for. */
export interface ViewRequest extends DiffRequest {
  readonly diff?: boolean | undefined;
}

/** What changed in a view. The first update holds every file. */
export interface Update extends Pick<Report, 'base' | 'summary'> {
  results: LintResult[];
  /** The absolute paths of the files that left the view. */
  removed: string[];
  /** The current branch; none outside Git or on a detached head. */
  branch?: string | undefined;
  /** How long this update took to work out. */
  milliseconds: number;
  notes: string[];
}

export interface ViewListener {
  onUpdate(update: Update): void;
  /** The view cannot be worked out for now, as with a broken configuration. An update follows once it can. */
  onError(error: { message: string; code: number }): void;
  onProgress?(done: number, total: number): void;
  /** The daemon went away, and the view with it. */
  onClose?(): void;
}

/** A workspace that also watches the tree. */
export interface LiveWorkspace extends Workspace {
  /** Resolves to a function that ends the subscription. */
  subscribe(request: ViewRequest, listener: ViewListener): Promise<() => Promise<void>>;
}
