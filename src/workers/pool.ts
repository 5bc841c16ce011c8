// Worker threads that lint in batches. A file that hangs or kills its thread fails by name, and the rest go on.
import { createRequire } from 'node:module';
import type * as piscina from 'piscina';
import { ConfigError, errnoOf, HemlineError, messageOf } from '../core/errors.js';
import type { Job, LinterOptions } from '../linter/contract.js';
import { tookTooLong } from '../linter/time-limit.js';
import { Observations, type Variables } from '../project-code/facts.js';
import { hasLoader, loaderOptions } from '../project-code/loader-options.js';
import { VM_IMPORT_OPTIONS } from '../project-code/vm-import.js';
import type { Backlog } from './backlog.js';
import { Batch } from './batch.js';
import { withRoomyHeap } from './compiler.js';
import { FEW_FILES, timeLimit, type Deliver, type RunOptions } from './runner.js';
import { Semaphore } from './semaphore.js';
import { Watchdog } from './watchdog.js';
import type { Methods, Reply, Task, WorkerData } from './worker.js';

/** The bundle sets it up on the first call, which a fully cached run never makes. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
const loadPiscina = () => require('piscina') as typeof piscina;

/** A thread that only a large job needed gives its memory back after this long. */
const IDLE_MILLISECONDS = 3000;

/** How long a configuration may take to load. */
const PLAN_MILLISECONDS = 60_000;

export interface PoolOptions {
  readonly threads: number;
  readonly env: Variables;
  /** Whether the threads record what the project's code uses. */
  readonly records: boolean;
  /** The most text in one batch, which is also the longest that an urgent request waits. */
  readonly batchWeight: number;
  /** Whether the process ends with this one request, so that time counts for more than memory. */
  readonly isBrief?: boolean;
}

type Input<M extends keyof Methods> = Parameters<Methods[M]>[0];
type Output<M extends keyof Methods> = Awaited<ReturnType<Methods[M]>>;

class LoadFailure extends ConfigError {
  constructor(subject: string, deadline: AbortSignal, error: unknown) {
    super(`${subject} ${deadline.aborted ? 'did not finish loading' : `crashed: ${messageOf(error)}`}`);
  }
}

const describeCrash = (error: unknown): string =>
  errnoOf(error) === 'ERR_WORKER_OUT_OF_MEMORY'
    ? 'it needs more memory than Node may use. To allow more, set NODE_OPTIONS=--max-old-space-size=MEGABYTES'
    : `the worker crashed: ${messageOf(error)}`;

export class Pool {
  /** What the project's code has used, in any of the threads. */
  readonly observations = new Observations();
  /** The paths that their configurations have read or looked for. */
  readonly inputs = new Set<string>();
  private readonly workers: piscina.Piscina;
  private readonly semaphore: Semaphore;
  private readonly batches = new Set<Batch>();
  private closed = false;
  private hasUnsavedCode = false;
  private startedThreads = 0;
  /** For each of the first threads, when it has loaded what `prepare` asked for. */
  private readonly ready: Promise<void>[] = [];

  constructor(
    linterOptions: LinterOptions,
    private readonly options: PoolOptions,
  ) {
    this.semaphore = new Semaphore(options.threads);
    const { Piscina } = loadPiscina();
    const settings = {
      filename: createRequire(import.meta.url).resolve('#worker'),
      workerData: { options: linterOptions, records: options.records } satisfies WorkerData,
      env: options.env as Record<string, string>,
      execArgv: hasLoader(options.env) ? loaderOptions() : [...VM_IMPORT_OPTIONS],
      minThreads: 1,
      maxThreads: options.threads,
      idleTimeout: IDLE_MILLISECONDS,
      recordTiming: false,
      // A thread that waits in `Atomics.wait` runs no timers, and so V8 never gets to give its memory back.
      atomics: 'disabled',
    } as const;
    this.workers = this.starting(() => new Piscina(settings));
    // A plugin's stray timer can throw between jobs. Piscina replaces the thread, and no file is to blame.
    this.workers.on('error', () => {});
    this.workers.on('message', () => this.startedThreads++);
  }

  /** Resolves once this many threads have loaded Hemline's own code. */
  async started(threads: number): Promise<void> {
    while (this.startedThreads < threads) await new Promise((resolve) => this.workers.once('message', resolve));
  }

  /** Runs what loads configurations but lints nothing. */
  ask<M extends Exclude<keyof Methods, 'lint'>>(method: M, input: Input<M>, speculative?: boolean): Promise<Output<M>> {
    return this.semaphore.run<Output<M>>(true, async (): Promise<Output<M>> => {
      const signal = AbortSignal.timeout(PLAN_MILLISECONDS);
      try {
        return await this.call(method, input, signal, speculative);
      } catch (error) {
        throw error instanceof HemlineError ? error : new LoadFailure('The configuration', signal, error);
      }
    });
  }

