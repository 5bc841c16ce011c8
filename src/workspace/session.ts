// The state of one request: its ignores, plans, runner and cache. Nothing in it outlives the request, so a long-lived
// workspace answers from the disk as it is now.
import path from 'node:path';
import type { Cache } from '../cache/cache.js';
import { spelledAsIn } from '../files/real-path.js';
import type { Project } from '../git/locate.js';
import type { Outcome, Plan, RunSettings } from '../linter/contract.js';
import { brief } from '../report/brief.js';
import { setParseErrorsApart } from '../report/parse-errors.js';
import type { LintResult, Warning } from '../report/result.js';
import { plural } from '../report/wording.js';
import type { Runner } from '../workers/runner.js';
import { Ignores } from './ignores.js';
import { isMinified } from './minified.js';
import { fileOf, type CheckedSource } from './source.js';
import type { StatCache } from './stat-cache.js';
import { resultOf, withEditInfo, withoutAbandonedFixes } from './results.js';
import { exists, naming, projectFiles, withProjectPaths } from './selection.js';
import { shardOf } from './shard.js';
import { syntaxTest } from './stylesheets.js';
import { isStylesheet, relativePath } from '../files/paths.js';
import { Suppressions } from './suppressions.js';
import type { LintRequest, LintResponse, Observer } from './workspace.js';

const NO_CONFIGURATION =
  'No Stylelint configuration was found, so only the rules that catch errors apply. To start one, run: hemline init';

export interface SessionSetup {
  readonly project: Project;
  readonly cwd: string;
  readonly request: LintRequest;
  readonly observer: Observer;
  readonly runner: Runner;
  readonly openCache: () => Promise<Cache>;
  readonly isCacheEmpty: () => boolean;
  readonly statCache: StatCache | undefined;
}

export class Session {
  readonly root: string;
  readonly cwd: string;
  readonly request: LintRequest;
  readonly counts = { linted: 0, cached: 0 };
  private readonly plans = new Map<string | undefined, Plan | null>();
  /** Every warning of each file, since a suppression goes by how many there are, not by how many are shown. */
  private readonly allWarnings = new Map<string, readonly Warning[]>();
  private run: RunSettings | undefined;
  private ignores: Promise<Ignores> | undefined;
  private suppressionsRead: Suppressions | undefined;
  private readonly timings: LintResponse['timings'];
  private cache: Cache | undefined;
  private readonly patches = new Map<string, { before: string; after: string }>();
  /** The plans under which files were linted. */
  private readonly usedPlans = new Set<Plan>();

  constructor(readonly setup: SessionSetup) {
    this.root = setup.project.root;
    this.cwd = spelledAsIn(this.root, setup.cwd);
    this.request = withProjectPaths(setup.request, this.root, this.cwd);
    this.timings = setup.request.timing ? { phases: {}, rules: {} } : undefined;
  }

  /** The run's settings: the request's, else the configuration's. */
  async settings(): Promise<RunSettings> {
    if (!this.run) await this.configure([]);
    return this.run ?? {};
  }

  /** The plans as the configuration makes them: `null` only for its `ignoreFiles`, and under `requireSyntax`. */
  async configure(sources: readonly string[]): Promise<(Plan | null)[]> {
    const paths = sources.map(fileOf);
    const unplanned = paths.filter((file) => !this.plans.has(file));
    if (unplanned.length || !this.run) {
      const { plans, run } = await this.setup.runner.plan(unplanned);
      const { requireSyntax } = this.request;
      plans.forEach((plan, i) => this.plans.set(unplanned[i], requireSyntax && !plan?.namesSyntax ? null : plan));
      const { fix = run.fix, cache = run.cache, quiet = run.quiet, maxWarnings = run.maxWarnings } = this.request;
      const { allowEmptyInput = run.allowEmptyInput, computeEditInfo = run.computeEditInfo } = this.request;
      this.run = { fix, cache, quiet, maxWarnings, allowEmptyInput, computeEditInfo, formatter: run.formatter };
    }
    return paths.map((file) => this.plans.get(file) ?? null);
  }

