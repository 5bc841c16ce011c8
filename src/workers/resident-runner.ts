// The runner of a long-lived process. Node cannot unload a module, so all of a project's code runs in workers, and a
// change to any of it is met with new workers.
import { HemlineError } from '../core/errors.js';
import type { ConfigCheck, Job, LinterOptions, Reference } from '../linter/contract.js';
import { Observations, pathsOf, type Observed, type Variables } from '../project-code/facts.js';
import { NotRequested } from '../project-code/modules.js';
import { Backlog } from './backlog.js';
import { FEW_FILES, type Deliver, type Paths, type Runner, type RunOptions } from './runner.js';
import { filesIn, THREADS, WorkerSet } from './worker-set.js';

/** Clients that differ in folder, flags or environment each need a set of workers; this many are kept. */
const MAX_SETS = 3;

/** A second thread starts only for this much text, since it begins cold and costs memory. */
const WEIGHT_PER_THREAD = 600_000;

/** The request was served by workers that turned out to be out of date. Nothing of the user's has been written. */
export class OutOfDate extends Error {}

export interface Manner {
  /** Nobody requested the work, so it fails rather than run any of the project's code for the first time. */
  readonly speculative: boolean;
  /** The caller will `confirm` the answer, so the slowest check can run while a worker lints. */
  readonly checksLate: boolean;
}

/** The workers that outlive requests. */
export class WorkerSets {
  /** The most recently used comes last. */
  private sets: WorkerSet[] = [];

  /** Every configuration file, module, plugin and reference file that has been in use. It outlives the workers. */
  readonly dependencies = new Set<string>();

  /** For each file that built-in rules have opened or looked for, the stylesheets on whose behalf they did. */
  readonly openedBy = new Map<string, Set<string>>();

  /** A running set that can answer for these files. A set that the request holds is checked only for new folders. */
  find(options: LinterOptions, env: Variables, paths: Paths, held: ReadonlySet<WorkerSet>): WorkerSet | undefined {
    const key = JSON.stringify(options);
    const set = this.sets.findLast((each) => each.key === key && each.suits(env));
    if (!set) return undefined;
    if (!set.isFreshFor(paths) || !(held.has(set) || set.isFresh())) return void this.stop(set);
    this.sets = [...this.sets.filter((each) => each !== set), set];
    return set;
  }

  start(options: LinterOptions, env: Variables): WorkerSet {
    const [oldest] = this.sets;
    if (oldest && this.sets.length >= MAX_SETS) this.stop(oldest);
    const set = new WorkerSet(JSON.stringify(options), options, env, this.dependencies);
    this.sets.push(set);
    return set;
  }

  /** Requests that are under way finish with it first. */
  stop(set: WorkerSet): void {
    if (!this.sets.includes(set)) return;
    this.sets = this.sets.filter((each) => each !== set);
    void set.release();
  }

  stopAll(): void {
    for (const set of this.sets) this.stop(set);
  }

  async close(): Promise<void> {
    await Promise.all(this.sets.splice(0).map((set) => set.close()));
  }
}

export class ResidentRunner implements Runner {
  private readonly held = new Set<WorkerSet>();
  /** The sets whose outcomes were delivered. */
  private readonly linting = new Set<WorkerSet>();
  private latest: WorkerSet | undefined;
  private readonly unchecked = new Set<WorkerSet>();
  private isOutOfDate = false;

  constructor(
    private readonly sets: WorkerSets,
    private readonly options: LinterOptions,
    readonly env: Variables,
    private readonly manner: Manner,
  ) {}

  plan(paths: Paths) {
    return this.askFresh(paths, (set) => set.plan(paths, this.manner.speculative));
  }

  syntaxGlobs(folders: readonly string[]) {
    return this.askFresh(filesIn(folders), (set) => set.syntaxGlobs(folders, this.manner.speculative));
  }

  checkConfigs(check: ConfigCheck) {
    return this.askFresh(filesIn(check.folders), (set) => set.checkConfigs(check, this.manner.speculative));
  }

