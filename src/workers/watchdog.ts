import type { Job } from '../linter/contract.js';
import { timeLimit, type RunOptions } from './runner.js';

/** The least time that a thread gets to start, and to load the configuration and its plugins. */
const START_MILLISECONDS = 20_000;

/** A cancelled batch is left to finish, which keeps its thread warm, unless it stays on one file for this long. */
const CANCELLED_MILLISECONDS = 1000;

/** Aborts a batch whose thread stays on one file, or before the first, for too long. */
export class Watchdog {
  /** The thread writes the index of the job that it is on. */
  readonly cursor = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly batch: readonly Job[],
    private readonly options: RunOptions,
  ) {
    let seen: Job | undefined;
    let since = performance.now();
    this.timer = setInterval(() => {
      const job = this.running();
      if (job !== seen) [seen, since] = [job, performance.now()];
      if (performance.now() - since > this.limitFor(job)) this.controller.abort();
    }, 250);
  }

  /** None before the first. */
  running(): Job | undefined {
    return this.batch[Atomics.load(this.cursor, 0)];
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private limitFor(job: Job | undefined): number {
    const { signal, timeout = 0 } = this.options;
    if (!job) return Math.max(START_MILLISECONDS, 1000 * timeout);
    return signal?.aborted ? CANCELLED_MILLISECONDS : timeLimit(job, this.options);
  }
}
