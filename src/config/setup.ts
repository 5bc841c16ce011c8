// All that decides how a group of files is linted.
import path from 'node:path';
import { ConfigError } from '../core/errors.js';
import { splitSetting } from '../core/settings.js';
import { hasBehaviour } from '../core/stylelint-versions.js';
import type { PluginVersions } from '../core/stylelint-versions.js';
import { relativePath } from '../files/paths.js';
import { fingerprint, holdsFunction } from '../project-code/fingerprint.js';
import { isInstalled, isScript } from '../project-code/locate.js';
import { choosePlugins } from './built-in-plugins.js';
import type { PluginChoice } from './plugin-choice.js';
import { type LayerLoader } from './layer.js';
import { describeLoadError } from '../project-code/project-code.js';
import type { MergedConfig, Sourced } from './merge.js';
import type { ProjectModules } from '../project-code/modules.js';
import { loadSyntax, ProjectCode, type Role, type SyntaxChoice } from '../project-code/project-code.js';
import { matchReferences } from './references.js';
import type { ReferenceEntry } from './settings.js';
import type { Code } from '../project-code/project-code.js';
import { installedStylelint } from './stylelint-version.js';
import { builtInFor, extensionOf, syntaxFor } from './syntax-choice.js';

export interface Loaders {
  readonly layers: LayerLoader;
  readonly modules: ProjectModules;
}

/** These change no file's results, or count in another form. */
const NOT_IN_FINGERPRINT = new Set([
  'ignoreFiles', 'customSyntax', 'referenceFiles', 'fix', 'cache', 'quiet', 'maxWarnings', 'allowEmptyInput',
  'computeEditInfo', 'formatter',
]); // prettier-ignore

/** What messages call the configuration that applies where none is found. */
export const DEFAULTS_LABEL = 'the defaults';

/** Named here, since planning loads no rule. */
const READ_THE_PATH = ['scss/no-unused-use', 'scss/partial-no-import'];

export class Setup {
  readonly syntax: SyntaxChoice;
  /** The major version whose behaviour is followed. */
  readonly stylelintVersion: number;
  /** Those that run: the built-in rules may replace some that are listed. */
  plugins: readonly ProjectCode[] = [];
  pluginChoices: readonly PluginChoice[] = [];
  readonly processors: readonly ProjectCode[];
  /** Of the processors that are written as `[name, options]`. */
  readonly processorOptions = new Map<ProjectCode, unknown>();
  /** The syntax of each reference file, by its absolute path. */
  readonly references = new Map<string, SyntaxChoice>();
  private readonly listedPlugins: readonly ProjectCode[];
  private observed: boolean | undefined;

  private constructor(
    readonly config: MergedConfig,
    private readonly extension: string,
    private readonly folder: string,
    private readonly loaders: Loaders,
  ) {
    this.stylelintVersion =
      config.settings.stylelintVersion ?? installedStylelint(loaders.modules.locator, [folder, loaders.layers.cwd]);
    this.syntax = this.chooseSyntax(config.sourced('customSyntax'), extension);
    this.listedPlugins = this.distinct('plugin', config.all('plugins'));
    this.processors = this.distinct('processor', config.all('processors'));
  }

  /** `extension` is in lower case, and `folder` holds the configuration. Rejects with a `ConfigError`. */
  static async create(config: MergedConfig, extension: string, folder: string, loaders: Loaders): Promise<Setup> {
    const setup = new Setup(config, extension, folder, loaders);
    ({ plugins: setup.plugins, choices: setup.pluginChoices } = await choosePlugins(
      setup.listedPlugins,
      config,
      loaders.modules,
    ));
    const references = config.sourced('referenceFiles');
    if (references) for (const value of references.value) await setup.addReferences({ ...references, value });
    return setup;
  }

  /** The versions of the plugins that the built-in rules replace, and whose behaviour they follow. */
  get pluginVersions(): PluginVersions {
    return Object.fromEntries(
      this.pluginChoices.flatMap(({ name, version, reason }) => (reason ? [] : [[name, version]])),
    );
  }

  /** Whether no configuration was found. */
  get usesDefaults(): boolean {
    return this.config.layers.some(({ origin }) => origin.label === DEFAULTS_LABEL);
  }

  /** Remarks for standard error. */
  get notes(): string[] {
    const { config, extension, syntax } = this;
    if (syntax !== 'postcss-html' || !['.css', '.scss', '.less'].includes(extension)) return config.notes;
    const cause = `"postcss-html" finds no styles in ${extension} files, so they are not checked`;
    return [...config.notes, `${cause}. Set "customSyntax" in an override for the files that need it`];
  }

  get runsProjectCode(): boolean {
    const syntaxes = [this.syntax, ...this.references.values()];
    return this.plugins.length + this.processors.length > 0 || syntaxes.some((syntax) => typeof syntax !== 'string');
  }

  /** Whether the file could be a part of the project's own plugins, processors or syntax. They are not run to find out. */
  mayLoad(file: string): boolean {
    const isLocal = (code: SyntaxChoice) =>
      typeof code !== 'string' && (typeof code.target !== 'string' || !isInstalled(code.target));
    return (
      (isScript(file) || file.endsWith('.json')) && [this.syntax, ...this.plugins, ...this.processors].some(isLocal)
    );
  }

  /** Whether results depend on what the project's code reads, and not only on the fingerprint. */
  get isObserved(): boolean {
    return (this.observed ??= this.runsProjectCode || holdsFunction(this.settings()));
  }

