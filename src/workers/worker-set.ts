// A pool whose workers all hold one state of the configuration, with the plans that they have made.
import os from 'node:os';
import path from 'node:path';
import type { ConfigCheck, Dependencies, LinterOptions, Plan, Planning, SyntaxGlobs } from '../linter/contract.js';
import { holds, isPathQuestion, pathsToWatch, type Variables } from '../project-code/facts.js';
import { Freshness } from './freshness.js';
import { Pool } from './pool.js';
import type { Paths, Runner } from './runner.js';

const BATCH_WEIGHT = 100_000;

/** Even on one core, a hung file must not hold up the others. */
export const THREADS = Math.max(2, Math.min(os.availableParallelism(), 4));

/** A path in each folder, to stand for its files. */
export const filesIn = (folders: readonly string[]): string[] => folders.map((folder) => folder + path.sep + 'any');

export class WorkerSet extends Pool {
  private readonly freshness = new Freshness();
  private readonly plans = new Map<string | undefined, Plan | null>();
  private readonly distinctPlans = new Map<string, Plan>();
  private readonly globs = new Map<string, SyntaxGlobs>();
  private general: Pick<Planning, 'run' | 'syntaxGlobs'> | undefined;
  private factsTaken = 0;
  private users = 1;

  constructor(
    readonly key: string,
    private readonly linterOptions: LinterOptions,
    private readonly env: Variables,
    private readonly inUse: Set<string>,
  ) {
    super(linterOptions, { threads: THREADS, env, batchWeight: BATCH_WEIGHT, records: true });
  }

  /** Whether the project's code would have got the same values from these variables. */
  suits(env: Variables): boolean {
    if (env === this.env) return true;
    if (env.NODE_OPTIONS !== this.env.NODE_OPTIONS) return false;
    return this.observations.facts.every((fact) => isPathQuestion(fact.question) || holds(fact, env));
  }

  /** Whether the configurations and the project's code would get the same from the disk, if they were loaded again. */
  isFresh(): boolean {
    if (!this.freshness.holds()) return false;
    const { facts, unobservable } = this.observations;
    return !unobservable && facts.every((fact) => !isPathQuestion(fact.question) || holds(fact, this.env));
  }

  /** What `isFresh` leaves out, as it takes longer than all the rest: whether a package that never ran was patched. */
  arePackagesFresh(): boolean {
    return this.freshness.holdsInPackages();
  }

  isFreshFor(paths: Paths): boolean {
    return this.freshness.holdsAbove(this.searchStarts(paths));
  }

  async plan(paths: Paths, speculative: boolean): ReturnType<Runner['plan']> {
    const unplanned = paths.filter((file) => !this.plans.has(file));
    if (unplanned.length || !this.general) {
      const { answer, dependencies } = await this.ask('plan', unplanned, speculative);
      const { plans, ...general } = answer;
      plans.forEach((plan, i) => this.plans.set(unplanned[i], plan && this.intern(plan)));
      this.general = general;
      this.dependOn(dependencies, unplanned);
    }
    return { plans: paths.map((file) => this.plans.get(file) ?? null), ...this.general };
  }

  async syntaxGlobs(folders: readonly string[], speculative: boolean): Promise<SyntaxGlobs[]> {
    const unknown = folders.filter((folder) => !this.globs.has(folder));
    if (unknown.length) {
      const { answer, dependencies } = await this.ask('syntaxGlobs', unknown, speculative);
      answer.forEach((globs, i) => this.globs.set(unknown[i] as string, globs));
      this.dependOn(dependencies, filesIn(unknown));
    }
    return folders.map((folder) => this.globs.get(folder) as SyntaxGlobs);
  }

  async checkConfigs(check: ConfigCheck, speculative: boolean): Promise<string[]> {
    const { answer, dependencies } = await this.ask('checkConfigs', check, speculative);
    this.dependOn(dependencies, filesIn(check.folders));
    return answer;
  }

  private dependOn(dependencies: Dependencies, paths: Paths): void {
    this.freshness.add(dependencies, this.searchStarts(paths));
    const references = [...this.distinctPlans.values()].flatMap((plan) => plan.references);
    for (const file of [...this.freshness.files, ...references]) this.inUse.add(file);
  }

  /** The search for a configuration starts beside each file, and in the current folder. */
  private searchStarts(paths: Paths): string[] {
    return [...paths.filter((file) => file !== undefined), path.join(this.linterOptions.cwd, 'code')];
  }

  private intern(plan: Plan): Plan {
    const key = JSON.stringify(plan);
    if (!this.distinctPlans.has(key)) this.distinctPlans.set(key, plan);
    return this.distinctPlans.get(key) ?? plan;
  }

  /** The paths to watch among those that the project's code has used since the last call. */
  takeObservedFiles(): string[] {
    const { facts } = this.observations;
    return pathsToWatch(facts.slice(this.factsTaken, (this.factsTaken = facts.length)));
  }

  retain(): this {
    this.users++;
    return this;
  }

  async release(): Promise<void> {
    if (--this.users === 0) await this.close();
  }
}
