// Wraps Node's ways of reading the world, to tell the recorder what the project's code uses. The wrappers change no
// answer, and in a thread that is shared with a caller they are in place only while the project's code runs.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import workerThreads from 'node:worker_threads';
import type { PathQuestion } from './facts.js';
import { attempt } from './inputs.js';
import { isProjectCode, needsScope, projectScope, recorder, thread, unrecorded } from './recorder.js';

type Undo = () => void;

/** What a call asks about its first argument, given its second; nothing if it only writes. */
const READERS: Record<string, (options: unknown) => PathQuestion | undefined> = {
  access: () => 'type',
  exists: () => 'type',
  stat: () => 'size',
  lstat: () => 'size',
  realpath: () => 'target',
  readlink: () => 'target',
  readFile: () => 'content',
  createReadStream: () => 'content',
  openAsBlob: () => 'content',
  open: (flags) => (onlyWrites(flags) ? undefined : 'content'),
  readdir: listingFor,
  opendir: listingFor,
};

function listingFor(options: unknown): PathQuestion {
  return (options as { recursive?: boolean } | null | undefined)?.recursive ? 'tree' : 'listing';
}

const onlyWrites = (flags: unknown): boolean =>
  typeof flags === 'number' ? (flags & fs.constants.O_WRONLY) > 0 : typeof flags === 'string' && /^[wa]/.test(flags);

/** A run that records nothing has no need to load them. */
const childProcess = () => process.getBuiltinModule('node:child_process');
const net = () => process.getBuiltinModule('node:net');

const unobservables = (): [owner: object, methods: string[], reason: string][] => [
  [childProcess(), ['execSync', 'execFileSync', 'spawnSync'], 'runs a child process'],
  [childProcess().ChildProcess.prototype, ['spawn'], 'runs a child process'],
  [net().Socket.prototype, ['connect'], 'opens a connection'],
  [workerThreads, ['Worker'], 'starts a thread'],
  [process, ['dlopen'], 'loads a native addon'],
  [fs, ['glob', 'globSync'], 'searches with fs.glob'],
  [fs.promises, ['glob'], 'searches with fs.glob'],
];

let users = 0;
let undos: Undo[] | undefined;

/** Runs an action that calls into the project's code. */
export const observe = <T>(action: () => Promise<T>): Promise<T> =>
  keepingWrappers(() => {
    if (thread.isRecording) undos ??= wrapAll();
    return needsScope() ? projectScope.run(true, action) : action();
  });

/** Lets the calls of `observe` that an action makes share the cost of wrapping. */
export async function keepingWrappers<T>(action: () => Promise<T>): Promise<T> {
  users++;
  try {
    return await action();
  } finally {
    if (--users === 0 && undos && !thread.isDedicated) {
      for (const undo of undos) undo();
      undos = undefined;
      syncBuiltinESMExports();
    }
  }
}

function wrapAll(): Undo[] {
  const all = [wrapEnv(), wrap(fs.realpathSync, 'native', ([file]) => notePath('target', file))];
  for (const [name, questionOf] of Object.entries(READERS)) {
    const note = ([file, options]: unknown[]) => notePath(questionOf(options), file);
    all.push(wrap(fs, name, note), wrap(fs, `${name}Sync`, note), wrap(fs.promises, name, note));
  }
  for (const [owner, methods, reason] of unobservables())
    for (const name of methods) all.push(wrap(owner, name, () => recorder().noteUnobservable(reason)));
  syncBuiltinESMExports();
  return all;
}

function notePath(question: PathQuestion | undefined, given: unknown): void {
  const file =
    given instanceof URL ? attempt(() => fileURLToPath(given)) : Buffer.isBuffer(given) ? String(given) : given;
  if (question && typeof file === 'string') recorder().note(question, path.resolve(file));
}

/** A proxy keeps the function's own properties, such as the one that `util.promisify` looks for. */
function wrap(owner: object, name: string, before: (args: unknown[]) => void): Undo {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return () => {};
  const run = <T>(args: unknown[], call: () => T): T => {
    if (!isProjectCode()) return call();
    before(args);
    // One call is one question, whatever Node or a virtual file system does to answer it.
    return unrecorded(call);
  };
  const wrapper = new Proxy(original, {
    apply: (target, self, args: unknown[]) => run(args, () => Reflect.apply(target, self, args) as unknown),
    construct: (target, args: unknown[], type) => run(args, () => Reflect.construct(target, args, type) as object),
  });
  return replace(owner, name, wrapper);
}

function wrapEnv(): Undo {
  const { env } = process;
  const read = (name: string | symbol) => {
    if (typeof name === 'string' && isProjectCode() && !recorder().ownVariables.has(name))
      recorder().note('variable', name);
    return name;
  };
  const written = (name: string | symbol) => {
    if (typeof name === 'string' && isProjectCode()) recorder().ownVariables.add(name);
    return name;
  };
  const wrapper = new Proxy(env, {
    get: (_, name) => Reflect.get(env, read(name)) as unknown,
    has: (_, name) => Reflect.has(env, read(name)),
    set: (_, name, value) => Reflect.set(env, written(name), value),
    deleteProperty: (_, name) => Reflect.deleteProperty(env, written(name)),
    ownKeys() {
      if (isProjectCode()) recorder().note('variableNames', '');
      return Reflect.ownKeys(env);
    },
    // Listing the names comes here for each of them, but reads no value.
    getOwnPropertyDescriptor: (_, name) =>
      Reflect.getOwnPropertyDescriptor(env, recorder().observations.has('variableNames', '') ? name : read(name)),
  });
  return replace(process, 'env', wrapper);
}

/** If other code has replaced the value in the meantime, the undo leaves that in place. */
function replace(owner: object, name: string, value: unknown): Undo {
  const original: unknown = Reflect.get(owner, name);
  Reflect.set(owner, name, value);
  return () => Reflect.get(owner, name) === value && Reflect.set(owner, name, original);
}
