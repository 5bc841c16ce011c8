// What makes `require` quicker in a thread whose loader is Node's own.
import Module, { createRequire } from 'node:module';
import path from 'node:path';
import { lazy } from '../syntax/memo.js';
import { compileIfLarge } from './large-modules.js';
import { isInstalled } from './locate.js';
import { keyOfImport, relativeFile } from './quick-resolve.js';

/**
 * The shared configurations for Sass import postcss-scss only to name it, and Hemline then parses with its own copy. Its
 * two functions would load all of PostCSS, in every thread.
 */
export const isSeldomCalled = (request: string, parent: string | null | undefined): boolean =>
  (request === './scss-parse' || request === './scss-stringify') &&
  /[\\/]postcss-scss[\\/]lib[\\/]scss-syntax\.js$/.test(parent ?? '');

export function onFirstCall(load: () => unknown): (...args: unknown[]) => unknown {
  const loaded = lazy(load as () => (...args: unknown[]) => unknown);
  return (...args) => loaded()(...args);
}

/** Has large installed modules run from their compiled code. */
export function hookCompile(): void {
  const prototype = Module.prototype as Module & { _compile(text: string, file: string, format?: string): unknown };
  // eslint-disable-next-line @typescript-eslint/unbound-method
  const compile = prototype._compile;
  prototype._compile = function (text, file, format, ...rest) {
    const run = (format ?? 'commonjs') === 'commonjs' && isInstalled(file) && compileIfLarge(file, text);
    if (!run) return compile.call(this, text, file, format, ...rest);
    return run.call(this.exports, this.exports, createRequire(file), this, file, path.dirname(file));
  };
}

/** The modules that have been found, by `keyOfImport`. */
const resolved = new Map<string, string>();

/** `resolve` asks Node. The project's own modules may have changed where it looks, so it is always asked for those. */
export function resolveQuickly(request: string, parent: string, resolve: () => string): string {
  if (!isInstalled(parent)) return resolve();
  const folder = path.dirname(parent);
  const key = keyOfImport(request, folder);
  const file = resolved.get(key) ?? relativeFile(request, folder, '.js') ?? resolve();
  resolved.set(key, file);
  return file;
}
