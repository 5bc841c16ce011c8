// What one request can do with files. `lint` and `diff` are both written against it.
import type { Outcome, Plan, RunSettings } from '../linter/contract.js';
import type { LintResult } from '../report/result.js';
import type { LintResponse, Request } from './workspace.js';

/** One version of a file. */
export interface Source {
  /** Absolute. It decides the configuration and the syntax. */
  readonly path: string;
  /** Bytes as they are stored, or decoded text. Without it, the file on disk is read. */
  readonly content?: Buffer | string | undefined;
}

export interface CheckOptions {
  /** Give `astHash` and each problem's `identity`. */
  readonly identify?: boolean | undefined;
  /** Give `edits` for plugins' problems too. */
  readonly pluginEdits?: boolean | undefined;
  readonly fix?: 'strict' | 'lax' | undefined;
  /** The caller will not ask for `bytes()`, so a file need not be read if its outcome is known. */
  readonly outcomeOnly?: boolean | undefined;
  /** Reference files to take in place of those on disk, by absolute path; `null` for one that does not exist. */
  readonly references?: ReadonlyMap<string, Buffer | string | null> | undefined;
}

export interface CheckedSource {
  readonly path: string;
  /** An unreadable or binary file has a `failure`. */
  readonly outcome: Outcome;
  /** The bytes that were linted; empty for an unreadable file. */
  bytes(): Buffer;
}

export interface Session {
  readonly root: string;
  readonly cwd: string;
  readonly request: Request;
  /** The run's settings: the request's, else the configuration's. */
  settings(): Promise<RunSettings>;
  /**
   * Which absolute paths the request's `files` name, whether or not they exist. Without `files`, and inside a named
   * folder, those are the stylesheets.
   */
  selects(paths: readonly string[]): Promise<boolean[]>;
  /** Every file of the project that a run without `files` would lint, as absolute paths. */
  allFiles(): Promise<string[]>;
  /** The plan for each absolute path; `null` if it is ignored in any way. */
  plan(paths: readonly string[]): Promise<(Plan | null)[]>;
  /** Lints through the cache and the workers, and answers in order. No source may be ignored. */
  check(sources: readonly Source[], options?: CheckOptions): Promise<CheckedSource[]>;
  /** The result of a checked source: one warning for each problem, in order, and one for a `failure`. */
  toResult(checked: CheckedSource): LintResult;
  /** Applies suppressions, `quiet` and `maxWarnings`, works out `errored`, and drops what `details` did not ask for. */
  respond(results: LintResult[], notes?: string[]): Promise<LintResponse>;
}