  /** Has some threads load what linting this file takes. Whoever lints it later is told of any error. */
  async prepare(path: string | undefined, threads: number): Promise<void> {
    const load = () => this.ask('prepare', path).catch(() => {});
    await Promise.all(this.onThreads(threads, (i) => (this.ready[i] = this.ready[i]?.then(load) ?? load())));
  }

  /** Begins one task for each of so many threads, which starts those that are missing. */
  private onThreads(count: number, task: (index: number) => Promise<void>): Promise<void>[] {
    const begin = () => Array.from({ length: count }, (_, index) => task(index));
    const { length } = this.workers.threads;
    // Even a moment's change of flags may cost a thread that is starting its compiled code.
    return count > length && this.startedThreads >= length ? this.starting(begin) : begin();
  }

  private starting<T>(start: () => T): T {
    return this.options.isBrief ? withRoomyHeap(start) : start();
  }

  /** Has the threads save the compiled code that V8's flags kept them from saving. */
  async saveCode(): Promise<void> {
    if (!this.hasUnsavedCode || this.isLinting) return;
    await Promise.all(
      this.onThreads(this.workers.threads.length, () => this.ask('saveCode', undefined).catch(() => {})),
    );
  }

  /** Works on the backlog until it is empty. `share` is the part of it that all these threads should expect to do. */
  async drain(
    backlog: Backlog,
    deliver: Deliver,
    options: RunOptions,
    lanes = this.options.threads,
    share = 1,
  ): Promise<void> {
    const urgent = backlog.size <= FEW_FILES;
    // Batches shrink as the backlog does, so that the threads finish together. Where this thread lints too, a worker
    // would wait for each, so it gets more than its share at once, and this thread takes back what is left over.
    const portion = (share / lanes) * (share < 1 ? 1.15 : lanes > 1 ? 0.5 : 1);
    const lane = async (index: number) => {
      // A thread that is slow to get ready takes no batch, and so holds nothing up.
      if (this.ready[index]) await Promise.race([this.ready[index], backlog.emptied]);
      while (backlog.size) {
        await this.semaphore.run(urgent, async () => {
          options.signal?.throwIfAborted();
          const weight = Math.min(this.options.batchWeight, backlog.weight * portion);
          const batch = backlog.takeHeavy(weight);
          if (batch.length) backlog.putBack(await this.runBatch(batch, deliver, options));
        });
      }
    };
    await Promise.all(this.onThreads(Math.min(lanes, backlog.size), lane));
  }

  get isLinting(): boolean {
    return this.batches.size > 0;
  }

  /** A job that no worker has got to, from the batch where most wait. It is then the caller's to lint. */
  takeBack(): Job | undefined {
    for (const batch of [...this.batches].sort((a, b) => b.waiting - a.waiting)) {
      const job = batch.takeBack();
      if (job) return job;
    }
    return undefined;
  }

  /** Returns the jobs that have to run again, because their thread was lost. */
  private async runBatch(jobs: Job[], deliver: Deliver, options: RunOptions, isRetry = false): Promise<Job[]> {
    const batch = new Batch(jobs);
    const watchdog = new Watchdog(batch, options);
    this.batches.add(batch);
    try {
      const { outcomes, fingerprints } = await this.call('lint', batch, watchdog.signal, options.speculative);
      outcomes.forEach((outcome, i) => {
        const job = jobs[i] as Job;
        deliver(job, outcome, fingerprints[i] === job.plan.fingerprint);
      });
      return [];
    } catch (error) {
      if (error instanceof HemlineError || this.closed) throw error;
      options.signal?.throwIfAborted();
      const culprit = batch.running();
      // The thread may have been lost to a timer that an earlier file left behind. If a new one fails too, all would.
      if (!culprit && isRetry) throw new LoadFailure('A plugin, a syntax or the configuration', watchdog.signal, error);
      if (!culprit) return this.runBatch(jobs, deliver, options, true);
      const failure = watchdog.signal.aborted ? tookTooLong(timeLimit(culprit, options)) : describeCrash(error);
      deliver(culprit, { problems: [], failure }, false);
      return jobs.filter((job) => job !== culprit);
    } finally {
      this.batches.delete(batch);
      watchdog.stop();
    }
  }

  private async call<M extends keyof Methods>(
    method: M,
    input: Input<M>,
    signal: AbortSignal,
    speculative: boolean | undefined,
  ): Promise<Output<M>> {
    const task: Task = { method, input, speculative };
    const reply = (await this.workers.run(task, { signal })) as Reply<Output<M>>;
    this.observations.add(reply.observed);
    this.hasUnsavedCode ||= reply.hasUnsavedCode;
    for (const file of reply.inputs) this.inputs.add(file);
    if ('error' in reply) throw new HemlineError(reply.error.message, reply.error.code);
    return reply.value;
  }

  close(): Promise<void> {
    this.closed = true;
    return this.workers.destroy();
  }
}
