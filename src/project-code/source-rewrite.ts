// Redirects `import` on Node 20, whose hooks need a thread of their own and triple the time that a large plugin takes
// to load. Its loader reads each ES module with `fs.promises.readFile`, so the imports can be changed in the text.
import fs from 'node:fs';
import { standInName, type StandIns } from './module-hooks.js';

/** That line of Node has had its last release, so its loader will stay as it is. */
export const canRewrite = process.versions.node.startsWith('20.');

const IMPORT = /\b((?:from|import)\s*\(?\s*)(['"])(stylelint[\w./]*)\2/g;

/** From now on, the modules whose URL passes the test import the stand-ins. */
export function rewriteImports(standIns: StandIns, isOurs: (url: string) => boolean): void {
  const { readFile } = fs.promises;
  const rewrite = (source: string) =>
    source.replace(IMPORT, (written, keyword: string, quote: string, specifier: string) => {
      const url = standIns.get(standInName(specifier) ?? '');
      return url ? keyword + quote + url.replaceAll("'", '%27') + quote : written;
    });
  const readModule = async (...args: Parameters<typeof readFile>) => {
    const [file, options] = args;
    if (!(file instanceof URL) || options || !/\.m?js$/.test(file.pathname) || !isOurs(file.href))
      return readFile(...args);
    const bytes = fs.readFileSync(file);
    return bytes.includes('stylelint') ? Buffer.from(rewrite(bytes.toString())) : bytes;
  };
  fs.promises.readFile = readModule as typeof readFile;
}
