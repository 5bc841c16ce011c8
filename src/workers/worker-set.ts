// A pool whose workers all hold one state of the configuration, with the plans that they have made.
import os from 'node:os';
import path from 'node:path';
import type { Environment } from '../git/git.js';
import type { ConfigCheck, Dependencies, LinterOptions, Plan, Planning, SyntaxGlobs } from '../linter/contract.js';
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
  private readonly envNames = new Set<string>();
  private general: Pick<Planning, 'run' | 'syntaxGlobs'> | undefined;
  private users = 1;

  constructor(
    readonly key: string,
    private readonly linterOptions: LinterOptions,
    private readonly env: Environment,
    private readonly inUse: Set<string>,
  ) {
    super(linterOptions, { threads: THREADS, env, batchWeight: BATCH_WEIGHT });
  }

  suits(env: Environment): boolean {
    return ['NODE_OPTIONS', ...this.envNames].every((name) => env[name] === this.env[name]);
  }

  isFreshFor(paths: Paths): boolean {
    return this.freshness.holdsFor(this.searchStarts(paths));
  }

  async plan(paths: Paths): ReturnType<Runner['plan']> {
    const unplanned = paths.filter((file) => !this.plans.has(file));
    if (unplanned.length || !this.general) {
      const { answer, dependencies } = await this.ask('plan', unplanned);
      const { plans, ...general } = answer;
      plans.forEach((plan, i) => this.plans.set(unplanned[i], plan && this.intern(plan)));
      this.general = general;
      this.dependOn(dependencies, unplanned);
    }
    return { plans: paths.map((file) => this.plans.get(file) ?? null), ...this.general };
  }

  async syntaxGlobs(folders: readonly string[]): Promise<SyntaxGlobs[]> {
    const unknown = folders.filter((folder) => !this.globs.has(folder));
    if (unknown.length) {
      const { answer, dependencies } = await this.ask('syntaxGlobs', unknown);
      answer.forEach((globs, i) => this.globs.set(unknown[i] as string, globs));
      this.dependOn(dependencies, filesIn(unknown));
    }
    return folders.map((folder) => this.globs.get(folder) as SyntaxGlobs);
  }

  async checkConfigs(check: ConfigCheck): Promise<string[]> {
    const { answer, dependencies } = await this.ask('checkConfigs', check);
    this.dependOn(dependencies, filesIn(check.folders));
    return answer;
  }

  private dependOn(dependencies: Dependencies, paths: Paths): void {
    this.freshness.add(dependencies, this.searchStarts(paths));
    for (const name of dependencies.env) this.envNames.add(name);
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

  retain(): this {
    this.users++;
    return this;
  }

  async release(): Promise<void> {
    if (--this.users === 0) await this.close();
  }
}
