// The state of one request: its ignores, plans, runner and cache. Nothing in it outlives the request, so a long-lived
// workspace answers from the disk as it is now.
import type { Cache } from '../cache/cache.js';
import type { Project } from '../git/locate.js';
import type { Outcome, Plan, Planning, RunSettings } from '../linter/contract.js';
import { setParseErrorsApart } from '../report/parse-errors.js';
import type { LintResult, Warning } from '../report/result.js';
import type { Runner } from '../workers/runner.js';
import { Checker } from './checker.js';
import { decode } from './encoding.js';
import { readIgnores } from './ignores.js';
import type { Recall } from './recall.js';
import { brief, resultOf, withEditInfo } from './results.js';
import { exists, naming, projectFiles } from './selection.js';
import type { CheckedSource, CheckOptions, Session, Source } from './session.js';
import { shardOf } from './shard.js';
import { isStylesheet, relativePath, stylesheetTest } from './stylesheets.js';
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
  readonly recall: Recall | undefined;
}

export class RequestSession implements Session {
  readonly root: string;
  readonly cwd: string;
  readonly request: LintRequest;
  readonly counts = { linted: 0, cached: 0 };
  private readonly plans = new Map<string | undefined, Plan | null>();
  /** Every warning of each file, since a suppression goes by how many there are, not by how many are shown. */
  private readonly allWarnings = new Map<string, readonly Warning[]>();
  private run: RunSettings | undefined;
  private syntaxGlobs: Planning['syntaxGlobs'] | undefined;
  private ignores: Promise<(file: string) => boolean> | undefined;
  private suppressionsRead: Suppressions | undefined;
  private checkerMade: Promise<Checker> | undefined;
  private cache: Cache | undefined;
  private usedDefaults = false;

  constructor(private readonly setup: SessionSetup) {
    this.root = setup.project.root;
    this.cwd = setup.cwd;
    this.request = setup.request;
  }

  async settings(): Promise<RunSettings> {
    if (!this.run) await this.configure([]);
    return this.run ?? {};
  }

  /** The plans as the configuration makes them: `null` only for its `ignoreFiles`, and under `requireSyntax`. */
  async configure(paths: readonly (string | undefined)[]): Promise<(Plan | null)[]> {
    const unplanned = paths.filter((file) => !this.plans.has(file));
    if (unplanned.length || !this.run) {
      const { plans, run, syntaxGlobs } = await this.setup.runner.plan(unplanned);
      this.syntaxGlobs = syntaxGlobs;
      const { requireSyntax } = this.request;
      plans.forEach((plan, i) => this.plans.set(unplanned[i], requireSyntax && !plan?.namesSyntax ? null : plan));
      const { fix = run.fix, cache = run.cache, quiet = run.quiet, maxWarnings = run.maxWarnings } = this.request;
      const { allowEmptyInput = run.allowEmptyInput, computeEditInfo = run.computeEditInfo } = this.request;
      this.run = { fix, cache, quiet, maxWarnings, allowEmptyInput, computeEditInfo, formatter: run.formatter };
    }
    return paths.map((file) => this.plans.get(file) ?? null);
  }

  /** The paths that no ignore file or pattern excludes. */
  async unignored(paths: readonly string[]): Promise<string[]> {
    const isIgnored = await (this.ignores ??= readIgnores(this.root, this.cwd, this.request));
    return paths.filter((file) => !isIgnored(file));
  }

  async plan(paths: readonly string[]): Promise<(Plan | null)[]> {
    const wanted = new Set(await this.unignored(paths));
    await this.configure([...wanted]);
    return paths.map((file) => (wanted.has(file) ? (this.plans.get(file) ?? null) : null));
  }

  /** The paths that are linted without being named. */
  async stylesheetsAmong(paths: readonly string[]): Promise<string[]> {
    if (paths.every(isStylesheet)) return [...paths];
    await this.settings();
    return paths.filter(this.syntaxGlobs ? stylesheetTest(this.syntaxGlobs) : isStylesheet);
  }

