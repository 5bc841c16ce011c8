// Whether a document is linted, and as which file of which project.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { locateProject } from '../git/locate.js';
import { ancestry } from '../files/paths.js';
import { isOutside, isStylesheet, relativePath } from '../files/paths.js';
import type { Request } from '../workspace/workspace.js';

/** What reads a style language in a file whose extension says nothing. The identifiers are those that editors use. */
const STYLE_LANGUAGES = new Map<string, Request>([
  ['css', {}],
  ['postcss', {}],
  ['scss', { customSyntax: 'postcss-scss' }],
  ['less', { customSyntax: 'postcss-less' }],
]);

/** For an untitled buffer. Any other language's identifier is taken for its extension. */
const EXTENSIONS = new Map([
  ['stylus', 'styl'],
  ['sugarss', 'sss'],
  ['markdown', 'md'],
  ['javascript', 'js'],
  ['javascriptreact', 'jsx'],
  ['typescript', 'ts'],
  ['typescriptreact', 'tsx'],
]);

export interface Place {
  readonly root: string;
  /** In no repository, package or folder of the editor. Its folder may be a whole home, so nothing may watch it. */
  readonly isLoose: boolean;
}

export interface Target extends Place {
  /** Whether it has a place in Git, and so a base to compare with. */
  readonly hasBase: boolean;
  /** The ways to ask about it, to try in order until one gives a result. */
  readonly requests: readonly Request[];
}

export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/** `folders` are those that the editor has open. Other schemes show what cannot be edited, such as an old revision. */
export function targetOf(uri: string, languageId: string, folders: readonly string[]): Target | undefined {
  const isUntitled = uri.startsWith('untitled:');
  const extension = EXTENSIONS.get(languageId) ?? languageId.replace(/\W/g, '');
  const file = isUntitled ? path.join(folders[0] ?? process.cwd(), `untitled.${extension}`) : pathOf(uri);
  // Neovim sends `file://` for a buffer without a name, and cannot place its diagnostics.
  if (!file || !path.basename(file)) return undefined;

  const opened = [...ancestry(file)].find((folder) => folders.includes(folder) && folder !== file);
  const { root, git, isLoose } = projectOf(file, opened);
  if (relativePath(root, file).split('/').includes('node_modules')) return undefined;

  // Git and the daemon know the project by its real path.
  const realRoot = fs.realpathSync(root);
  const real = (inside: string) => path.join(realRoot, path.relative(root, inside));
  const cwd = opened && !isOutside(relativePath(root, opened)) ? opened : root;
  const request = { cwd: real(cwd), codeFilename: real(file) };
  return {
    root: realRoot,
    isLoose,
    hasBase: !!git && !isUntitled,
    requests: readings(file, languageId).map((reading) => ({ ...request, ...reading })),
  };
}

function projectOf(file: string, opened: string | undefined) {
  const nearest = (from: string) => [...ancestry(from)].find((folder) => fs.existsSync(folder)) ?? process.cwd();
  const { root, git } = locateProject(nearest(path.dirname(file)));
  if (git || fs.existsSync(path.join(root, 'package.json'))) return { root, git, isLoose: false };
  return opened && fs.existsSync(opened) ? { root: opened, isLoose: false } : { root, isLoose: true };
}

function readings(file: string, languageId: string): Request[] {
  if (isStylesheet(file)) return [{}];
  const byLanguage = STYLE_LANGUAGES.get(languageId);
  return [{ requireSyntax: true }, ...(byLanguage ? [byLanguage] : [])];
}
