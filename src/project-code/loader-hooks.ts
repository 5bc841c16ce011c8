// Hooks into Node's loaders, to give the project's code our `stylelint` and to record the modules that it loads.
import Module, { createRequire, isBuiltin } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { errnoOf } from '../core/errors.js';
import { lazy } from '../syntax/memo.js';
import { recordImports } from './imports.js';
import { mayBypassLoader } from './loader-options.js';
import { resolveInThread, standInName, type HookData, type Resolution } from './module-hooks.js';
import { isProjectCode, ownFolder, recorder, thread, unrecorded } from './recorder.js';
import { hookCompile, isSeldomCalled, onFirstCall, resolveQuickly } from './require-shortcuts.js';
import { standIns, standInUrls } from './stand-ins.js';

type Parent = { filename?: string | null } | null | undefined;

/** What Node has beyond the types of its oldest version that we support. */
const loader = Module as unknown as {
  _load: (request: string, parent: Parent, ...rest: unknown[]) => unknown;
  _resolveFilename: (request: string, parent: Parent, ...rest: unknown[]) => string;
  registerHooks?: (hooks: { resolve: ReturnType<typeof resolveInThread> }) => void;
};

const require = createRequire(import.meta.url);

/** The entries of `require.cache` that the project's code added. */
export const requiredFiles = new Set<string>();

/** Where the hooks for `import` run, once they are registered. A thread of their own reports through the port. */
let importHooks: 'here' | MessagePort | undefined;

export const hasImportHooks = (): boolean => importHooks !== undefined;

/** Other code in the thread keeps the Stylelint that it installed. */
export const hookRequire = lazy((): void => {
  const { _load: load, _resolveFilename: resolveFilename } = loader;
  loader._load = (request, parent, ...rest) => {
    const name = standInName(request);
    const loadNow = () => load.call(Module, request, parent, ...rest);
    if (name === undefined)
      return isSeldomCalled(request, parent?.filename) && mayBypassLoader() ? onFirstCall(loadNow) : loadNow();
    const isProjects = isProjectCode() || requiredFiles.has(parent?.filename ?? '');
    try {
      return (isProjects && standIns().get(name)) || loadNow();
    } catch (error) {
      if (errnoOf(error) === 'MODULE_NOT_FOUND' && standIns().has(name)) return standIns().get(name);
      throw error;
    }
  };
  loader._resolveFilename = (request, parent, ...rest) => {
    const resolve = () => resolveFilename.call(Module, request, parent, ...rest);
    if (!isProjectCode() || isBuiltin(request)) return resolve();
    let file: string | undefined;
    try {
      // Options come only with `require.resolve`.
      const from = mayBypassLoader() && !rest[1] && parent?.filename;
      return (file = unrecorded(() => (from ? resolveQuickly(request, from, resolve) : resolve())));
    } finally {
      if (parent?.filename) recorder().noteResolution(request, parent.filename, !file);
      if (file) noteRequired(file);
    }
  };
  if (thread.isDedicated && mayBypassLoader()) hookCompile();
});

function noteRequired(file: string): void {
  if (!require.cache[file] && !file.endsWith('.node') && !file.startsWith(ownFolder())) requiredFiles.add(file);
  if (!thread.isRecording || recorder().observations.has('content', file)) return;
  // Only hooks in this thread see the imports of an ES module that is required.
  if (importHooks === 'here') recorder().note('content', file);
  else recordImports(file);
}

export function hookImport(): void {
  if (importHooks) return;
  const { isDedicated, isRecording } = thread;
  if (loader.registerHooks) {
    importHooks = 'here';
    const isProjects = () => isDedicated || isProjectCode();
    return loader.registerHooks({ resolve: resolveInThread(standInUrls, isProjects, noteImported) });
  }
  const { port1, port2 } = new MessageChannel();
  importHooks = port1;
  unrecorded(() => {
    const data: HookData = { standIns: standInUrls(), isDedicated, port: isRecording ? port2 : undefined };
    Module.register(pathToFileURL(require.resolve('#module-hooks')), { data, transferList: [port2] });
  });
}

/** Records what the hooks' own thread has reported so far. */
export function collectImports(): void {
  if (!importHooks || importHooks === 'here') return;
  for (let report; (report = receiveMessageOnPort(importHooks));) noteImported(report.message as Resolution);
}

export function noteImported({ specifier, parentURL, url, time }: Resolution): void {
  if (!thread.isRecording || isBuiltin(specifier)) return;
  if (parentURL?.startsWith('file:')) recorder().noteResolution(specifier, fileURLToPath(parentURL), !url);
  if (!url?.startsWith('file:')) return;
  if (time === undefined) recorder().note('content', fileURLToPath(url));
  else recorder().noteEarlierRead(fileURLToPath(url), time);
}