  /**
   * The paths that no ignore file or pattern excludes. For named files, Stylelint reads only the current folder's ignore
   * file. A run over the whole project, and a diff, also obey that of the package which a file belongs to.
   */
  async unignored(
    paths: readonly string[],
    byPackage = !this.request.files?.length && this.request.code === undefined,
  ): Promise<string[]> {
    const ignores = await (this.ignores ??= Ignores.read(this.root, this.cwd, this.request));
    const kept = paths.filter((file) => !ignores.excludes(file));
    return byPackage ? ignores.keptByPackages(kept) : kept;
  }

  /** The plan for each absolute path; `null` if it is ignored in any way. */
  async plan(paths: readonly string[]): Promise<(Plan | null)[]> {
    const wanted = new Set(await this.unignored(paths, true));
    await this.configure([...wanted]);
    return paths.map((file) => (wanted.has(file) ? (this.plans.get(file) ?? null) : null));
  }

  /** The distinct plans that this request has asked for so far. */
  knownPlans(): Plan[] {
    return [...new Set(this.plans.values())].filter((plan) => !!plan);
  }

  /** The paths that are linted without being named. */
  async stylesheetsAmong(paths: readonly string[]): Promise<string[]> {
    const others = await this.unignored(paths.filter((file) => !isStylesheet(file)));
    const folders = [...new Set(others.map((file) => path.dirname(file)))];
    const hasSyntax = syntaxTest(folders, folders.length ? await this.setup.runner.syntaxGlobs(folders) : []);
    return paths.filter((file) => isStylesheet(file) || hasSyntax(file));
  }

  /**
   * Which absolute paths the request's `files` name, whether or not they exist. Without `files`, and inside a named
   * folder, those are the stylesheets.
   */
  async selects(paths: readonly string[]): Promise<boolean[]> {
    const { files = [] } = this.request;
    const how = await naming(files, this.cwd, this.root);
    const named = paths.filter((file) => how(file) === 'named');
    const stylesheets = await this.stylesheetsAmong(paths.filter((file) => how(file) === 'inFolders'));
    const selected = new Set(this.inShard([...named, ...stylesheets]));
    return paths.map((file) => selected.has(file));
  }

  inShard(paths: string[]): string[] {
    if (!this.request.shard) return paths;
    const share = shardOf(
      paths.map((file) => relativePath(this.root, file)),
      this.request.shard,
    );
    return paths.filter((file) => share.has(relativePath(this.root, file)));
  }

  /** Every file under the folder that a run without `files` would lint, as absolute paths. */
  async allFiles(folder = this.root, notes: string[] = []): Promise<string[]> {
    const files = await projectFiles(this.setup.project, folder, this.request, notes);
    const found = (await this.unignored(await this.stylesheetsAmong(files))).filter(exists);
    const kept = found.filter((file) => !isMinified(file));
    const skipped = found.length - kept.length;
    if (skipped) notes.push(`Skipped ${plural(skipped, 'minified file')}. To lint one, name it`);
    return kept;
  }

  /** The plan of a file that is about to be linted. It must have been configured, and not be ignored. */
  planOf(source: string): Plan {
    const plan = this.plans.get(fileOf(source));
    if (!plan) throw new Error(`${source} is ignored, so it cannot be checked`);
    this.usedPlans.add(plan);
    return plan;
  }

  /** Lets the runner get ready for a file that has been configured, if the cache cannot have its result. */
  expect(source: string): void {
    const { runner, isCacheEmpty } = this.setup;
    const plan = this.plans.get(source);
    if (plan && runner.expect && isCacheEmpty()) runner.expect(source, plan);
  }

  /** None if the request does without it. What is timed has to run. */
  async openCache(): Promise<Cache | undefined> {
    const { cache = true } = await this.settings();
    return cache && !this.request.timing ? (this.cache ??= await this.setup.openCache()) : undefined;
  }

  /** Notes a fix that a dry run would have written. The texts are whole, with their byte-order marks. */
  addPatch(file: string, before: string, after: string): Promise<void> {
    this.patches.set(file, { before, after });
    return Promise.resolve();
  }

