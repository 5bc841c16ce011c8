// Gives the project's code our module wherever it asks for `stylelint`. Nothing is hooked until some code needs it.
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { errnoOf } from '../core/errors.js';
import { lazy } from '../syntax/memo.js';
import { resolveInThread, standInName, type StandIns } from './module-hooks.js';
import type * as Stylelint from './stylelint.js';

export { tag } from './module-hooks.js';

/** What Node has beyond the types of its oldest version that we support. */
const loader = Module as unknown as {
  _load: (request: string, parent: { filename?: string } | undefined, ...rest: unknown[]) => unknown;
  registerHooks?: (hooks: { resolve: ReturnType<typeof resolveInThread> }) => void;
};

const urlOf = (entry: string) => pathToFileURL(createRequire(import.meta.url).resolve(entry)).href;

interface Needs {
  /** Whether the code has `import`s. Before Node 22.15, hooking those costs a thread. */
  readonly imports: boolean;
  /** The files of the project's CommonJS modules, which may also ask later. */
  readonly required: ReadonlySet<string>;
}

let loading = false;
let hooksRequire = false;
let hooksImport = false;

/** What each module exports, by `standInName`. */
const loadStandIns = lazy(async () => {
  const { default: stylelint, internals } = (await import(urlOf('#stylelint'))) as typeof Stylelint;
  const manifest = { name: 'stylelint', version: stylelint.version };
  return new Map<string, object>([['stylelint', stylelint], ['package.json', manifest], ...Object.entries(internals)]);
});

/** Calls must not overlap. */
export async function asStylelint<T>(load: () => Promise<T>, { imports, required }: Needs): Promise<T> {
  const standIns = await loadStandIns();
  if (!hooksRequire) hookRequire(standIns, required);
  if (!hooksImport && (imports || loader.registerHooks)) hookImport(urlsOf(standIns));
  loading = true;
  try {
    return await load();
  } finally {
    loading = false;
  }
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
