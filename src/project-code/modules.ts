// Loads the project's code. Node never loads a module twice, so after a change the modules are loaded under a new tag.
import { isUtf8 } from 'node:buffer';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { errnoOf, HemlineError } from '../core/errors.js';
import { utf16Order } from '../files/encoding.js';
import { holds, type Fact, type Observed } from './facts.js';
import { needsImportHooks } from './imports.js';
import { sourceText, type Inputs } from './inputs.js';
import { collectImports, hasImportHooks, hookImport, hookRequire, requiredFiles } from './loader-hooks.js';
import { Locator } from './locate.js';
import { tag } from './module-hooks.js';
import { observe } from './observe.js';
import { isProjectCode, recorder, restartRecorder, thread, unrecorded, type Recorder } from './recorder.js';
import { canImportInVm, importInVm } from './vm-import.js';

const require = createRequire(import.meta.url);

// These describe Node's module cache, which belongs to the thread and not to one linter.
let generation = 0;
const loadedEntries = new Set<string>();

/** Work that nobody requested has come to code that this thread has not run yet. */
export class NotRequested extends HemlineError {
  static readonly code = -1;

  constructor(file: string) {
    super(`${file} is not run until a command needs it`, NotRequested.code);
  }
}

/** The project's code as one linter sees it. */
export class ProjectModules {
  readonly locator: Locator;
  /** That of the generation which this linter's modules belong to; none until it runs any. */
  private recorder: Recorder | undefined;

  constructor(readonly inputs: Inputs) {
    this.locator = new Locator(inputs);
  }

  /** Runs an action that calls into the project's code, and records what that uses. */
  run<T>(action: () => Promise<T>): Promise<T> {
    if (!this.recorder) {
      // A plugin that calls `stylelint.lint` must not have its own modules dropped.
      if (!isProjectCode() && !thread.isDedicated) reloadIfChanged();
      this.recorder = recorder();
      hookRequire();
      // It decides where every package is.
      if (process.versions.pnp) this.recorder.note('content', require.resolve('pnpapi'));
    }
    // A file's time is too coarse to show an edit that the caller makes right after a failed load.
    return observe(action).finally(collectImports);
  }

  /** All that the project's code has used in this thread, if this linter has run any. */
  get observed(): Observed {
    if (!this.recorder) return { facts: [] };
    collectImports();
    const { facts, unobservable } = this.recorder.observations;
    return { facts, unobservable: this.recorder === recorder() ? unobservable : 'The project changed during a run' };
  }

  /** Runs a module, and gives its default export. */
  load(file: string): Promise<unknown> {
    if (thread.isSpeculating && !loadedEntries.has(file)) return Promise.reject(new NotRequested(file));
    loadedEntries.add(file);
    return this.run(async () => {
      const bytes = unrecorded(() => this.inputs.read(file));
      if (!bytes) throw new Error('it cannot be read');
      const code = sourceText(bytes);
      const isEsm = unrecorded(() => this.isEsm(file, code));
      const isForeignText = !!utf16Order(bytes) || (!isEsm && !isUtf8(bytes));
      const isForVm = isEsm && !isForeignText && canImportInVm();
      if (!isForVm && !hasImportHooks() && ((isEsm && generation > 0) || needsImportHooks(file))) hookImport();
      recorder().note('content', file);
      try {
        if (isForeignText) return await evaluate(file, code, isEsm);
        const url = pathToFileURL(file).href;
        if (isForVm) return defaultOf(await importInVm(url));
        const isTagged = hasImportHooks() && !thread.isDedicated;
        return await (isEsm ? importDefault(isTagged ? tag(url, generation) : url) : requireDefault(file));
      } catch (error) {
        throw explainTypeScript(error, file);
      }
    });
  }

  private isEsm(file: string, code: string): boolean {
    if (/\.(?:c[jt]s|json)$/.test(file) || hasRequireHook(file)) return false;
    if (/\.m[jt]s$/.test(file) || this.locator.owner(path.dirname(file))?.manifest.type === 'module') return true;
    return /^\s*export\s*(?:default\b|const\b|[{*])/m.test(code);
  }
}

/** If anything that the loaded modules have used is different now, all of them are loaded again when next needed. */
function reloadIfChanged(): void {
  collectImports();
  const { observations, ownVariables } = recorder();
  const isOwn = ({ question, subject }: Fact) =>
    question === 'variable' ? ownVariables.has(subject) : question === 'variableNames' && ownVariables.size > 0;
  if (observations.facts.every((fact) => isOwn(fact) || holds(fact, process.env))) return;
  generation++;
  restartRecorder();
  for (const file of requiredFiles) delete require.cache[file];
  requiredFiles.clear();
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

const defaultOf = (namespace: { default?: unknown }): unknown => namespace.default ?? { ...namespace };

const importDefault = async (url: string): Promise<unknown> => defaultOf((await import(url)) as object);

/** Compiled ES modules keep their export under `default`. A module may export a promise. */
function requireDefault(file: string): Promise<unknown> {
  const exported = createRequire(file)(file) as { __esModule?: boolean; default?: unknown } | undefined;
  return Promise.resolve(exported?.__esModule ? (exported.default ?? exported) : exported);
}

/** Node reads files as UTF-8 only, so any other text is handed to it. */
function evaluate(file: string, code: string, isEsm: boolean): Promise<unknown> {
  if (isEsm) return importDefault(`data:text/javascript,${encodeURIComponent(code)}`);
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module.require = createRequire(file);
  module._compile(code, file);
  return Promise.resolve(module.exports);
}

/** Keeps a promise in a map, unless it fails only because nobody had requested the work. */
export function keepIfRequested<K, T>(map: Map<K, Promise<T>>, key: K, promise: Promise<T>): Promise<T> {
  map.set(key, promise);
  promise.catch((error: unknown) => error instanceof NotRequested && map.delete(key));
  return promise;
}