  /** Whether a built-in rule that is on reads the file's name, or the files beside it. */
  get readsPath(): boolean {
    return READ_THE_PATH.some((name) => this.runs(name));
  }

  get readsChange(): boolean {
    return this.runs('no-dangling-references');
  }

  private runs(rule: string): boolean {
    const { rules, settings } = this.config;
    return !!splitSetting(rules.get(rule)?.value) && (settings.only?.includes(rule) ?? true);
  }

  /** Paths count from the configuration's folder. */
  fingerprint(): string {
    const { config, syntax, folder } = this;
    const nameOf = (code: SyntaxChoice) =>
      typeof code === 'string'
        ? code
        : typeof code.target === 'string'
          ? relativePath(folder, code.target)
          : code.target;
    // A syntax for other languages' files goes by their extension.
    const readsExtension = typeof syntax !== 'string' || syntax === 'postcss-html';
    return fingerprint(
      [
        this.settings(),
        config.layers.map(({ origin }) => origin.stamp).join(''),
        [syntax, ...this.plugins, ...this.processors, ...this.references.values()].map(nameOf),
        // Plugins resolve the paths in their options from the current folder.
        this.runsProjectCode && relativePath(folder, this.loaders.layers.cwd),
        this.stylelintVersion,
        this.pluginVersions,
        this.usesDefaults,
        readsExtension && this.extension,
        syntax === 'postcss-html' && this.optionalSyntaxes(),
      ],
      folder,
    );
  }

  /** The configured values that bear on results. */
  private settings(): unknown[] {
    const { rules, written } = this.config;
    return [
      Array.from(rules, ([name, { value }]) => [name, value]),
      Object.entries(written).filter(([name]) => !NOT_IN_FINGERPRINT.has(name)),
    ];
  }

  /** In the form of Stylelint's `resolveConfig`: paths are absolute, and each rule is `null` or a list. */
  resolved(): Record<string, unknown> {
    const { config } = this;
    const resolved = config.written;
    const ignored = config.sourced('ignoreFiles');
    if (ignored)
      resolved.ignoreFiles = ignored.value.map((glob) =>
        glob.replace(/^(!?)(.*)/s, (_, not: string, rest: string) => not + path.resolve(ignored.origin.folder, rest)),
      );
    if (this.listedPlugins.length) resolved.plugins = this.listedPlugins.map(({ target }) => target);
    if (this.processors.length) resolved.processors = this.processors.map(({ target }) => target);
    resolved.rules = Object.fromEntries(Array.from(config.rules, ([name, { value }]) => [name, asList(value)]));
    return resolved;
  }

  /** postcss-html reads the blocks in these languages if the project has their syntaxes. */
  private optionalSyntaxes(): unknown[] {
    const { layers, modules } = this.loaders;
    return ['postcss-sass', 'postcss-styl', 'sugarss'].map(
      (name) => modules.locator.package(name, layers.cwd)?.manifest.version,
    );
  }

  private chooseSyntax(configured: Sourced<Code> | undefined, extension: string): SyntaxChoice {
    if (!configured) return syntaxFor(extension);
    const isHtml = builtInFor(configured.value, '') === 'postcss-html';
    if (isHtml && hasBehaviour(this.stylelintVersion, 'html-syntax-skips-stylesheets')) return 'postcss-html';
    return builtInFor(configured.value, extension) ?? this.code('syntax', configured);
  }

  private distinct(role: 'plugin' | 'processor', written: Sourced<Code>[]): ProjectCode[] {
    const all = written.map(({ value, origin }) => {
      const [name, options] = role === 'processor' && Array.isArray(value) ? (value as [Code, unknown]) : [value];
      const code = this.code(role, { value: name, origin });
      if (options) this.processorOptions.set(code, options);
      return code;
    });
    return all.filter((code, index) => all.findLastIndex(({ target }) => target === code.target) === index);
  }

  private code(role: Role, written: Sourced<Code>): ProjectCode {
    const { layers, modules } = this.loaders;
    const { value, origin } = written;
    return new ProjectCode(
      role,
      written,
      typeof value === 'string' ? layers.locate(value, role, origin) : value,
      modules,
    );
  }

  private async addReferences({ value: entry, origin }: Sourced<ReferenceEntry>): Promise<void> {
    const configured = entry.customSyntax ? { value: entry.customSyntax, origin } : undefined;
    const syntaxOf = (file: string) => this.chooseSyntax(configured, extensionOf(file));
    const loader = entry.loader && this.code('loader', { value: entry.loader, origin });
    for (const match of await matchReferences(entry.files, origin, this.loaders.modules.inputs)) {
      const files = loader ? await this.bundled(match, loader, syntaxOf(match)) : [match];
      for (const file of files) this.references.set(file, syntaxOf(file));
    }
  }

  private async bundled(entry: string, loader: ProjectCode, syntax: SyntaxChoice): Promise<string[]> {
    const { bundledFiles } = await import('./bundle.js');
    const [plugin, parser] = [await loader.load(), await loadSyntax(syntax)];
    const files = await this.loaders.modules
      .run(() => bundledFiles(entry, plugin, parser))
      .catch((error: unknown) => {
        if (error instanceof ConfigError) throw error;
        throw loader.error(`failed on ${this.loaders.layers.label(entry)}: ${describeLoadError(error)}`);
      });
    // An edit to any of them may change which files are bundled.
    for (const file of files) this.loaders.modules.inputs.files.add(file);
    return files;
  }
}

function asList(setting: unknown): unknown[] | null {
  const parts = splitSetting(setting);
  return parts ? parts.slice(0, Object.keys(parts[1]).length ? 2 : 1) : null;
}
