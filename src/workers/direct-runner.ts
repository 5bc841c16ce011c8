// The runner of a process that serves one request. It lints in its own thread, and calls in workers for a large job.
import os from 'node:os';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Linter, LinterOptions, Reference } from '../linter/contract.js';
import { createLinter } from '../linter/linter.js';
import { Backlog } from './backlog.js';
import { Pool } from './pool.js';
import { timeLimit, type Deliver, type Runner, type RunOptions, type Task } from './runner.js';

/** A thread has to start, load the rules and warm up, which pays only with this much text for it to lint. */
const WEIGHT_PER_THREAD = 600_000;

/** Project code is several times slower than the built-in rules. */
const PROJECT_CODE_FACTOR = 3;

const MAX_THREADS = 8;

export class DirectRunner implements Runner {
  private readonly linter: Linter;
  private pool: Pool | undefined;

  /** `alone` keeps all work in this thread. */
  constructor(
    private readonly options: LinterOptions,
    private readonly alone: boolean,
  ) {
    this.linter = createLinter(options);
  }

  plan(paths: readonly (string | undefined)[]) {
    return this.linter.plan(paths);
  }

  hashReference(reference: Reference) {
    return this.linter.hashReference(reference);
  }

  async lint(tasks: readonly Task[], deliver: Deliver, options: RunOptions): Promise<void> {
    const backlog = new Backlog(tasks);
    if (this.alone || !isPlainData(this.options)) return this.drainHere(backlog, deliver, options, false);
    // Only a worker can be stopped, so code that may hang never runs here.
    const isolated = tasks.some(({ plan }) => plan.runsProjectCode);
    const cores = Math.min(os.availableParallelism(), MAX_THREADS);
    const worthwhile = Math.floor((backlog.weight * (isolated ? PROJECT_CODE_FACTOR : 1)) / WEIGHT_PER_THREAD);
    const threads = Math.max(1, Math.min(cores, worthwhile, tasks.length));
    if (threads === 1 && !isolated) return this.drainHere(backlog, deliver, options, false);
    const pool = (this.pool ??= new Pool(this.options, { threads: cores, batchWeight: Infinity }));
    if (isolated) return pool.drain(backlog, deliver, options, threads);
    await Promise.all([
      pool.drain(backlog, deliver, options, threads - 1, 1 - 1 / threads),
      this.drainHere(backlog, deliver, options, true),
    ]);
  }

  /** Takes the small files, so that this thread is soon free to hand a worker its next batch. */
  private async drainHere(
    backlog: Backlog,
    deliver: Deliver,
    options: RunOptions,
    withWorkers: boolean,
  ): Promise<void> {
    for (let task = backlog.takeLight(); task; task = backlog.takeLight()) {
      options.signal?.throwIfAborted();
      deliver(task, await this.linter.lint({ ...task.job, timeLimit: timeLimit(task.job, options) }), true);
      if (withWorkers || options.signal) await yieldToEvents();
    }
  }

  async release(): Promise<void> {
    await this.pool?.close();
  }
}

/** Whether a value reaches a worker unharmed. Functions and class instances do not. */
function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return typeof value !== 'function';
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
    Object.values(value).every(isPlainData)
  );
}
