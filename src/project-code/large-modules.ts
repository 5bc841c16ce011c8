// V8's compiled form of the large CommonJS modules that plugins load, such as TypeScript, kept between runs. It goes by
// a module's text, so it is never out of date.
import vm from 'node:vm';
import { parse } from 'es-module-lexer/minimal/js';
import { crc32, readCode, versionTag, writeCode } from '../files/code-file.js';
import { attempt } from './inputs.js';
import { unrecorded } from './recorder.js';

/** A smaller module compiles about as quickly as its code is read back. */
const LARGE = 200_000;

const HEAD = '(function (exports, require, module, __filename, __dirname) {';

/** Code that is made from a text may hold anything. */
const MAKES_CODE = /(?<![\w$.])(?:eval\s*[()]|Function\s*\((?!['"]return this['"]))/;

/** On Node 20, `import()` fails in code that came from a cache. */
const mayImport = (text: string): boolean =>
  MAKES_CODE.test(text) ||
  (/\bimport\s*[(/]/.test(text) && (attempt(() => parse(text)[0].some(({ d }) => d >= 0)) ?? true));

/** The modules that this thread had to compile. */
let unsaved: { name: string; tag: number; script: vm.Script }[] = [];

type Run = (...args: unknown[]) => unknown;

/** The function that runs the module. Nothing if Node has to compile it. */
export const compileIfLarge = (file: string, text: string): Run | undefined =>
  text.length < LARGE ? undefined : unrecorded(() => compile(file, text));

function compile(filename: string, text: string): Run | undefined {
  // In CI no later run is likely to find the code.
  if (process.env.NODE_DISABLE_COMPILE_CACHE || process.env.CI) return undefined;
  // The code holds the file's name, for stack traces.
  const key = `${crc32(filename)}-${text.length}-${crc32(text)}`;
  const tag = versionTag();
  const name = `${tag}-${key}.module`;
  const cachedData = readCode(name);
  // An empty file spares the next run the search.
  if (cachedData?.length === 0) return undefined;
  if (!cachedData && mayImport(text)) return void writeCode(name, () => Buffer.alloc(0));
  // Another thread has set V8's flags meanwhile.
  if (tag !== versionTag()) return compile(filename, text);
  const script = attempt(
    () => new vm.Script(`${HEAD}${text}\n})`, { filename, cachedData, columnOffset: -HEAD.length }),
  );
  if (script && script.cachedDataRejected !== false) unsaved.push({ name, tag, script });
  return script?.runInThisContext() as Run | undefined;
}

/** Only what has run is compiled, so call it after some files have been linted. False if V8's flags are in the way. */
export function saveLargeModules(): boolean {
  const now = unsaved.length ? versionTag() : undefined;
  for (const { name, tag, script } of unsaved)
    if (tag === now) unrecorded(() => writeCode(name, () => script.createCachedData()));
  unsaved = unsaved.filter(({ tag }) => tag !== now);
  return !unsaved.length;
}
