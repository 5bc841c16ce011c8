// Gives the project's code our module wherever it asks for `stylelint`. Nothing is hooked until some code needs it.
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { errnoOf } from '../core/errors.js';
import { lazy } from '../syntax/memo.js';
import { resolveInThread, standInName, tag, type Generation, type StandIns } from './module-hooks.js';
import { canRewrite, rewriteImports } from './source-rewrite.js';

/** What Node has beyond the types of its oldest version that we support. */
const loader = Module as unknown as {
  _load: (request: string, parent: { filename?: string } | undefined, ...rest: unknown[]) => unknown;
  registerHooks?: (hooks: { resolve: ReturnType<typeof resolveInThread> }) => void;
};

const urlOf = (entry: string) => pathToFileURL(createRequire(import.meta.url).resolve(entry)).href;

/** What src/plugins/stylelint.ts exports. It lies in a layer above, and is loaded by its URL. */
interface StandInModule {
  readonly default: { readonly version: string };
  readonly internals: Readonly<Record<string, object>>;
}

export interface Entry {
  readonly url: string;
  /** `mixed` is CommonJS that calls `import()`. */
  readonly format: 'esm' | 'commonjs' | 'mixed';
  readonly generation: Generation;
  /** The files of the project's CommonJS modules, which may also ask for `stylelint` after they have loaded. */
  readonly required: ReadonlySet<string>;
}

let loading = false;
let hooksRequire = false;
let hooksImport = false;
/** The folders of the entries whose imports are rewritten. They may load further modules at any time. */
const rewrittenFolders = new Set<string>();

/** What each module exports, by `standInName`. */
const loadStandIns = lazy(async () => {
  const { default: stylelint, internals } = (await import(urlOf('#stylelint'))) as StandInModule;
  const manifest = { name: 'stylelint', version: stylelint.version };
  return new Map<string, object>([['stylelint', stylelint], ['package.json', manifest], ...Object.entries(internals)]);
});

/** `load` gets the URL to import. Calls must not overlap. */
export async function asStylelint<T>(entry: Entry, load: (url: string) => Promise<T>): Promise<T> {
  const standIns = await loadStandIns();
  const { url, format, generation } = entry;
  if (!hooksRequire) hookRequire(standIns, entry.required);
  if (canRewrite && !hooksImport && format === 'esm' && !generation.local) rewriteFor(url, standIns);
  else if (!hooksImport && (format !== 'commonjs' || loader.registerHooks)) hookImport(urlsOf(standIns));
  loading = true;
  try {
    return await load(hooksImport ? tag(url, generation) : url);
  } finally {
    loading = false;
  }
}

function rewriteFor(entry: string, standIns: ReadonlyMap<string, object>): void {
  const isBelow = (url: string, folder: string) =>
    url.startsWith(folder) && !url.includes('node_modules/', folder.length);
  if (!rewrittenFolders.size)
    rewriteImports(urlsOf(standIns), (url) => loading || [...rewrittenFolders].some((folder) => isBelow(url, folder)));
  rewrittenFolders.add(new URL('.', entry).href);
}

function hookRequire(standIns: ReadonlyMap<string, object>, required: ReadonlySet<string>): void {
  hooksRequire = true;
  const { _load: load } = loader;
  loader._load = (request, parent, ...rest) => {
    const standIn = standIns.get(standInName(request) ?? '');
    if (standIn && (loading || required.has(parent?.filename ?? ''))) return standIn;
    try {
      return load.call(Module, request, parent, ...rest);
    } catch (error) {
      if (standIn && errnoOf(error) === 'MODULE_NOT_FOUND') return standIn;
      throw error;
    }
  };
}

function hookImport(standIns: StandIns): void {
  hooksImport = true;
  if (loader.registerHooks) loader.registerHooks({ resolve: resolveInThread(standIns, () => loading) });
  else Module.register(urlOf('#module-hooks'), { data: standIns });
}

function urlsOf(standIns: ReadonlyMap<string, object>): StandIns {
  const main = urlOf('#stylelint');
  const urlFor = (name: string, exported: object) => {
    if (name === 'stylelint') return main;
    if (name === 'package.json') return `data:application/json,${encodeURIComponent(JSON.stringify(exported))}`;
    const code = `import { internals } from ${JSON.stringify(main)};
      export default internals.${name};
      export const { ${Object.keys(exported).join()} } = internals.${name};`;
    return `data:text/javascript,${encodeURIComponent(code)}`;
  };
  return new Map(Array.from(standIns, ([name, exported]) => [name, urlFor(name, exported)]));
}