  private async patch(): Promise<string> {
    const { patchOf } = await import('./patch.js');
    const sorted = [...this.patches].sort(([a], [b]) => (a < b ? -1 : 1));
    return sorted.map(([file, { before, after }]) => patchOf(relativePath(this.cwd, file), before, after)).join('');
  }

  /** Counts an outcome that did not come from the cache. */
  countLinted({ timings }: Outcome): void {
    this.counts.linted++;
    if (!this.timings || !timings) return;
    for (const kind of ['phases', 'rules'] as const) {
      const totals = this.timings[kind];
      for (const [name, time] of Object.entries(timings[kind])) totals[name] = (totals[name] ?? 0) + time;
    }
  }

  /** One warning for each problem, in order, and one for a `failure`. */
  toResult(checked: CheckedSource): LintResult {
    const { path: source, outcome } = checked;
    const result = resultOf(source, outcome);
    const { details } = this.request;
    const computeEditInfo = this.run?.computeEditInfo;
    if ((details || computeEditInfo) && outcome.problems.length) {
      const whole = outcome.fixed ?? checked.text();
      const text = whole.replace(/^\uFEFF/, '');
      if (details) result.text = text;
      if (details && whole !== text) result.hasBom = true;
      if (computeEditInfo) result.warnings = withEditInfo(result.warnings, text);
    }
    this.allWarnings.set(source, result.warnings);
    return result;
  }

  get suppressions(): Suppressions {
    return (this.suppressionsRead ??= new Suppressions(
      this.root,
      this.cwd,
      this.request,
      this.request.suppress !== undefined,
    ));
  }

  /** Applies suppressions, `quiet` and `maxWarnings`, works out `errored`, and drops what `details` did not ask for. */
  async respond(results: LintResult[], notes: string[] = []): Promise<LintResponse> {
    const { quiet, maxWarnings, formatter, fix } = await this.settings();
    let fixable = 0;
    let unsafeFixable = 0;
    let foundWarnings = 0;
    const fixNotes: string[] = [];
    for (const result of results) {
      let warnings = this.suppressions.filter(
        result.source,
        result.warnings,
        this.allWarnings.get(result.source) ?? result.warnings,
      );
      const { kept, reasons } = withoutAbandonedFixes(warnings, !!fix);
      for (const reason of reasons) fixNotes.push(`Gave up fixing ${relativePath(this.cwd, result.source)}: ${reason}`);
      warnings = kept;
      if (quiet) warnings = warnings.filter(({ severity }) => severity === 'error');
      for (const { edits, unsafeFix } of warnings) {
        if (edits) fixable++;
        else if (unsafeFix) unsafeFixable++;
      }
      foundWarnings += warnings.length;
      result.warnings = this.request.details ? warnings : warnings.map(brief);
      result.errored = result.invalidOptionWarnings.length > 0 || warnings.some(({ severity }) => severity === 'error');
      const patch = this.patches.get(result.source);
      if (!this.request.details) setParseErrorsApart(result);
      else if (patch) result.fixedText = patch.after.replace(/^\uFEFF/, '');
    }
    return {
      results,
      cwd: this.cwd,
      root: this.root,
      fixable,
      unsafeFixable,
      maxWarningsExceeded:
        maxWarnings !== undefined && maxWarnings >= 0 && foundWarnings > maxWarnings
          ? { maxWarnings, foundWarnings }
          : undefined,
      notes: [
        ...new Set([...this.usedPlans].flatMap((plan) => (plan.usesDefaults ? NO_CONFIGURATION : plan.notes))),
        ...(this.cache?.trouble ? [this.cache.trouble] : []),
        ...notes,
        ...fixNotes,
      ],
      patch: this.request.dryRun && this.request.patch !== false ? await this.patch() : undefined,
      formatter,
      counts: this.counts,
      timings: this.timings && { ...this.timings, plugins: [...this.usedPlans].flatMap((plan) => plan.pluginChoices) },
    };
  }
}
