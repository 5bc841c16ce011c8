// The linter. Planning is on the path of a fully cached run, so all that lints is imported only once a text needs it.
import path from 'node:path';
import type { Cascade } from '../config/cascade.js';
import { Configs } from '../config/configs.js';
import type { MergedConfig } from '../config/merge.js';
import type { SyntaxChoice } from '../project-code/project-code.js';
import type { Setup } from '../config/setup.js';
import { extensionOf, syntaxFor } from '../config/syntax-choice.js';
import { ConfigError } from '../core/errors.js';
import type { OpenFile } from '../core/rule.js';
import type { Observed } from '../project-code/facts.js';
import { keepIfRequested } from '../project-code/modules.js';
import { lazy } from '../syntax/memo.js';
import type {
  ConfigCheck,
  Dependencies,
  Job,
  LinterOptions,
  Outcome,
  Plan,
  Planning,
  Reference,
  RunSettings,
  SyntaxGlobs,
} from './contract.js';
import type { Engine } from './engine.js';

const engineModule = lazy(() => import('./engine.js'));

/** A flag can only turn these on. */
const SWITCHES = [
  'ignoreDisables',
  'reportNeedlessDisables',
  'reportInvalidScopeDisables',
  'reportDescriptionlessDisables',
  'reportUnscopedDisables',
] as const;

/** One plain word names a formatter of our own. */
const FORMATTER_NAME = /^[a-z]+$/;

const syntaxSetter = ({ layers }: MergedConfig) => layers.findLast(({ settings }) => settings.customSyntax)?.settings;

const planOf = (setup: Setup): Plan => ({
  fingerprint: setup.fingerprint(),
  runsProjectCode: setup.runsProjectCode,
  pluginChoices: setup.pluginChoices,
  isObserved: setup.isObserved,
  readsPath: setup.readsPath,
  readsChange: setup.readsChange,
  references: [...setup.references.keys()],
  notes: setup.notes,
  usesDefaults: false,
  namesSyntax: false,
});

function ignoreConfigError(error: unknown): undefined {
  if (!(error instanceof ConfigError)) throw error;
}

/** Lints texts under one set of options. It reads each configuration once, and never sees later edits to it. */
export class Linter {
  private readonly cwd: string;
  private readonly configs: Configs;
  private readonly plans = new Map<Promise<Setup>, Plan>();
  private readonly distinctPlans = new Map<string, Plan>();
  private readonly engines = new Map<Setup, Promise<Engine>>();
  private readonly referenceSyntaxes = new Map<string, SyntaxChoice>();
  private readonly openedFiles = lazy(async () => new (await import('./opened-files.js')).OpenedFiles());

  constructor(options: LinterOptions) {
    this.cwd = path.resolve(options.cwd);
    const flags: Record<string, unknown> = {};
    for (const name of SWITCHES) if (options[name]) flags[name] = true;
    if (options.customSyntax) flags.customSyntax = options.customSyntax;
    if (options.validate === false) flags.validate = false;
    if (options.unsafeFixes !== undefined) flags.unsafeFixes = options.unsafeFixes;
    if (options.only?.length) flags.only = options.only;
    this.configs = new Configs({ ...options, cwd: this.cwd, flags });
  }

  /** Rejects with a `ConfigError`. An `undefined` path stands for code without a file name. */
  async plan(paths: readonly (string | undefined)[]): Promise<Planning> {
    const { configs } = this;
    const { general, syntaxGlobs, folder, acrossFiles } = await configs.cascadeOf(undefined);
    const cascades = new Map<Promise<Cascade>, Cascade>();
    const plans: (Plan | null)[] = [];
    // Only the first file of its kind waits: an `await` for each would take longer than all the rest.
    for (const given of paths) {
      const file = this.absolute(given);
      const loading = configs.cascadeOf(file);
      let cascade = cascades.get(loading);
      if (!cascade) cascades.set(loading, (cascade = await loading));
      const setup = cascade.ignores(file) ? undefined : cascade.setupOf(file);
      plans.push(setup ? (this.plans.get(setup) ?? (await this.createPlan(setup, cascade, file))) : null);
    }
    return { plans, run: this.runSettings(general), syntaxGlobs: { globs: syntaxGlobs, folder, acrossFiles } };
  }

  /**
   * For each folder, the globs of the configuration that applies in it. Equal answers are one object. A broken
   * configuration gives none, since it should fail a run only if a stylesheet needs it.
   */
  async syntaxGlobs(folders: readonly string[]): Promise<SyntaxGlobs[]> {
    const known = new Map<Promise<Cascade>, SyntaxGlobs>();
    const answers: SyntaxGlobs[] = [];
    for (const folder of folders) {
      const loading = this.configs.cascadeIn(folder);
      let answer = known.get(loading);
      if (!answer) {
        const cascade = await loading.catch(ignoreConfigError);
        const { syntaxGlobs: globs = [], acrossFiles = [] } = cascade ?? {};
        known.set(loading, (answer = { globs, acrossFiles, folder: cascade?.folder ?? folder }));
      }
      answers.push(answer);
    }
    return answers;
  }

