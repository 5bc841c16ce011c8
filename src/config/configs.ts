// Gives each file its cascade: the configuration that was asked for, else the nearest one, else the defaults.
import path from 'node:path';
import { Cascade } from './cascade.js';
import { defaultConfig } from './defaults.js';
import { DEFAULTS_LABEL } from './setup.js';
import { Inputs } from '../project-code/inputs.js';
import { LayerLoader, type Layer } from './layer.js';
import { keepIfRequested, ProjectModules } from '../project-code/modules.js';
import { ConfigSearch } from './search.js';
import { builtInFor, extensionOf, syntaxFor } from './syntax-choice.js';
import type { Code } from '../project-code/project-code.js';

export interface ConfigOptions {
  readonly cwd: string;
  readonly config?: object | undefined;
  readonly configFile?: string | undefined;
  readonly configBasedir?: string | undefined;
  /** Settings that win over those of any configuration. */
  readonly flags: { readonly customSyntax?: Code };
}

const GIVEN = '\0given';
const DEFAULTS = '\0defaults';

export class Configs {
  private readonly inputs = new Inputs();
  readonly modules = new ProjectModules(this.inputs);
  private readonly search = new ConfigSearch(this.inputs);
  private readonly cascades = new Map<string, Promise<Cascade>>();
  private readonly layers: LayerLoader;
  private fallback: string | null | undefined;

  constructor(private readonly options: ConfigOptions) {
    this.layers = new LayerLoader(this.modules, options.cwd);
  }

  /** `file` is absolute. Files with the same configuration get the same promise, which rejects with a `ConfigError`. */
  cascadeOf(file: string | undefined): Promise<Cascade> {
    const source = this.sourceOf(file) ?? `${DEFAULTS}${this.defaultSyntax(file) === 'postcss' ? '' : '+'}`;
    return this.cascades.get(source) ?? keepIfRequested(this.cascades, source, this.load(source, file));
  }

  /** The cascade of the files directly in a folder. */
  cascadeIn(folder: string): Promise<Cascade> {
    return this.cascadeOf(path.join(folder, 'any.css'));
  }

  /** Whether a configuration that has been loaded was read from this file, or depends on it. */
  uses(file: string): boolean {
    return this.inputs.files.has(file) || this.modules.observed.facts.some(({ subject }) => subject === file);
  }

  usesDefaults(file: string | undefined): boolean {
    return this.sourceOf(file) === null;
  }

  /** The file that a configuration means by a package name or path. */
  readonly locate: LayerLoader['locate'] = (...args) => this.layers.locate(...args);

  takeFiles(): string[] {
    return [...new Set([...this.inputs.files, ...this.search.takePlaces()])];
  }

  get found(): ReadonlySet<string> {
    return this.inputs.found;
  }

  private sourceOf(file: string | undefined): string | null {
    const { config, configFile, cwd } = this.options;
    if (config ?? configFile) return GIVEN;
    const nearest = file === undefined ? null : this.search.nearestTo(file);
    if (nearest) return nearest;
    if (this.fallback === undefined) this.fallback = this.search.above(cwd) ?? this.search.personal() ?? null;
    return this.fallback;
  }

  private defaultSyntax(file: string | undefined) {
    const { customSyntax } = this.options.flags;
    const extension = extensionOf(file);
    return customSyntax ? builtInFor(customSyntax, extension) : syntaxFor(extension);
  }

  private async load(source: string, file: string | undefined): Promise<Cascade> {
    const { layers, modules } = this;
    const { cwd, configBasedir, flags } = this.options;
    const basedir = configBasedir === undefined ? undefined : path.resolve(cwd, configBasedir);
    const root = await this.rootOf(source, file, basedir);
    return new Cascade(root, await layers.inline(flags, basedir ?? cwd, 'the options'), { layers, modules });
  }

  private rootOf(source: string, file: string | undefined, basedir: string | undefined): Promise<Layer> {
    const { layers } = this;
    const { config, configFile = '', cwd } = this.options;
    if (source.startsWith(DEFAULTS)) return layers.inline(defaultConfig(this.defaultSyntax(file)), cwd, DEFAULTS_LABEL);
    if (source !== GIVEN) return layers.file(source, basedir);
    if (config) return layers.inline(config, basedir ?? cwd);
    const literal = path.resolve(cwd, configFile);
    const shared = this.inputs.kind(literal) === 'file' ? undefined : this.modules.locator.module(configFile, cwd);
    return layers.file(shared ?? literal, basedir);
  }
}
