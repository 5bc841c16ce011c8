// Shortcuts past Node's resolver, which takes longer to find a small module than V8 takes to compile it. They answer
// only what is certain, and leave the rest to Node.
import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../syntax/memo.js';
import { attempt } from './inputs.js';

/** It holds nothing that a URL would escape, and ends in a name. */
const PLAIN_RELATIVE = /^\.\.?\/[\w./@-]*\w$/;

const statOf = (file: string) => fs.lstatSync(file, { throwIfNoEntry: false });

const isRealFolder = memoize((folder) => fs.realpathSync.native(folder) === folder);

/** The file that a relative specifier names as it stands, or else with the suffix, if no link leads to it. */
export function relativeFile(specifier: string, folder: string, suffix?: string): string | undefined {
  if (!PLAIN_RELATIVE.test(specifier)) return undefined;
  return attempt(() => {
    let file = path.resolve(folder, specifier);
    let stats = statOf(file);
    if (suffix && (!stats || stats.isDirectory())) stats = statOf((file += suffix));
    return stats?.isFile() && isRealFolder(path.dirname(file)) ? file : undefined;
  });
}

/** The nearest folder that has a say in what the name of a package means. All below it get the same packages. */
const scopeOf: (folder: string) => string = memoize((folder) => {
  const above = path.dirname(folder);
  const has = (name: string) => fs.existsSync(folder + path.sep + name);
  return above === folder || folder.endsWith('node_modules') || has('package.json') || has('node_modules')
    ? folder
    : scopeOf(above);
});

/** Equal for two imports that mean the same module. */
export const keyOfImport = (specifier: string, folder: string): string =>
  `${specifier[0] === '.' ? folder : scopeOf(folder)}\0${specifier}`;
