// The jobs that one worker was given, with the memory that it shares with the thread that gave them.
import type { Job } from '../linter/contract.js';

/** A batch as the worker gets it. */
export interface SharedBatch {
  readonly jobs: readonly Job[];
  /** The index of the job that the worker is on. */
  readonly cursor: Int32Array;
  /** For each job, whether one of the two threads has taken it. */
  readonly claims: Int32Array;
}

const sharedNumbers = (length: number) => new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));

const claim = (claims: Int32Array, index: number): boolean => Atomics.exchange(claims, index, 1) === 0;

/** The worker goes through the jobs from the first, and the other thread may take some back from the last. */
export class Batch implements SharedBatch {
  readonly cursor = sharedNumbers(1).fill(-1);
  readonly claims: Int32Array;

  /** It loses the `jobs` that are taken back. */
  constructor(readonly jobs: Job[]) {
    this.claims = sharedNumbers(jobs.length);
  }

  /** None before the first. */
  running(): Job | undefined {
    return this.jobs[Atomics.load(this.cursor, 0)];
  }

  /** How many jobs come after that. */
  get waiting(): number {
    return this.jobs.length - 1 - Atomics.load(this.cursor, 0);
  }

  /** The last job, unless the worker has got to it. */
  takeBack(): Job | undefined {
    return this.jobs.length && claim(this.claims, this.jobs.length - 1) ? this.jobs.pop() : undefined;
  }
}

/** The worker's side: each job as it gets to it, up to those that were taken back. */
export function* jobsOf({ jobs, cursor, claims }: SharedBatch): Generator<Job> {
  for (const [index, job] of jobs.entries()) {
    if (!claim(claims, index)) return;
    Atomics.store(cursor, 0, index);
    yield job;
  }
}
