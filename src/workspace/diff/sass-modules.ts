// A rule such as `scss/no-unused-use` opens the modules that a file loads, so a change to one can cause problems in others.
import path from 'node:path';
import { afterClosing, blank, findComments } from '../../syntax/scan.js';
import { search } from './search.js';
import type { FileVersions, Version, Versions } from './versions.js';

export const isSass = (file: string): boolean => /\.s[ac]ss$/i.test(file);
const CAN_LOAD = /\.(?:s[ac]ss|vue|svelte|astro|html?)$/i;
const PATHSPECS = ['*.scss', '*.sass', '*.vue', '*.svelte', '*.astro', '*.htm', '*.html'];

/** One side's texts of the modules, by the paths that they have there; `null` for one that it lacks. */
export function moduleTexts(
  modules: readonly FileVersions[],
  pick: (file: FileVersions) => Version | undefined,
): Map<string, string | null> {
  const texts = new Map<string, string | null>(modules.map((file) => [file.path, null]));
  for (const file of modules) {
    const version = pick(file);
    if (version) texts.set(version.formerPath ?? file.path, version.text);
  }
  return texts;
}

export const changesInterface = ({ path, current, bases }: FileVersions): boolean =>
  isSass(path) && bases.some((base) => base?.formerPath || interfaceOf(base) !== interfaceOf(current));

/** The files that may load a module whose interface has changed, directly or through others. */
export async function loadersOf(versions: Versions, modules: readonly FileVersions[]): Promise<string[]> {
  const changed = modules.filter(changesInterface);
  if (!changed.length) return [];
  const strings = ['@use', '@forward', '@import'];
  const files = await search(versions, { strings, pathspecs: PATHSPECS, accepts: (file) => CAN_LOAD.test(file) });
  const byName = new Map<string, Set<string>>();
  for (const { path, text } of files)
    for (const name of loadedNames(path, text)) byName.set(name, (byName.get(name) ?? new Set<string>()).add(path));

  const reached = new Set(
    changed.flatMap(({ path, bases }) => [path, ...bases.flatMap((base) => base?.formerPath ?? [])]),
  );
  // The set grows as it is walked.
  for (const file of reached) for (const loader of byName.get(nameOf(file)) ?? []) reached.add(loader);
  return [...reached];
}

/** The last segment of a URL that loads the file. */
function nameOf(file: string): string {
  const name = path.basename(file).replace(/^_|\..*/g, '');
  return name === 'index' ? path.basename(path.dirname(file)).replace(/^_|\..*/g, '') : name;
}

/** The names of the files that a text loads, as `nameOf` gives them. */
function loadedNames(file: string, text: string): string[] {
  const urls = (text.match(/@(?:use|forward|import)\b[^;]*/g) ?? []).flatMap(
    (load) => load.match(/"[^"]*"|'[^']*'/g) ?? [],
  );
  return urls.map((url) => nameOf(path.resolve(file, '..', url.slice(1, -1))));
}

/** What a module shows to those that load it: its members, what it loads, and whether it may emit CSS. */
function interfaceOf(version: Version | undefined): string {
  if (!version) return '';
  const source = version.text;
  const text = blank(source, findComments(source, true));
  const members = text.match(
    /\.?\$[^\s:;,(){}]+(?=\s*:)|!global|@(?:mixin|function)\s+[^\s({]+|@(?:use|forward|import)\b[^;]*/g,
  );
  let outside = '';
  let copied = 0;
  for (const { index, 0: header } of text.matchAll(/@(?:mixin|function)\b(?:#\{[^}]*\}|[^{])*/g)) {
    if (index < copied) continue;
    outside += text.slice(copied, index);
    copied = afterClosing(text, index + header.length);
  }
  outside += text.slice(copied);
  const hasStyles = /(?:^|[;{}])\s*[^\s@$;{}][^;{}]*(?<!#)\{/.test(outside);
  const atRules = outside.match(/@[\w-]+/g);
  return [...new Set([...(members ?? []), ...(atRules ?? [])]), hasStyles, source.includes('/*')].sort().join();
}
