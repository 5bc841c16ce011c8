// Lints texts under one setup, with its rules, plugins and syntax loaded.
import type { OpenFile } from '../core/rule.js';
import { loadSyntax } from '../project-code/project-code.js';
import type { Setup } from '../config/setup.js';
import { Disables } from '../core/disables.js';
import { ConfigError, messageOf } from '../core/errors.js';
import { fixUntilSettled, MAX_FIX_PASSES } from '../core/fix.js';
import { identify } from '../core/identity.js';
import { present, syntaxProblem, type PresentInput } from '../core/present.js';
import type { Problem } from '../core/problem.js';
import { runRules, type WalkInput } from '../core/walk.js';
import type { PluginHost } from '../plugins/host.js';
import type { PluginRun } from '../plugins/run.js';
import { astHash } from '../syntax/ast-hash.js';
import { MAX_DEPTH } from '../syntax/limits.js';
import { BOM, ParseError, parseStylesheet, type Syntax } from '../syntax/parse.js';
import { parseInPieces } from '../syntax/pieces.js';
import type { Stylesheet } from '../syntax/tree.js';
import { activateRules, disableChecksOf, type Activation } from './activation.js';
import type { Job, Outcome } from './contract.js';
import { extractCode, extractsCode, loadProcessor, postprocess, type Processor } from './processors.js';
import { RecentFiles } from './recent-files.js';
import { References } from './references.js';
import { Stopwatch } from './stopwatch.js';
import { withinTime } from './time-limit.js';

/** What stays the same over the passes that one job takes. */
interface JobContext {
  readonly job: Job;
  readonly walk: WalkInput;
  readonly watch: Stopwatch | undefined;
}

interface Checked {
  readonly text: string;
  readonly problems: readonly Problem[];
  /** None if the text does not parse. */
  readonly sheet?: Stylesheet;
  readonly plugins?: PluginRun | undefined;
}

/** From this length on, a text is parsed in pieces where that is possible. */
const PIECEWISE_LENGTH = 2 ** 20;

export class Engine {
  private readonly references: References;
  private readonly presenting: PresentInput;
  private readonly recent: RecentFiles | undefined;

  private constructor(
    private readonly setup: Setup,
    private readonly syntax: Syntax,
    private readonly activation: Activation,
    private readonly host: PluginHost | undefined,
    private readonly processors: readonly Processor[],
  ) {
    this.references = new References(setup.references);
    // Project code needs PostCSS's whole tree, and in Less a quote in a comment reaches past the end of its block.
    const parsesInPieces = !setup.runsProjectCode && (setup.syntax === 'postcss' || setup.syntax === 'postcss-scss');
    this.recent = parsesInPieces ? new RecentFiles(syntax, setup.config.settings.configurationComment) : undefined;
    this.presenting = {
      rules: [...activation.rules, ...activation.pluginRules],
      ignoreDisables: setup.config.settings.ignoreDisables,
      unsafeFixes: setup.config.settings.unsafeFixes,
      stylelintVersion: setup.stylelintVersion,
      disableChecks: disableChecksOf(setup.config),
    };
  }

  /** Rejects with a `ConfigError`. */
  static async create(setup: Setup): Promise<Engine> {
    const processors = await Promise.all(setup.processors.map((code) => loadProcessor(code, setup)));
    // Extracted code has no `<style>` tags.
    const isExtracted = setup.syntax === 'postcss-html' && processors.some(extractsCode);
    const loaded = await loadSyntax(isExtracted ? 'postcss' : setup.syntax);
    const syntax =
      loaded.parseWithoutLines && !setup.runsProjectCode ? { ...loaded, parse: loaded.parseWithoutLines } : loaded;
    const hosting = setup.plugins.length ? await import('../plugins/host.js') : undefined;
    const plugins = await hosting?.Plugins.load(setup.plugins);
    const activation = activateRules(setup.config, plugins, setup.stylelintVersion);
    const host =
      hosting && plugins && activation.pluginRules.length
        ? new hosting.PluginHost(activation.pluginRules, plugins.functions, syntax, setup.resolved())
        : undefined;
    return new Engine(setup, syntax, activation, host, processors);
  }

  async lint(given: Job, open?: OpenFile): Promise<Outcome> {
    try {
      // A fix to extracted code has no place in the file.
      const job = this.processors.some(extractsCode)
        ? { ...given, text: extractCode(this.processors, given.text, given.path), fix: undefined }
        : given;
      const watch = job.timing ? new Stopwatch() : undefined;
      const walk: WalkInput = {
        rules: this.activation.rules,
        languageOptions: this.setup.config.settings.languageOptions ?? NO_LANGUAGE_OPTIONS,
        references: await this.references.rootsFor(job),
        path: job.path,
        open,
        change: job.change,
        stylelintVersion: this.setup.stylelintVersion,
        pluginVersions: this.setup.pluginVersions,
        measure: watch?.measure,
      };
      const context = { job, walk, watch };
      return await this.conclude(context, await (job.fix ? this.fix(context) : this.check(context, job.text)));
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      return { problems: [], failure: describeFailure(error) };
    }
  }

