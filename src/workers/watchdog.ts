import type { Job } from '../linter/contract.js';
import { cpuMilliseconds, WAITING_FACTOR } from '../linter/time-limit.js';
import type { Batch } from './batch.js';
import { timeLimit, type RunOptions } from './runner.js';

/** The least time that a thread gets to start, and to load the configuration and its plugins. */
const START_MILLISECONDS = 20_000;

/** A cancelled batch is left to finish, which keeps its thread warm, unless it stays on one file for this long. */
const CANCELLED_MILLISECONDS = 1000;

const TICK_MILLISECONDS = 250;

/** How many batches are running in this process. They are taken to share its CPU time equally. */
let batches = 0;

/** Aborts a batch whose thread stays on one file, or before the first, for too long. */
export class Watchdog {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  private readonly timer: NodeJS.Timeout;
  private last = { clock: performance.now(), cpu: cpuMilliseconds() };
  /** The milliseconds that have gone into the job which was running at the last tick. */
  private spent: { job?: Job | undefined; clock: number; cpu: number } = { clock: 0, cpu: 0 };

  constructor(
    private readonly batch: Batch,
    private readonly options: RunOptions,
  ) {
    batches++;
    this.timer = setInterval(() => this.tick(), TICK_MILLISECONDS);
  }

  stop(): void {
    batches--;
    clearInterval(this.timer);
  }

  private tick(): void {
    const job = this.batch.running();
    const now = { clock: performance.now(), cpu: cpuMilliseconds() };
    const [elapsed, used] = [now.clock - this.last.clock, (now.cpu - this.last.cpu) / batches];
    this.last = now;
    if (job !== this.spent.job) return void (this.spent = { job, clock: 0, cpu: 0 });
    this.spent.clock += elapsed;
    this.spent.cpu += Math.min(elapsed, used);
    if (this.isOverdue(job)) this.controller.abort();
  }

  private isOverdue(job: Job | undefined): boolean {
    const { signal, timeout = 0 } = this.options;
    const { clock, cpu } = this.spent;
    if (job && signal?.aborted) return clock > CANCELLED_MILLISECONDS;
    const limit = job ? timeLimit(job, this.options) : Math.max(START_MILLISECONDS, 1000 * timeout);
    return cpu > limit || clock > WAITING_FACTOR * limit;
  }
}
