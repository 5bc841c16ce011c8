// Loads the project's code. Node never loads a module twice, so after an edit the modules are loaded under a new tag.
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { errnoOf } from '../core/errors.js';
import { textOf, utf16Order } from '../files/encoding.js';
import type { Inputs } from './inputs.js';
import { isInstalled, Locator } from './locate.js';
import { notingReads } from './reads.js';
import { DependencyScan } from './dependency-scan.js';

const require = createRequire(import.meta.url);

// All of this describes Node's module cache, which belongs to the thread and not to one linter.
/** The state of things when the modules that depend on them were loaded. */
const loadedFacts = new Map<string, string>();
/** The entries of `require.cache` that the project's code added. */
const required = new Set<string>();
const generation = { local: 0, installed: 0 };
let queue: Promise<unknown> = Promise.resolve();

export class ProjectModules {
  readonly locator: Locator;
  private readonly scans = new Map<string, DependencyScan>();

  constructor(readonly inputs: Inputs) {
    this.locator = new Locator(inputs);
  }

  /** Runs a configuration module. `scan` covers all the code and data that went into `value`. */
  config(file: string): Promise<{ value: unknown; scan: DependencyScan }> {
    return inTurn(async () => {
      const scan = () => new DependencyScan(file, 'config', this.inputs, this.locator);
      const before = scan();
      const value = await this.load(file, before, before.wantsStylelint, notingReads);
      const after = scan();
      remember(after);
      return { value, scan: after };
    });
  }

  /** Runs a plugin, a processor or a syntax, and gives its default export. */
  code(file: string, wantsStylelint = this.scan(file).wantsStylelint): Promise<unknown> {
    return inTurn(() => this.load(file, this.scan(file), wantsStylelint));
  }

  /** What a module depends on, found without running it. */
  scan(file: string): DependencyScan {
    const scan = this.scans.get(file) ?? new DependencyScan(file, 'plugin', this.inputs, this.locator);
    this.scans.set(file, scan);
    return scan;
  }

  private async load(file: string, scan: DependencyScan, wantsStylelint: boolean, around = call): Promise<unknown> {
    const bytes = this.inputs.read(file);
    if (!bytes) throw new Error('it cannot be read');
    const changed = [...scan.facts].filter(([key, state]) => (loadedFacts.get(key) ?? state) !== state);
    if (changed.length) startGeneration(changed.some(([key]) => isInstalled(key)));
    remember(scan);

    const code = textOf(bytes);
    const isEsm = this.isEsm(file, code);
    const format = isEsm ? 'esm' : /\bimport\s*\(/.test(code) ? 'mixed' : 'commonjs';
    const url = pathToFileURL(file).href;
    const run = (href: string) =>
      around(() => (utf16Order(bytes) ? evaluate(file, code, isEsm) : isEsm ? native(href) : cjs(file)));
    const before = new Set(Object.keys(require.cache));
    try {
      if (!wantsStylelint && !(isEsm && generation.local)) return await run(url);
      const { asStylelint } = await import('./redirect.js');
      return await asStylelint({ url, format, generation, required }, run);
    } catch (error) {
      // Node remembers failures too.
      startGeneration(isInstalled(file));
      throw explainTypeScript(error, file);
    } finally {
      for (const key in require.cache) if (!before.has(key) && !key.endsWith('.node')) required.add(key);
    }
  }

  private isEsm(file: string, code: string): boolean {
    if (/\.(?:c[jt]s|json)$/.test(file) || hasRequireHook(file)) return false;
    if (/\.m[jt]s$/.test(file) || this.locator.owner(path.dirname(file))?.manifest.type === 'module') return true;
    return /^\s*export\s*(?:default\b|const\b|[{*])/m.test(code);
  }
}

/** Whether a compiler such as ts-node or tsx has registered itself with `require` for this kind of file. */
const hasRequireHook = (file: string): boolean =>
  !/\.[cm]?js$/.test(file) && Object.hasOwn(require.extensions, path.extname(file));

function explainTypeScript(error: unknown, file: string): unknown {
  const isUnread = error instanceof SyntaxError || errnoOf(error) === 'ERR_UNKNOWN_FILE_EXTENSION';
  const canRun = (process.features as { typescript?: unknown }).typescript || hasRequireHook(file);
  if (!isUnread || canRun || !/\.[cm]?ts$/.test(file)) return error;
  return new Error(`Node ${process.versions.node} cannot run TypeScript; use Node 22.18 or later, or register tsx`);
}

const call = <T>(action: () => Promise<T>): Promise<T> => action();

/** One at a time, since loading patches the thread's globals. */
function inTurn<T>(action: () => Promise<T>): Promise<T> {
  const result = queue.then(action);
  queue = result.catch(() => undefined);
  return result;
}

function remember({ facts }: DependencyScan): void {
  for (const [key, state] of facts) loadedFacts.set(key, state);
}

function startGeneration(installedToo: boolean): void {
  generation.local++;
  if (installedToo) generation.installed++;
  const isDropped = (key: string) => installedToo || !isInstalled(key);
  for (const key of [...loadedFacts.keys()].filter(isDropped)) loadedFacts.delete(key);
  for (const key of [...required].filter(isDropped)) {
    required.delete(key);
    delete require.cache[key];
  }
}

async function native(url: string): Promise<unknown> {
  const namespace = (await import(url)) as { default?: unknown };
  return namespace.default ?? { ...namespace };
}

/** Compiled ES modules keep their export under `default`. A module may export a promise. */
function cjs(file: string): Promise<unknown> {
  const exported = createRequire(file)(file) as { __esModule?: boolean; default?: unknown } | undefined;
  return Promise.resolve(exported?.__esModule ? (exported.default ?? exported) : exported);
}

/** Node reads files as UTF-8 only, so any other text is handed to it. */
function evaluate(file: string, code: string, isEsm: boolean): Promise<unknown> {
  if (isEsm) return native(`data:text/javascript,${encodeURIComponent(code)}`);
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module.require = createRequire(file);
  module._compile(code, file);
  return Promise.resolve(module.exports);
}