  private async check({ job, walk, watch }: JobContext, text: string, withPlugins = true): Promise<Checked> {
    // Fixing goes back to earlier passes, whose trees a later one would have taken over. And a block that has
    // not been edited may still be broken by a change to another file.
    const recent =
      job.beingEdited && !job.fix && !job.change && text.length < PIECEWISE_LENGTH ? this.recent : undefined;
    try {
      const { sheet, disables, findings } = await withinTime(job.timeLimit, () => {
        const sheet = recent?.parse(job.path ?? '', text) ?? this.parse(job, text);
        const disables = new Disables(sheet, this.setup.usesDefaults);
        watch?.lap('parse');
        return { sheet, disables, findings: recent?.runRules(sheet, walk) ?? runRules(sheet, walk) };
      });
      watch?.lap('rules');
      let plugins: PluginRun | undefined;
      if (withPlugins && this.host) {
        const subject = { sheet, disables, path: job.path, references: walk.references };
        plugins = await this.host.check(subject, watch?.start);
        for (const finding of job.pluginEdits ? await this.host.withEdits(plugins) : plugins.findings)
          findings.push(finding);
        watch?.lap('plugins');
      }
      const problems = present(sheet, findings, disables, this.presenting);
      watch?.lap('present');
      return { text, problems, sheet, plugins };
    } catch (error) {
      if (error instanceof ParseError) return { text, problems: [syntaxProblem(error)] };
      throw error;
    }
  }

  private parse({ path }: Job, text: string): Stylesheet {
    const prefix = this.setup.config.settings.configurationComment;
    const pieced =
      this.recent && text.length >= PIECEWISE_LENGTH ? parseInPieces(text, this.syntax, prefix) : undefined;
    const sheet = pieced ?? parseStylesheet(text, this.syntax, path, prefix);
    // Only the project's code reads PostCSS's tree, which is as large as ours.
    return this.setup.runsProjectCode ? sheet : { ...sheet, postcss: undefined };
  }

  /**
   * The built-in rules and the plugins take turns, so that neither edits a text that the other is about to change. The
   * plugins' edits of one turn are applied all together.
   */
  private async fix(context: JobContext): Promise<Checked> {
    const settle = async (text: string) =>
      (await fixUntilSettled(text, (each) => this.check(context, each, false))).result;
    let settled = await settle(context.job.text);
    if (!settled.sheet && context.job.fix === 'lax' && this.setup.syntax === 'postcss')
      settled = await settle(await closeOpenBlocks(settled.text));
    if (!this.host) return settled;
    // A plugin writes its whole tree back, placeholders and all.
    if (settled.sheet?.masks) return this.check(context, settled.text);
    for (const seen = new Set<string>(); ;) {
      const checked = keepingReasons(settled, await this.check(context, settled.text));
      if (!checked.plugins || seen.has(checked.text) || seen.size >= MAX_FIX_PASSES) return checked;
      seen.add(checked.text);
      const fixed = await this.host.fix(checked.plugins);
      if (fixed === checked.text) return checked;
      settled = await settle(fixed);
      if (!settled.sheet) return checked;
    }
  }

  private async conclude({ job, watch }: JobContext, { text, problems, sheet, plugins }: Checked): Promise<Outcome> {
    if (sheet && job.identify) identify(sheet, problems);
    const isWholeFile = !sheet?.masks && !this.processors.some(extractsCode);
    const hash = sheet && job.needsAstHash && isWholeFile ? astHash(sheet) : undefined;
    if (job.identify) watch?.lap('identify');
    const invalidOptions = [...this.activation.invalidOptions, ...(plugins?.invalidOptions ?? [])];
    return {
      problems: this.processors.length ? await postprocess(this.processors, problems, job.path, sheet) : problems,
      ...(hash !== undefined && { astHash: hash }),
      ...(text !== job.text && { fixed: text }),
      ...(invalidOptions.length > 0 && { invalidOptions }),
      ...(plugins?.deprecations.size && { deprecations: [...plugins.deprecations.values()] }),
      ...(watch && { timings: { phases: watch.phases, rules: watch.rules } }),
    };
  }
}

const NO_LANGUAGE_OPTIONS = {};

/** The last check, with the plugins, finds anew the problems that the built-in rules gave up fixing. */
function keepingReasons(settled: Checked, checked: Checked): Checked {
  const reasons = new Map(settled.problems.map(({ rule, gaveUp }) => [rule, gaveUp]));
  for (const problem of checked.problems) {
    const reason = problem.edits && reasons.get(problem.rule);
    if (reason) problem.gaveUp = reason;
  }
  return checked;
}

/** Closes what was left open, as a browser would. */
async function closeOpenBlocks(text: string): Promise<string> {
  const { default: parseSafely } = await import('postcss-safe-parser');
  const mark = text.startsWith(BOM) ? BOM : '';
  return mark + parseSafely(text.slice(mark.length), { map: { prev: false } }).toString();
}

/** A parser that calls itself runs out of stack before the tree's depth can be checked. */
function describeFailure(error: unknown): string {
  const overflowed = error instanceof RangeError && error.message.includes('call stack');
  return overflowed ? `it nests more than ${MAX_DEPTH} levels deep` : messageOf(error);
}
