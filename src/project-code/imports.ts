// Reads the imports of a module that Node loads without our hooks. Hooks are slow to set up on older versions of Node,
// and most configurations need none.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { parse } from 'es-module-lexer/minimal/js';
import { attempt } from './inputs.js';
import { isScript } from './locate.js';
import { standInName } from './module-hooks.js';
import { recorder, unrecorded } from './recorder.js';

/** Spares the lexer for a text with no import, or with none but the types in its comments. */
const MAY_IMPORT = /(?<![\w{@.'"-])import\b\s*[\w$("'{*/]|\bfrom\s*['"]/;

/** The lexer's mark for a static import, and for `import.meta`. Any other is the place of a dynamic import. */
const STATIC = -1;
const META = -2;

/** Past this many modules or bytes, hooks take less time than the lexer. */
const MAX_MODULES = 20;
const MAX_BYTES = 500_000;

/** Undefined if the file cannot be read or lexed, or is too large. */
function importsOf(file: string): ReturnType<typeof parse>[0] | undefined {
  if (!isScript(file)) return [];
  const code = attempt(() => fs.readFileSync(file, 'utf8'));
  if (code === undefined || code.length > MAX_BYTES) return undefined;
  return MAY_IMPORT.test(code) ? attempt(() => parse(code)[0].filter(({ d }) => d !== META)) : [];
}

/**
 * Records a module and all that it imports statically, up to `limit` modules. Returns whether that is the whole story:
 * it is not if one of them imports `stylelint`, or imports something as it runs.
 */
export function recordImports(entry: string, limit = Infinity): boolean {
  const files = new Set([entry]);
  let isComplete = true;
  unrecorded(() => {
    for (const file of files) {
      if (files.size > limit || (!isComplete && limit < Infinity)) return void (isComplete = false);
      recorder().note('content', file);
      const imports = importsOf(file);
      isComplete &&= imports !== undefined;
      for (const { n: specifier, d } of imports ?? []) {
        if (specifier && isBuiltin(specifier)) continue;
        const target = specifier && !standInName(specifier) && recorder().locator.module(specifier, path.dirname(file));
        if (target && d === STATIC) files.add(target);
        else isComplete = false;
      }
    }
  });
  return isComplete;
}

export const needsImportHooks = (entry: string): boolean => !recordImports(entry, MAX_MODULES);
