// Imports the project's ES modules in a worker on Node 20, where hooks need a thread of their own and make loading four
// times slower. Node still finds packages, and loads all that is no ES module.
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { lazy, memoize } from '../syntax/memo.js';
import { needsImportHooks } from './imports.js';
import { attempt } from './inputs.js';
import { hookImport, noteImported } from './loader-hooks.js';
import { standInName } from './module-hooks.js';
import { keyOfImport, relativeFile } from './quick-resolve.js';
import { ownFolder, recorder, thread, unrecorded } from './recorder.js';
import { standIns, standInUrls } from './stand-ins.js';

type Namespace = Record<string, unknown>;
type Resolve = (specifier: string, parentURL: string) => string;

/** The options that a worker needs for this. Later versions of Node run hooks in the importing thread, and need none. */
export const VM_IMPORT_OPTIONS =
  'registerHooks' in Module
    ? []
    : ['--experimental-vm-modules', '--experimental-import-meta-resolve', '--disable-warning=ExperimentalWarning'];

export const canImportInVm = (): boolean =>
  thread.isDedicated &&
  VM_IMPORT_OPTIONS.length > 0 &&
  VM_IMPORT_OPTIONS.every((each) => process.execArgv.includes(each));

/** The modules that Node loads run before all the others here, so one that is imported for its effect would run late. */
const IMPORT_FOR_EFFECT = /^\s*import\s*['"]/m;

const resolver = lazy(async () => {
  const url = 'data:text/javascript,export default import.meta.resolve';
  return ((await import(url)) as { default: Resolve }).default;
});

/** By URL. */
const modules = new Map<string, vm.Module>();
const imports = new Map<string, Promise<Namespace>>();

/** The URLs that have been found, by `keyOfImport`. */
const found = new Map<string, string>();

const fileOf = memoize((url) => fileURLToPath(url));

/** Two graphs that share a module cannot be linked at the same time. */
let linking: Promise<unknown> = Promise.resolve();

/** As `import()`. */
export function importInVm(url: string): Promise<Namespace> {
  let namespace = imports.get(url);
  if (!namespace) imports.set(url, (namespace = run(url)));
  return namespace;
}

async function run(url: string): Promise<Namespace> {
  const linked = linking.then(() => link(url));
  linking = linked.catch(() => {});
  const module = await linked;
  if (!module) {
    hookImport();
    return (await import(url)) as Namespace;
  }
  await module.evaluate();
  return module.namespace as Namespace;
}

/** Nothing if the graph is unusual or broken. None of it has run then, and Node can load it or say what is wrong. */
async function link(entry: string): Promise<vm.Module | undefined> {
  const graph = new Graph(await resolver());
  if (!attempt(() => unrecorded(() => graph.add(entry)))) return undefined;
  for (const url of graph.others) modules.set(url, moduleOf(await loadWithNode(url), url));
  for (const [url, module] of graph.sources) modules.set(url, module);
  const module = modules.get(entry) as vm.Module;
  try {
    if (module.status === 'unlinked')
      await module.link((specifier, { identifier }) => modules.get(graph.urlOf(specifier, identifier)) as vm.Module);
    return module;
  } catch {
    // Node also knows the names that a CommonJS module exports only under some condition.
    for (const url of graph.sources.keys()) modules.delete(url);
    return undefined;
  }
}

/** What a module imports, at any depth, that has not been loaded yet. */
class Graph {
  readonly sources = new Map<string, vm.SourceTextModule>();
  /** The URLs of CommonJS modules, JSON files and Node's own modules, in the order in which they run. */
  readonly others = new Set<string>();
  /** By folder and specifier, so that each import is recorded once. */
  private readonly urls = new Map<string, string>();

  constructor(private readonly resolve: Resolve) {}

  /** False if Node has to load the whole graph. */
  add(url: string): boolean {
    if (modules.has(url) || this.sources.has(url)) return true;
    if (!isEsModule(url)) return !!this.others.add(url);
    const code = fs.readFileSync(fileOf(url), 'utf8');
    if (IMPORT_FOR_EFFECT.test(code)) return false;
    const module = this.compile(code, url);
    this.sources.set(url, module);
    return module.dependencySpecifiers.every((specifier) => this.add(this.urlOf(specifier, url)));
  }

  urlOf(specifier: string, parentURL: string): string {
    const key = `${parentURL.slice(0, parentURL.lastIndexOf('/'))} ${specifier}`;
    let url = this.urls.get(key) ?? standInUrls().get(standInName(specifier) ?? '');
    if (url) return url;
    try {
      this.urls.set(key, (url = unrecorded(() => this.find(specifier, parentURL))));
      return url;
    } finally {
      noteImported({ specifier, parentURL, url });
    }
  }

  private find(specifier: string, parentURL: string): string {
    const folder = path.dirname(fileOf(parentURL));
    const key = keyOfImport(specifier, folder);
    const url =
      found.get(key) ??
      (relativeFile(specifier, folder) ? new URL(specifier, parentURL).href : this.resolve(specifier, parentURL));
    found.set(key, url);
    return url;
  }

  private compile(code: string, url: string): vm.SourceTextModule {
    const filename = fileOf(url);
    return new vm.SourceTextModule(code, {
      identifier: url,
      initializeImportMeta: (meta) =>
        Object.assign(meta, {
          url,
          filename,
          dirname: path.dirname(filename),
          resolve: (specifier: string) => this.resolve(specifier, url),
        }),
      // Node takes a promise of a namespace too, though its types do not say so.
      importModuleDynamically: (async (specifier: string) =>
        importInVm(new Graph(this.resolve).urlOf(specifier, url))) as never,
    });
  }
}

function isEsModule(url: string): boolean {
  if (!url.startsWith('file:')) return false;
  const file = fileOf(url);
  if (file.endsWith('.js')) return recorder().locator.owner(path.dirname(file))?.manifest.type === 'module';
  return file.endsWith('.mjs');
}

async function loadWithNode(url: string): Promise<Namespace> {
  if (url.startsWith('data:application/json')) return { default: standIns().get('package.json') };
  const file = url.startsWith('file:') ? fileOf(url) : undefined;
  if (file?.endsWith('.json')) return { default: createRequire(file)(file) as unknown };
  if (!file || file.startsWith(ownFolder())) return (await import(url)) as Namespace;
  if (needsImportHooks(file)) hookImport();
  else if (isPlainlyCommonJs(file)) return namespaceOf(createRequire(file)(file));
  return (await import(url)) as Namespace;
}

/** Node would scan such a module's text for the names of its exports, though running it tells them. */
const isPlainlyCommonJs = (file: string): boolean =>
  /\.c?js$/.test(file) && !/\bexport\b|\bawait\b/.test(unrecorded(() => fs.readFileSync(file, 'latin1')));

function namespaceOf(exported: unknown): Namespace {
  const own = Object(exported) as Namespace;
  const named = Object.keys(own).map((name) => [name, attempt(() => own[name])] as const);
  return { ...Object.fromEntries(named), default: exported };
}

function moduleOf(namespace: Namespace, identifier: string): vm.Module {
  const names = Object.keys(namespace);
  const module = new vm.SyntheticModule(names, () => names.forEach((name) => module.setExport(name, namespace[name])), {
    identifier,
  });
  return module;
}
