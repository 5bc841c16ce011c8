// Loads a configuration, with all that it extends, into a tree of layers.
import path from 'node:path';
import { ConfigError } from '../core/errors.js';
import { isPlainObject, OptionError } from '../core/options.js';
import { functionsIn } from '../project-code/fingerprint.js';
import { describeLoadError, type Code } from '../project-code/project-code.js';
import { defaultConfig } from './defaults.js';
import { parseData } from './formats.js';
import { sourceText } from '../project-code/inputs.js';
import { isPath, isScript } from '../project-code/locate.js';
import { NotRequested, type ProjectModules } from '../project-code/modules.js';
import { readSettings, type Settings } from './settings.js';

/** Where a configuration object was written. */
export interface Origin {
  /** For messages. */
  readonly label: string;
  /** What its paths count from. */
  readonly folder: string;
  /** Identifies the functions in an object that the library's caller gave. */
  readonly stamp?: string;
}

/** One configuration object. */
export interface Layer {
  readonly origin: Origin;
  readonly written: Readonly<Record<string, unknown>>;
  readonly settings: Settings;
  /** An error is thrown only for the files that need that base. */
  readonly bases: readonly (Layer | ConfigError)[];
  readonly overrides: readonly Override[];
}

export interface Override {
  readonly files: readonly string[];
  readonly layer: Layer;
}

export class LayerLoader {
  private readonly files = new Map<string, Layer>();

  constructor(
    private readonly modules: ProjectModules,
    readonly cwd: string,
  ) {}

  /** `chain` holds the files and objects that led here. */
  async file(file: string, folder = path.dirname(file), chain: readonly Code[] = []): Promise<Layer> {
    const known = this.files.get(file);
    if (known) return known;
    const label = this.label(file);
    if (chain.includes(file)) throw new ConfigError(`${label}: it extends itself`);
    const value = await this.read(file).catch((error: unknown) => {
      if (error instanceof NotRequested) throw error;
      throw new ConfigError(`${label}${lineOf(error, file)}: ${describeLoadError(error)}`);
    });
    const origin = { label, folder };
    const layer = await this.layer(chain.length && isPlugin(value) ? {} : value, origin, [...chain, file]);
    this.files.set(file, layer);
    return layer;
  }

  inline(config: object, folder: string, label = 'the "config" option'): Promise<Layer> {
    return this.layer(config, { label, folder, stamp: functionsIn(config) }, []);
  }

  /** The file that a configuration means by a package name or path. */
  locate(specifier: string, role: string, { label, folder }: Origin): string {
    const { locator } = this.modules;
    const file =
      locator.module(specifier, folder) ??
      locator.module(path.resolve(folder, specifier), folder) ??
      locator.module(specifier, this.cwd);
    if (file) return file;
    const remedy = isPath(specifier) ? '' : '; is the package installed?';
    throw new ConfigError(`${label}: cannot find the ${role} "${specifier}"${remedy}`);
  }

  label(file: string): string {
    const relative = path.relative(this.cwd, file);
    return relative.startsWith(path.join('..', '..', '..')) ? file : relative;
  }

  private async read(file: string): Promise<unknown> {
    const { inputs, locator } = this.modules;
    const bytes = inputs.read(file);
    if (!bytes) throw new Error(inputs.kind(file) ? 'it cannot be read as a file' : 'there is no such file');
    if (isScript(file)) return this.modules.load(locator.module(file, this.cwd) ?? file);
    const data = await parseData(file, sourceText(bytes));
    const isManifest = path.basename(file) === 'package.json' && isPlainObject(data);
    return isManifest ? data.stylelint : data;
  }

  private async layer(written: unknown, origin: Origin, chain: readonly Code[]): Promise<Layer> {
    if (!isPlainObject(written)) throw new ConfigError(`${origin.label}: ${describeNonObject(written)}`);
    if (chain.includes(written)) throw new ConfigError(`${origin.label}: it extends itself`);
    const settings = settingsOf(written, origin);
    const inside = [...chain, written];
    const bases: (Layer | ConfigError)[] = [];
    for (const base of settings.extends ?? []) bases.push(await this.base(base, origin, inside));
    const overrides: Override[] = [];
    for (const { files, config } of settings.overrides ?? [])
      overrides.push({ files, layer: await this.layer(config, origin, inside) });
    return { origin, written, settings, bases, overrides };
  }

  private async base(base: Code, origin: Origin, chain: readonly Code[]): Promise<Layer | ConfigError> {
    try {
      if (base === 'hemline:recommended')
        return await this.layer(recommendedConfig(), { ...origin, label: base }, chain);
      if (typeof base !== 'string') return await this.layer(isPlugin(base) ? {} : base, origin, chain);
      return await this.file(this.locate(base, 'configuration', origin), undefined, chain);
    } catch (error) {
      if (error instanceof ConfigError) return error;
      throw error;
    }
  }
}

/** The defaults as one configuration. Later entries win, so the stricter rules for plain CSS come as an override. */
const recommendedConfig = (): object => ({
  ...defaultConfig(undefined),
  overrides: [{ files: ['**/*.css'], ...defaultConfig('postcss') }],
});

/** Some projects list a plugin under `extends`. As in Stylelint, it adds nothing there, not even its rules. */
const isPlugin = (value: unknown): boolean =>
  [value].flat().every((each) => typeof each === 'function' || (isPlainObject(each) && 'ruleName' in each));

function settingsOf(written: Record<string, unknown>, { label }: Origin): Settings {
  try {
    return readSettings(written);
  } catch (error) {
    throw error instanceof OptionError ? new ConfigError(`${label}: ${error.message}`) : error;
  }
}

function describeNonObject(value: unknown): string {
  const found = Array.isArray(value)
    ? 'a list'
    : value === null || value === undefined
      ? 'nothing'
      : `a ${typeof value}`;
  return `a configuration must be an object, but this holds ${found}`;
}

/** `:12`, if the error's stack passes through the file. */
function lineOf(error: unknown, file: string): string {
  const [, rest = ''] = (error instanceof Error ? (error.stack ?? '') : '').split(`${path.sep}${path.basename(file)}`);
  return /^(?:\?hemline=\d+)?(:\d+)/.exec(rest)?.[1] ?? '';
}
