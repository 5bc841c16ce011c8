// The runners of a long-lived process. Node cannot unload a module, so all of a project's code runs in workers, and a
// change to any of it is met with new workers.
import os from 'node:os';
import path from 'node:path';
import type { Environment } from '../git/git.js';
import type { LinterOptions, Plan, Planning } from '../linter/contract.js';
import { Backlog } from './backlog.js';
import { withCompilerFor } from './compiler.js';
import { Freshness } from './freshness.js';
import { Pool } from './pool.js';
import type { Deliver, Runner, RunOptions, Task } from './runner.js';

/** Clients that differ in folder, flags or environment each need a crew; this many are kept. */
const MAX_CREWS = 3;

const BATCH_WEIGHT = 100_000;

/** A second thread starts only for this much text, since it begins cold and costs memory. */
const WEIGHT_PER_THREAD = 600_000;

/** Even on one core, a hung file must not hold up the others. */
const THREADS = Math.max(2, Math.min(os.availableParallelism(), 4));

type Paths = readonly (string | undefined)[];

/** Workers that hold one state of the configuration, and the plans that they have made. */
class Crew {
  readonly pool: Pool;
  private readonly freshness = new Freshness();
  private readonly plans = new Map<string | undefined, Plan | null>();
  private readonly distinctPlans = new Map<string, Plan>();
  private readonly envNames = new Set<string>();
  private general: Pick<Planning, 'run' | 'syntaxGlobs'> | undefined;
  private users = 1;

  constructor(
    readonly key: string,
    private readonly options: LinterOptions,
    private readonly env: Environment,
    private readonly inUse: Set<string>,
  ) {
    this.pool = new Pool(options, { threads: THREADS, env, batchWeight: BATCH_WEIGHT });
  }

  suits(env: Environment): boolean {
    return [...this.envNames].every((name) => env[name] === this.env[name]);
  }

  isFreshFor(paths: Paths): boolean {
    return this.freshness.holdsFor(this.searchStarts(paths));
  }

  async plan(paths: Paths): ReturnType<Runner['plan']> {
    const unplanned = paths.filter((file) => !this.plans.has(file));
    if (unplanned.length || !this.general) {
      const { plans, dependencies, ...general } = await this.pool.ask('plan', unplanned);
      this.freshness.add(dependencies, this.searchStarts(unplanned));
      for (const name of dependencies.env) this.envNames.add(name);
      plans.forEach((plan, i) => this.plans.set(unplanned[i], plan && this.intern(plan)));
      this.general = general;
      const references = [...this.distinctPlans.values()].flatMap((plan) => plan.references);
      for (const file of [...this.freshness.files, ...references]) this.inUse.add(file);
    }
    return { plans: paths.map((file) => this.plans.get(file) ?? null), ...this.general };
  }

  /** The search for a configuration starts beside each file, and in the current folder. */
  private searchStarts(paths: Paths): string[] {
    return [...paths.filter((file) => file !== undefined), path.join(this.options.cwd, 'code')];
  }

  private intern(plan: Plan): Plan {
    const key = JSON.stringify(plan);
    if (!this.distinctPlans.has(key)) this.distinctPlans.set(key, plan);
    return this.distinctPlans.get(key) ?? plan;
  }

  retain(): this {
    this.users++;
    return this;
  }

  async release(): Promise<void> {
    if (--this.users === 0) await this.pool.close();
  }
}

export class ResidentRunners {
  /** The most recently used comes last. */
  private crews: Crew[] = [];

  /** Every configuration file, module, plugin and reference file that has been in use. It outlives the crews. */
  readonly dependencies = new Set<string>();

  forRequest(options: LinterOptions, env: Environment): Runner {
    const key = JSON.stringify(options);
    const held = new Set<Crew>();
    let crew: Crew | undefined;
    const hold = (next: Crew): Crew => {
      if (!held.has(next)) held.add(next.retain());
      return (crew = next);
    };
    const current = (): Crew => crew ?? hold(this.find(key, env, []) ?? this.hire(key, options, env));

    return {
      plan: async (paths) => {
        for (let attempt = 0; ; attempt++) {
          const chosen = hold((attempt ? undefined : this.find(key, env, paths)) ?? this.hire(key, options, env));
          const planning = await chosen.plan(paths).catch((error: unknown) => {
            // Node remembers a module that failed to load, so only new workers can see it mended.
            this.dismiss(chosen);
            throw error;
          });
          // Planning may have loaded a configuration that reads a variable in which this client differs.
          if (chosen.suits(env)) return planning;
        }
      },
      hashReference: (reference) => current().pool.ask('hashReference', reference),
      lint: (tasks, deliver, runOptions) => this.lint(current(), tasks, deliver, runOptions),
      release: () => Promise.resolve(held.forEach((each) => void each.release())),
    };
  }

  private async lint(crew: Crew, tasks: readonly Task[], deliver: Deliver, options: RunOptions): Promise<void> {
    const backlog = new Backlog(tasks);
    const lanes = Math.min(THREADS, Math.ceil(backlog.weight / WEIGHT_PER_THREAD));
    const check: Deliver = (task, outcome, current) => {
      // A thread that started later has loaded another configuration, and would keep it even if the disk changed back.
      if (!current && outcome.failure === undefined) this.dismiss(crew);
      deliver(task, outcome, current);
    };
    try {
      const work = () => crew.pool.drain(backlog, check, options, lanes);
      // A few files are the daily work, for which the optimizer has all the time in the world.
      await (lanes > 1 ? withCompilerFor(backlog.weight / lanes, work) : work());
    } catch (error) {
      // A plugin that failed to load is remembered, whatever the cause was.
      if (!options.signal?.aborted) this.dismiss(crew);
      throw error;
    }
  }

  private find(key: string, env: Environment, paths: Paths): Crew | undefined {
    const crew = this.crews.findLast((each) => each.key === key && each.suits(env));
    if (!crew) return undefined;
    if (!crew.isFreshFor(paths)) return void this.dismiss(crew);
    this.crews = [...this.crews.filter((each) => each !== crew), crew];
    return crew;
  }

  private hire(key: string, options: LinterOptions, env: Environment): Crew {
    const [oldest] = this.crews;
    if (oldest && this.crews.length >= MAX_CREWS) this.dismiss(oldest);
    const crew = new Crew(key, options, env, this.dependencies);
    this.crews.push(crew);
    return crew;
  }

  /** Requests that are under way finish with it first. */
  private dismiss(crew: Crew): void {
    if (!this.crews.includes(crew)) return;
    this.crews = this.crews.filter((each) => each !== crew);
    void crew.release();
  }

  async close(): Promise<void> {
    await Promise.all(this.crews.splice(0).map((crew) => crew.pool.close()));
  }
}
