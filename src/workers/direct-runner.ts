// The runner of a process that serves one request. It lints in its own thread, and calls in workers for a large job.
import os from 'node:os';
import { getHeapStatistics } from 'node:v8';
import type { ConfigCheck, Job, LinterOptions, Plan, Reference } from '../linter/contract.js';
import { Linter } from '../linter/linter.js';
import { Observations, pathsOf, type Observed } from '../project-code/facts.js';
import { keepingWrappers } from '../project-code/observe.js';
import { thread } from '../project-code/recorder.js';
import { Backlog } from './backlog.js';
import { endTuning, linted, tuneFor } from './compiler.js';
import { Pool } from './pool.js';
import { timeLimit, type Deliver, type Runner, type RunOptions } from './runner.js';

/** A thread has to start, load the rules and warm up, which pays only with this much text for it to lint. */
const WEIGHT_PER_THREAD = 600_000;

/** Project code is several times slower than the built-in rules. */
const PROJECT_CODE_FACTOR = 3;

/** Some plugins are slow however short a file is, so this many files get a second thread. */
const MANY_FILES = 40;

const CORES = Math.min(os.availableParallelism(), 8);

/** Small files are linted together up to this weight. More would keep too many trees alive at once. */
const WEIGHT_TOGETHER = 20_000;

/** A worker that is starting needs this thread to answer, so until it lints, the limit is this one. */
const WEIGHT_MEANWHILE = 3000;

/** The most bytes of heap that linting takes for one character, as in a minified file with a problem in every rule. */
const HEAP_PER_CHARACTER = 400;

/** No heap that Node can start with is too small for a shorter text. */
const ALWAYS_FITS = 50_000;

const mayExhaustHeap = ({ text }: Job): boolean =>
  text.length > ALWAYS_FITS && text.length * HEAP_PER_CHARACTER > getHeapStatistics().total_available_size;

/**
 * What a runner may use: only the calling thread; workers too; or also settings that affect the whole process, which
 * then serves one request.
 */
export type Concurrency = 'thread' | 'workers' | 'process';

export class DirectRunner implements Runner {
  readonly env = { ...process.env };
  private readonly linter: Linter;
  private pool: Pool | undefined;

  constructor(
    private readonly options: LinterOptions,
    private readonly concurrency: Concurrency,
    /** Whether to record what the project's code uses, which the cache and a diff ask. */
    private readonly records: boolean,
  ) {
    if (concurrency === 'process') Object.assign(thread, { isCommand: true, isRecording: records });
    this.linter = new Linter(options);
  }

  /** A worker starts and loads the configuration, while this thread does the same and finds the files. */
  expectMany(): void {
    if (CORES > 1 && this.mayUseWorkers) void this.startPool().prepare(undefined, 1);
  }

  /** Loads what the file will need, while the caller waits for its text. Whoever lints it is told of any error. */
  expect(path: string, { runsProjectCode }: Plan): void {
    if (!runsProjectCode) setImmediate(() => void this.linter.prepare(path).catch(() => {}));
    else if (this.mayUseWorkers) void this.startPool().prepare(path, 1);
  }

  plan(paths: readonly (string | undefined)[]) {
    return keepingWrappers(() => this.linter.plan(paths));
  }

  syntaxGlobs(folders: readonly string[]) {
    return this.linter.syntaxGlobs(folders);
  }

  checkConfigs(check: ConfigCheck) {
    return this.linter.checkConfigs(check);
  }

  hashReference(reference: Reference) {
    return this.linter.hashReference(reference);
  }

  async lint(jobs: readonly Job[], deliver: Deliver, options: RunOptions): Promise<void> {
    const backlog = new Backlog(jobs);
    if (!this.mayUseWorkers) return this.drainHere(backlog, deliver, options);
    // Only a worker can be stopped, so code that may hang never runs here.
    const runsProjectCode = jobs.some(({ plan }) => plan.runsProjectCode);
    // Nor does a file that may exhaust the heap, which would end the whole process.
    const isolated = runsProjectCode || jobs.some(mayExhaustHeap);
    const factor = runsProjectCode ? PROJECT_CODE_FACTOR : 1;
    const least = runsProjectCode && jobs.length >= MANY_FILES ? 2 : 1;
    const worthwhile = Math.max(least, Math.floor((backlog.weight * factor) / WEIGHT_PER_THREAD));
    const threads = Math.min(CORES, worthwhile, jobs.length);
    const weight = (backlog.weight * factor) / threads;
    const tune = () => this.concurrency === 'process' && tuneFor(weight, runsProjectCode);
    if (threads === 1 && !isolated) return (tune(), this.drainHere(backlog, deliver, options));
    const pool = this.startPool();
    const sample = jobs[jobs.length >> 1]?.path;
    // New flags would cost a thread that is starting its compiled code, so they wait until all have started.
    if (isolated) {
      linted.handedOn += jobs.reduce((sum, { text }) => sum + text.length, 0) / threads;
      void Promise.race([pool.prepare(sample, threads), pool.started(threads)]).then(tune);
      return pool.drain(backlog, deliver, options, threads);
    }
    void pool.started(threads - 1).then(tune);
    await Promise.all([
      pool.drain(backlog, deliver, options, threads - 1, 1 - 1 / threads),
      this.linter.prepare(sample).then(() => this.drainHere(backlog, deliver, options, pool)),
    ]);
  }

  private get mayUseWorkers(): boolean {
    return this.concurrency !== 'thread' && isPlainData(this.options);
  }

  private startPool(): Pool {
    const { env, records } = this;
    const isBrief = this.concurrency === 'process';
    return (this.pool ??= new Pool(this.options, { threads: CORES, env, batchWeight: Infinity, records, isBrief }));
  }

  /** Takes the small files, so that this thread is soon free to hand a worker its batch; then those left in `helped`. */
  private async drainHere(backlog: Backlog, deliver: Deliver, options: RunOptions, helped?: Pool): Promise<void> {
    const lintOne = async (job: Job) => {
      linted.characters += job.text.length;
      deliver(job, await this.linter.lint({ ...job, timeLimit: timeLimit(job, options) }), true);
    };
    // Files that are linted together share the cost of their time limit. Plugins and timings expect one at a time.
    const areSingle = backlog.some(({ plan, timing }) => plan.runsProjectCode || !!timing);
    const weight = () => (areSingle ? 0 : helped?.isLinting === false ? WEIGHT_MEANWHILE : WEIGHT_TOGETHER);
    const take = () => (backlog.size ? backlog.takeLight(weight()) : [helped?.takeBack() ?? []].flat());
    await keepingWrappers(async () => {
      for (let jobs; (jobs = take()).length;) {
        options.signal?.throwIfAborted();
        await Promise.all(jobs.map(lintOne));
      }
    });
  }

  observed(): Observed {
    const here = this.linter.observed;
    return this.pool ? new Observations().add(here).add(this.pool.observations) : here;
  }

  inputs(): ReadonlySet<string> {
    return new Set([...this.linter.inputs, ...pathsOf(this.observed().facts)]);
  }

  async release(): Promise<void> {
    if (this.concurrency !== 'process') return this.pool?.close();
    // In CI no later run is likely to find the compiled code.
    if (!process.env.CI) {
      endTuning();
      await this.pool?.saveCode();
    }
    // A command has its report to print meanwhile.
    void this.pool?.close();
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