  private async askFresh<T>(paths: Paths, ask: (set: WorkerSet) => Promise<T>): Promise<T> {
    for (let set = this.hold(this.find(paths)); ; set = this.hold(undefined)) {
      try {
        const answer = await ask(set);
        // Planning may have loaded a configuration that reads a variable in which this client differs.
        if (set.suits(this.env)) return answer;
      } catch (error) {
        this.stopAfter(error, set);
        throw error;
      }
    }
  }

  hashReference(reference: Reference) {
    return this.current().ask('hashReference', reference, this.manner.speculative);
  }

  async lint(jobs: readonly Job[], deliver: Deliver, options: RunOptions): Promise<void> {
    const set = this.current();
    // A few files are linted while their workers' packages are still being checked.
    if (jobs.length > FEW_FILES || jobs.some(({ fix }) => fix)) this.confirm();
    else setImmediate(() => this.checkPackages());
    const backlog = new Backlog(jobs);
    const threads = Math.min(THREADS, Math.ceil(backlog.weight / WEIGHT_PER_THREAD));
    const again: Job[] = [];
    let factCount = -1;
    let suits = true;
    const receive: Deliver = (job, outcome, current) => {
      // A plugin may have read, for the first time, a variable in which this client differs from the set's first one.
      if (factCount !== (factCount = set.observations.facts.length)) suits = set.suits(this.env);
      if (!suits) return void again.push(job);
      // A thread that started later has loaded another configuration, and would keep it even if the disk changed back.
      if (!current && outcome.failure === undefined) this.sets.stop(set);
      deliver(job, outcome, current);
    };
    this.linting.add(set);
    try {
      await set.drain(backlog, receive, { ...options, speculative: this.manner.speculative }, threads);
    } catch (error) {
      if (!options.signal?.aborted) this.stopAfter(error, set);
      throw error;
    }
    if (!again.length) return;
    if (again.length === jobs.length) this.linting.delete(set);
    this.hold(undefined);
    await this.plan(again.map((job) => job.path));
    await this.lint(again, deliver, options);
  }

  confirm(): void {
    this.checkPackages();
    if (this.isOutOfDate) throw new OutOfDate();
  }

  observed(): Observed {
    const sets = this.linting.size ? [...this.linting] : this.latest ? [this.latest] : [];
    if (sets.length === 1 && sets[0]) return sets[0].observations;
    return sets.reduce((all, set) => all.add(set.observations), new Observations());
  }

  checked(): Observations | undefined {
    return this.latest?.observations;
  }

  inputs(): ReadonlySet<string> {
    return new Set([...this.held].flatMap((set) => [...set.inputs, ...pathsOf(set.observations.facts)]));
  }

  follow(files: readonly string[], source?: string): void {
    const { dependencies, openedBy } = this.sets;
    for (const file of files) {
      if (source === undefined) dependencies.add(file);
      else openedBy.set(file, (openedBy.get(file) ?? new Set<string>()).add(source));
    }
  }

  release(): Promise<void> {
    for (const set of this.held) {
      this.follow(set.takeObservedFiles());
      void set.release();
    }
    return Promise.resolve();
  }

  /** Node remembers a module that failed to load, so only new workers can see it fixed. */
  private stopAfter(error: unknown, set: WorkerSet): void {
    if (!(error instanceof HemlineError && error.code === NotRequested.code)) this.sets.stop(set);
  }

  private find(paths: Paths): WorkerSet | undefined {
    const set = this.sets.find(this.options, this.env, paths, this.held);
    if (!set || this.held.has(set)) return set;
    if (this.manner.checksLate) this.unchecked.add(set);
    else if (!set.arePackagesFresh()) return void this.sets.stop(set);
    return set;
  }

  private checkPackages(): void {
    const stale = [...this.unchecked].filter((set) => !set.arePackagesFresh());
    this.unchecked.clear();
    for (const set of stale) this.sets.stop(set);
    this.isOutOfDate ||= stale.length > 0;
  }

  private current(): WorkerSet {
    return this.latest ?? this.hold(this.find([]));
  }

  /** Keeps the set, or else a new one, running until the request is over. */
  private hold(found: WorkerSet | undefined): WorkerSet {
    const set = found ?? this.sets.start(this.options, this.env);
    if (!this.held.has(set)) this.held.add(set.retain());
    return (this.latest = set);
  }
}
