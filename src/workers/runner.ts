import type { Job, Linter, Outcome, Plan, Planning } from '../linter/contract.js';

export interface Task {
  readonly job: Job;
  readonly plan: Plan;
}

/** `current` is false if the thread found another configuration than the plan's, as when it is edited during a run. */
export type Deliver = (task: Task, outcome: Outcome, current: boolean) => void;

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
  /** The seconds that one file may take; by default they grow with its size. */
  readonly timeout?: number | undefined;
}

/** A linter for one request, wherever its code runs. */
export interface Runner extends Pick<Linter, 'hashReference'> {
  plan(paths: readonly (string | undefined)[]): Promise<Omit<Planning, 'dependencies'>>;
  /** Delivers an outcome for each task, in any order. */
  lint(tasks: readonly Task[], deliver: Deliver, options: RunOptions): Promise<void>;
  /** The request is over. */
  release(): Promise<void>;
}

/**
 * The milliseconds that a task may take. Project code gets far more for a long file, as the time of some popular rules
 * grows with the square of its length: stylelint-scss needs 20 seconds for Font Awesome's 160 kB of variables.
 */
export function timeLimit({ job, plan }: Task, { timeout }: RunOptions): number {
  const kilobytes = Math.floor(job.text.length / 1024);
  return 1000 * (timeout ?? 20 + (plan.runsProjectCode ? kilobytes : 10 * Math.floor(kilobytes / 1024)));
}
