// Runs the bundle, once in each thread. Node's own loaders would take longer than many commands do: that of ES modules
// is slow to start, and neither can keep compiled code on Node 20.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import type * as Compiler from '../workers/compiler.js';
import { CodeCache } from './code-cache.js';

type Wrapper = (
  module: { exports: unknown },
  require: (name: string) => unknown,
  importModule: (name: string) => Promise<unknown>,
  url: string,
) => void;

/** Sets each module up on first use, by its path in the repository. */
type Parts = Record<string, () => unknown>;

let parts: Parts | undefined;
let role: string | undefined;
let save: (() => boolean) | undefined;

/** Threads of one role run much the same code, and share a cache of it. One that takes no role keeps none. */
export function takeRole(name: string): void {
  role = name;
}

/** One of the modules that scripts/bundle.js lists. */
export const load = (name: string): unknown => (parts ??= runBundle())[name]?.();

function runBundle(): Parts {
  const filename = path.join(__dirname, 'bundle.js');
  const cache = role === undefined || process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : new CodeCache(role);
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData: cache?.read() });

  // A cached script cannot import, so it asks here. What it has imported it can then require, as Ink needs: no module
  // with a top-level await can be required in the usual way.
  const imported = new Map<string, unknown>();
  async function importModule(name: string): Promise<unknown> {
    const namespace: unknown = await import(name);
    imported.set(name, namespace);
    return namespace;
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const requireModule = (name: string): unknown => imported.get(name) ?? require(name);

  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, requireModule, importModule, pathToFileURL(filename).href);
  const all: Parts = module.exports;
  const { allowTuning, linted } = all['src/workers/compiler.js']?.() as typeof Compiler;
  if (role === 'command' || role === 'diff') allowTuning();
  save = () => cache?.update(script, linted) ?? true;
  return all;
}

/** Keeps the code that this thread has compiled so far, if that is worth it. False if V8's flags are in the way. */
export const saveCode = (): boolean => save?.() ?? true;