  /** Gives the unknown rules and wrong options, as `Outcome.invalidOptions` does. Rejects with a `ConfigError`. */
  async checkConfigs({ folders, changed }: ConfigCheck): Promise<string[]> {
    const setups: Setup[] = [];
    for (const loading of new Set([this.cwd, ...folders].map((folder) => this.configs.cascadeIn(folder))))
      setups.push(...(await (await loading).sampleSetups()));
    if (!changed.some((file) => this.configs.uses(file) || setups.some((setup) => setup.mayLoad(file)))) return [];
    const invalid: string[] = [];
    for (const setup of setups) {
      // Plugins check their options only as they run.
      const outcome = await this.lintUnder(setup, { path: undefined, plan: planOf(setup), text: '' });
      invalid.push(...(outcome.invalidOptions ?? []));
    }
    return [...new Set(invalid)];
  }

  /** The places searched for a configuration are many, so each is listed only by the first call that follows. */
  takeDependencies(): Dependencies {
    return { files: this.configs.takeFiles(), found: this.configs.found };
  }

  /** Every path that the configurations loaded so far have read or looked for, those that failed to load included. */
  get inputs(): ReadonlySet<string> {
    return this.configs.modules.inputs.files;
  }

  /** All that the project's code has used so far. */
  get observed(): Observed {
    return this.configs.modules.observed;
  }

  /** Loads what linting this file takes, which `lint` otherwise does first. Rejects with a `ConfigError`. */
  async prepare(given: string | undefined): Promise<void> {
    await this.engineOf(await this.setupOf(this.absolute(given)));
  }

  /** Rejects only with a `ConfigError`; any other error is the outcome's `failure`. */
  async lint(given: Job): Promise<Outcome> {
    const job = { ...given, path: this.absolute(given.path) };
    return this.lintUnder(await this.setupOf(job.path), job);
  }

  private async lintUnder(setup: Setup, job: Job): Promise<Outcome> {
    const engine = await this.engineOf(setup);
    const lint = (open?: OpenFile) =>
      setup.isObserved ? this.configs.modules.run(() => engine.lint(job, open)) : engine.lint(job, open);
    return setup.readsPath ? (await this.openedFiles()).lint(job, lint) : lint();
  }

  private async setupOf(file: string | undefined): Promise<Setup> {
    return (await this.configs.cascadeOf(file)).setupOf(file);
  }

  private engineOf(setup: Setup): Promise<Engine> {
    const create = async () => {
      const { Engine } = await engineModule();
      return setup.runsProjectCode ? this.configs.modules.run(() => Engine.create(setup)) : Engine.create(setup);
    };
    return this.engines.get(setup) ?? keepIfRequested(this.engines, setup, create());
  }

  /** The AST hash of a reference file; none if it does not parse. */
  async hashReference(reference: Reference): Promise<string | undefined> {
    const syntax = this.referenceSyntaxes.get(reference.path) ?? syntaxFor(extensionOf(reference.path));
    return (await import('./references.js')).hashReference(reference, syntax);
  }

  /** The configuration of a file, as `--print-config` shows it; none if there is none. */
  async resolveConfig(given: string | undefined): Promise<Record<string, unknown> | undefined> {
    const file = this.absolute(given);
    if (this.configs.usesDefaults(file)) return undefined;
    return (await this.setupOf(file)).resolved();
  }

  private absolute(file: string | undefined): string | undefined {
    return file === undefined || path.isAbsolute(file) ? file : path.resolve(this.cwd, file);
  }

  private async createPlan(pending: Promise<Setup>, cascade: Cascade, file: string | undefined): Promise<Plan> {
    const setup = await pending;
    for (const [reference, syntax] of setup.references) this.referenceSyntaxes.set(reference, syntax);
    const made: Plan = {
      ...planOf(setup),
      usesDefaults: this.configs.usesDefaults(file),
      namesSyntax: typeof setup.syntax !== 'string' || syntaxSetter(setup.config) !== syntaxSetter(cascade.general),
    };
    const key = JSON.stringify(made);
    const plan = this.distinctPlans.get(key) ?? made;
    this.distinctPlans.set(key, plan);
    this.plans.set(pending, plan);
    return plan;
  }

  private runSettings(config: MergedConfig): RunSettings {
    const { fix, cache, quiet, maxWarnings, allowEmptyInput, computeEditInfo } = config.settings;
    return { fix, cache, quiet, maxWarnings, allowEmptyInput, computeEditInfo, formatter: this.formatterOf(config) };
  }

  private formatterOf(config: MergedConfig): RunSettings['formatter'] {
    const configured = config.sourced('formatter');
    if (!configured) return undefined;
    const { value, origin } = configured;
    if (typeof value !== 'string') return true;
    return FORMATTER_NAME.test(value) ? value : this.configs.locate(value, 'formatter', origin);
  }
}
