// Notes the environment variables and files that a configuration's code reads while it loads.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from './inputs.js';

export interface Reads {
  readonly env: Set<string>;
  readonly paths: Set<string>;
}

/** By the module that made them, itself or through a call. Like Node's modules, they last as long as the thread. */
export const readsByModule = new Map<string, Reads>();

type Methods = Record<string, (...args: unknown[]) => unknown>;

const READERS: [owner: object, methods: string[]][] = [
  [fs, ['readFileSync', 'readdirSync', 'existsSync', 'statSync', 'readFile', 'readdir']],
  [fs.promises, ['readFile', 'readdir', 'stat', 'access']],
];

/** Calls must not overlap. */
export async function notingReads<T>(load: () => Promise<T>): Promise<T> {
  const undo = [spyOnEnv(), ...READERS.flatMap(([owner, names]) => names.map((name) => spyOn(owner as Methods, name)))];
  syncBuiltinESMExports();
  try {
    return await load();
  } finally {
    for (const restore of undo) restore();
    syncBuiltinESMExports();
  }
}

function spyOnEnv(): () => void {
  const { env } = process;
  const noted = (name: string | symbol) => {
    if (typeof name === 'string') for (const reads of callers()) reads.env.add(name);
    return name;
  };
  process.env = new Proxy(env, {
    get: (_, name) => Reflect.get(env, noted(name)) as unknown,
    has: (_, name) => Reflect.has(env, noted(name)),
    set: (_, name, value) => Reflect.set(env, name, value),
  });
  return () => (process.env = env);
}

function spyOn(owner: Methods, name: string): () => void {
  const original = owner[name];
  if (!original) return () => undefined;
  owner[name] = (...args) => {
    const target = args[0] instanceof URL ? attempt(() => fileURLToPath(args[0] as URL)) : args[0];
    if (typeof target === 'string') for (const reads of callers()) reads.paths.add(path.resolve(target));
    return original.apply(owner, args);
  };
  return () => (owner[name] = original);
}

/** The records of the modules on the stack, down to the loader: what an imported module reads is its own affair. */
function callers(): Reads[] {
  const names = callSites().map((site) => site.getFileName() ?? '');
  const loader = names.findIndex((name) => name.startsWith('node:internal/modules'));
  return names
    .slice(0, loader < 0 ? undefined : loader)
    .map((name) => (name.startsWith('file:') ? fileURLToPath(name) : name))
    .map((file) => {
      const reads = readsByModule.get(file) ?? { env: new Set<string>(), paths: new Set<string>() };
      readsByModule.set(file, reads);
      return reads;
    });
}

function callSites(): NodeJS.CallSite[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_: Error, sites: NodeJS.CallSite[]) => sites, stackTraceLimit: 20 });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return sites;
}
