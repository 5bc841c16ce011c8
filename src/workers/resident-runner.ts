// The runner of a long-lived process. Node cannot unload a module, so all of a project's code runs in workers, and a
// change to any of it is met with new workers.
import type { Environment } from '../git/git.js';
import type { ConfigCheck, Job, LinterOptions, Reference } from '../linter/contract.js';
import { Backlog } from './backlog.js';
import type { Deliver, Paths, Runner, RunOptions } from './runner.js';
import { filesIn, THREADS, WorkerSet } from './worker-set.js';

/** Clients that differ in folder, flags or environment each need a set of workers; this many are kept. */
const MAX_SETS = 3;

/** A second thread starts only for this much text, since it begins cold and costs memory. */
const WEIGHT_PER_THREAD = 600_000;

/** The workers that outlive requests. */
export class WorkerSets {
  /** The most recently used comes last. */
  private sets: WorkerSet[] = [];

  /** Every configuration file, module, plugin and reference file that has been in use. It outlives the workers. */
  readonly dependencies = new Set<string>();

  /** A running set that can answer for these files. */
  find(options: LinterOptions, env: Environment, paths: Paths): WorkerSet | undefined {
    const key = JSON.stringify(options);
    const set = this.sets.findLast((each) => each.key === key && each.suits(env));
    if (!set) return undefined;
    if (!set.isFreshFor(paths)) return void this.stop(set);
    this.sets = [...this.sets.filter((each) => each !== set), set];
    return set;
  }

  start(options: LinterOptions, env: Environment): WorkerSet {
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

  async close(): Promise<void> {
    await Promise.all(this.sets.splice(0).map((set) => set.close()));
  }
}

export class ResidentRunner implements Runner {
  private readonly held = new Set<WorkerSet>();
  private latest: WorkerSet | undefined;

  constructor(
    private readonly sets: WorkerSets,
    private readonly options: LinterOptions,
    private readonly env: Environment,
  ) {}

  plan(paths: Paths) {
    return this.askFresh(paths, (set) => set.plan(paths));
  }

  syntaxGlobs(folders: readonly string[]) {
    return this.askFresh(filesIn(folders), (set) => set.syntaxGlobs(folders));
  }

  checkConfigs(check: ConfigCheck) {
    return this.askFresh(filesIn(check.folders), (set) => set.checkConfigs(check));
  }

  private async askFresh<T>(paths: Paths, ask: (set: WorkerSet) => Promise<T>): Promise<T> {
    for (let set = this.hold(this.sets.find(this.options, this.env, paths)); ; set = this.hold(undefined)) {
      try {
        const answer = await ask(set);
        // Planning may have loaded a configuration that reads a variable in which this client differs.
        if (set.suits(this.env)) return answer;
      } catch (error) {
        // Node remembers a module that failed to load, so only new workers can see it fixed.
        this.sets.stop(set);
        throw error;
      }
    }
  }

  hashReference(reference: Reference) {
    return this.current().ask('hashReference', reference);
  }

  async lint(jobs: readonly Job[], deliver: Deliver, options: RunOptions): Promise<void> {
    const set = this.current();
    const backlog = new Backlog(jobs);
    const receive: Deliver = (job, outcome, current) => {
      // A thread that started later has loaded another configuration, and would keep it even if the disk changed back.
      if (!current && outcome.failure === undefined) this.sets.stop(set);
      deliver(job, outcome, current);
    };
    try {
      await set.drain(backlog, receive, options, Math.min(THREADS, Math.ceil(backlog.weight / WEIGHT_PER_THREAD)));
    } catch (error) {
      // A plugin that failed to load is remembered, whatever the cause was.
      if (!options.signal?.aborted) this.sets.stop(set);
      throw error;
    }
  }

  release(): Promise<void> {
    for (const set of this.held) void set.release();
    return Promise.resolve();
  }

  private current(): WorkerSet {
    return this.latest ?? this.hold(this.sets.find(this.options, this.env, []));
  }

  /** Keeps the set, or else a new one, running until the request is over. */
  private hold(found: WorkerSet | undefined): WorkerSet {
    const set = found ?? this.sets.start(this.options, this.env);
    if (!this.held.has(set)) this.held.add(set.retain());
    return (this.latest = set);
  }
}
