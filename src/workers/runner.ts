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

/** The milliseconds that a job may take. */
export const timeLimit = (job: Job, { timeout }: RunOptions): number =>
  1000 * (timeout ?? 20 + 10 * Math.floor(job.text.length / 2 ** 20));