  async selects(paths: readonly string[]): Promise<boolean[]> {
    const { files = [] } = this.request;
    const how = await naming(files, this.cwd);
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

  async allFiles(folder = this.root): Promise<string[]> {
    const files = await projectFiles(this.setup.project, folder, this.request);
    return (await this.unignored(await this.stylesheetsAmong(files))).filter(exists);
  }

  async check(sources: readonly Source[], options: CheckOptions = {}): Promise<CheckedSource[]> {
    const rounds: CheckedSource[][] = [];
    for await (const round of this.checkInRounds(sources, options)) rounds.push(round);
    return rounds.flat();
  }

  async *checkInRounds(sources: readonly Source[], options: CheckOptions): AsyncGenerator<CheckedSource[]> {
    const plans = await this.configure(sources.map(({ path }) => path));
    const planned = sources.map(({ path, content }, i) => ({ path, content, plan: this.using(plans[i], path) }));
    yield* (await this.checker()).check(planned, options);
  }

  /** Lints a text that is no file's stored content, and so has no place in the cache. */
  async checkCode(path: string | undefined, text: string, options: CheckOptions): Promise<Outcome> {
    const [plan] = await this.configure([path]);
    return (await this.checker()).checkCode({ path, text }, this.using(plan, path), options);
  }

  private using(plan: Plan | null | undefined, path: string | undefined): Plan {
    if (!plan) throw new Error(`${path} is ignored, so it cannot be checked`);
    this.usedDefaults ||= plan.usesDefaults;
    return plan;
  }

  private checker(): Promise<Checker> {
    return (this.checkerMade ??= this.settings().then(async ({ cache = true }) => {
      const { runner, observer, openCache } = this.setup;
      const { timing, timeout } = this.request;
      // What is timed has to run.
      this.cache = cache && !timing ? await openCache() : undefined;
      const recall = this.cache && this.setup.recall?.backedBy(this.cache);
      return new Checker({
        recall,
        ...observer,
        root: this.root,
        runner,
        cache: this.cache,
        counts: this.counts,
        timing,
        timeout,
      });
    }));
  }

  toResult(checked: CheckedSource): LintResult {
    return this.resultFor(checked.path, checked.outcome, () => checked.outcome.fixed ?? decode(checked.bytes()).text);
  }

  /** `textOf` gives the text that the outcome's problems refer to. */
  resultFor(source: string, outcome: Outcome, textOf: () => string): LintResult {
    const result = resultOf(source, outcome);
    const { details } = this.request;
    const computeEditInfo = this.run?.computeEditInfo;
    if ((details || computeEditInfo) && outcome.problems.length) {
      const text = textOf().replace(/^\uFEFF/, '');
      if (details) result.text = text;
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

  async respond(results: LintResult[], notes: string[] = []): Promise<LintResponse> {
    const { quiet, maxWarnings, formatter } = await this.settings();
    const checker = await this.checkerMade;
    let fixable = 0;
    let foundWarnings = 0;
    for (const result of results) {
      let warnings = this.suppressions.filter(
        result.source,
        result.warnings,
        this.allWarnings.get(result.source) ?? result.warnings,
      );
      if (quiet) warnings = warnings.filter(({ severity }) => severity === 'error');
      for (const { edits } of warnings) if (edits) fixable++;
      foundWarnings += warnings.length;
      result.warnings = this.request.details ? warnings : warnings.map(brief);
      result.errored = result.invalidOptionWarnings.length > 0 || warnings.some(({ severity }) => severity === 'error');
      if (!this.request.details) setParseErrorsApart(result);
    }
    return {
      results,
      cwd: this.cwd,
      root: this.root,
      fixable,
      maxWarningsExceeded:
        maxWarnings !== undefined && maxWarnings >= 0 && foundWarnings > maxWarnings
          ? { maxWarnings, foundWarnings }
          : undefined,
      notes: [
        ...(this.usedDefaults ? [NO_CONFIGURATION] : []),
        ...(this.cache?.trouble ? [this.cache.trouble] : []),
        ...notes,
      ],
      formatter,
      counts: this.counts,
      timings: checker?.timings,
    };
  }
}
