import type { ConfigCheck, Job, Outcome, Plan, Planning, Reference, SyntaxGlobs } from '../linter/contract.js';
import type { Observations, Observed, Variables } from '../project-code/facts.js';

/** `undefined` stands for code without a file name. */
export type Paths = readonly (string | undefined)[];

/** `current` is false if the thread found another configuration than the plan's, as when it is edited during a run. */
export type Deliver = (job: Job, outcome: Outcome, current: boolean) => void;

/** A request for so few files is about files that someone is working on, and waiting for. */
export const FEW_FILES = 8;

export interface RunOptions {
  /** Nobody requested the work, so it must not run new code. */
  readonly speculative?: boolean | undefined;
  readonly signal?: AbortSignal | undefined;
  /** The seconds of CPU time that one file may take; by default they grow with its size. */
  readonly timeout?: number | undefined;
}

/** A linter for one request, wherever its code runs. */
export interface Runner {
  /** The variables as the request came with them, before any of the project's code ran. */
  readonly env: Variables;
  hashReference(reference: Reference): Promise<string | undefined>;
  /** Hears early that there may be many files to lint, with nothing in the cache for them. */
  expectMany?(): void;
  /** Hears early of a file to lint, with nothing in the cache for it. */
  expect?(path: string, plan: Plan): void;
  plan(paths: Paths): Promise<Planning>;
  /** For each absolute folder, the globs of the configuration that applies in it. Equal answers share their `folder`. */
  syntaxGlobs(folders: readonly string[]): Promise<SyntaxGlobs[]>;
  /** Gives the unknown rules and wrong options. Rejects with a `ConfigError` if a configuration or plugin does not load. */
  checkConfigs(check: ConfigCheck): Promise<string[]>;
  /** Delivers an outcome for each job, in any order. */
  lint(jobs: readonly Job[], deliver: Deliver, options: RunOptions): Promise<void>;
  /** Finishes the checks that it has put off. Throws `OutOfDate` if the request has to be made again. */
  confirm?(): void;
  /** What the project's code has used, in the threads that served this request. */
  observed(): Observed;
  /** Facts about the disk that this request has found to hold. */
  checked?(): Observations | undefined;
  /** Every absolute path that configurations and the project's code have used or looked for, even in a failed load. */
  inputs(): ReadonlySet<string>;
  /** Hears of other files that results depend on, for a watcher. `source` is given if only its result does. */
  follow?(files: readonly string[], source?: string): void;
  /** The request is over. */
  release(): Promise<void>;
}

/**
 * The milliseconds that a job may take. Project code gets far more for a long file, as the time of some popular rules
 * grows with the square of its length: stylelint-scss needs 20 seconds for Font Awesome's 160 kB of variables.
 */
export function timeLimit({ text, plan }: Job, { timeout }: RunOptions): number {
  const kilobytes = Math.floor(text.length / 1024);
  return 1000 * (timeout ?? 20 + (plan.runsProjectCode ? kilobytes : 10 * Math.floor(kilobytes / 1024)));
}
