// The stylesheets of the installed packages that the project's styles come from.
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { ancestry } from '../../../files/paths.js';
import { kindOf } from './kinds.js';
import { capturesOf, type Names } from './scan.js';

const PACKAGE = String.raw`((?:@[\w.-]+/)?\w[\w.-]*)`;
const IN_STYLES = new RegExp(
  String.raw`@(?:import|use|forward|reference)\s*(?:\([\w, ]+\)\s*)?(?:url\(\s*)?["']?(?:~|pkg:|[./]*node_modules/)?${PACKAGE}`,
  'gi',
);
const IN_SCRIPTS = new RegExp(
  String.raw`(?:\b(?:import|from|require)\s*\(?\s*["']|node_modules/)${PACKAGE}/(?:[^"'\s]*[./])?(?:s?css|less|styles?)["'?]`,
  'g',
);

/** What `git grep` can look for to find the scripts that import a package's stylesheet. */
export const IMPORT_CLUES = ['css', 'less', '/style', '/styles'].flatMap((end) => [`${end}'`, `${end}"`]);

/** The names of the packages whose stylesheets the file imports. Some may be those of files beside it. */
export function packagesImportedBy(file: Names): string[] {
  const searches = kindOf(file.path) === 'script' ? [IN_STYLES, IN_SCRIPTS] : [IN_STYLES];
  return [...new Set(searches.flatMap((search) => capturesOf(file.text(), search)))];
}

export function installedFolder(name: string, importer: string): string | undefined {
  for (const parent of ancestry(path.dirname(importer))) {
    const folder = path.join(parent, 'node_modules', name);
    if (fs.existsSync(folder)) return fs.realpathSync(folder);
  }
  return undefined;
}

/** All of them: a Sass source may build the names that only its compiled form spells out. */
export const stylesheetsIn = (folder: string): string[] =>
  globSync('**/*.{css,scss,sass,less}', { cwd: folder, absolute: true, ignore: ['**/node_modules/**'] }).map((file) =>
    path.normalize(file),
  );
