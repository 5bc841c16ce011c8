// Which files a request names.
import fs from 'node:fs';
import path from 'node:path';
import { realPath, spelledAsIn } from '../files/real-path.js';
import type { Project } from '../git/locate.js';
import { ancestry, isOutside, relativePath } from '../files/paths.js';
import type { GlobOptions, LintRequest } from './workspace.js';

/** The files that are named outright, and those that only lie in a named folder and count if they are stylesheets. */
export interface Found {
  readonly named: string[];
  readonly inFolders: string[];
}

const GLOB_SIGN = /[*?[{(!]/;

/** The request, with the files that it names spelled as the project spells them. */
export function withProjectPaths<R extends LintRequest>(request: R, root: string, cwd: string): R {
  const respell = (input: string) => {
    const given = path.resolve(cwd, input);
    const stored = spelledAsIn(root, given);
    return stored === given ? input : relativePath(cwd, stored) || '.';
  };
  const { files, codeFilename } = request;
  return { ...request, files: files?.map(respell), codeFilename: codeFilename && respell(codeFilename) };
}

/** The inputs that look like the name of a file, and name none. */
export const missingNames = (inputs: readonly string[], cwd: string): string[] =>
  inputs.filter((input) => !GLOB_SIGN.test(input) && !statOf(path.resolve(cwd, input)));

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false }) ?? fs.lstatSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A name that exists is taken literally, even with brackets in it; anything else is a glob. */
function classify(inputs: readonly string[], cwd: string) {
  const files: string[] = [];
  const folders: string[] = [];
  const globs: string[] = [];
  for (const input of inputs) {
    const target = path.resolve(cwd, input);
    const stats = statOf(target);
    if (stats) (stats.isDirectory() ? folders : files).push(target);
    else globs.push(path.sep === '/' ? input : withForwardSlashes(input));
  }
  return {
    files,
    folders,
    globs: globs.filter((glob) => glob[0] !== '!'),
    negated: globs.filter((glob) => glob[0] === '!').map((glob) => glob.slice(1)),
  };
}

/** On Windows a backslash separates folders, unless it escapes a bracket or another sign that globs use. */
function withForwardSlashes(glob: string): string {
  const escapes = glob.includes('/') ? /\\(?![()[\]{}!+@])/g : /\\/g;
  return glob.replace(escapes, '/');
}

/** Inside braces, picomatch has `**` match at least one folder. */
async function withoutBracedGlobstars(globs: string[]): Promise<string[]> {
  const isAffected = (glob: string) => /\*\*[,}]|[{,]\*\*/.test(glob);
  if (!globs.some(isAffected)) return globs;
  const { expand } = await import('brace-expansion');
  return globs.flatMap((glob) => (isAffected(glob) ? expand(glob) : glob));
}

async function expand(
  patterns: string[],
  cwd: string,
  request: LintRequest,
  options: GlobOptions = request.globbyOptions ?? {},
): Promise<string[]> {
  if (!patterns.length) return [];
  const { globSync } = await import('tinyglobby');
  const ignore = [...(options.ignore ?? []), ...(request.disableDefaultIgnores ? [] : ['**/node_modules/**'])];
  return globSync(options.braceExpansion === false ? patterns : await withoutBracedGlobstars(patterns), {
    ...options,
    ignore,
    cwd,
    absolute: true,
    expandDirectories: false,
  }).map((file) => (path.sep === '/' && !/\/[./]/.test(file) ? file : path.normalize(file)));
}

async function matcher(globs: string[], cwd: string): Promise<(file: string) => boolean> {
  if (!globs.length) return () => false;
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch(
    (await withoutBracedGlobstars(globs)).map((glob) => (path.isAbsolute(glob) ? relativePath(cwd, glob) : glob)),
    { dot: true },
  );
  return (file) => matches(relativePath(cwd, file));
}

/** The files on disk that `files` names. */
export async function findFiles(inputs: readonly string[], cwd: string, request: LintRequest): Promise<Found> {
  const { files, folders, globs, negated } = classify(inputs, cwd);
  const isExcluded = await matcher(
    negated.flatMap((glob) => [glob, `${glob}/**`]),
    cwd,
  );
  const named = [...files, ...(await expand(globs, cwd, request))];
  const inFolders = (await Promise.all(folders.map((folder) => expand(['**'], folder, request)))).flat();
  return { named: named.filter((file) => !isExcluded(file)), inFolders: inFolders.filter((file) => !isExcluded(file)) };
}

/** Every file under the folder that Git does not ignore; outside Git, every file that is not hidden. */
export async function projectFiles(
  project: Project,
  folder: string,
  request: LintRequest,
  notes: string[] = [],
): Promise<string[]> {
  if (!project.git) return expand(['**'], folder, request);
  const [{ listFiles }, { GitError }] = await Promise.all([import('../git/files.js'), import('../git/git.js')]);
  try {
    const names = await listFiles(project.root, request.env ?? process.env);
    const files = names.map((file) => path.join(project.root, file));
    return folder === project.root ? files : files.filter((file) => !isOutside(relativePath(folder, file)));
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const { IgnoreRules } = await import('../git/ignore-rules.js');
    notes.push(`Found the files without Git, by the .gitignore files alone. ${error.message.split('\n')[0]}`);
    return new IgnoreRules(project).filesIn(folder);
  }
}

/** A name that is not UTF-8 cannot be looked up. It counts, so that the run can say that the file was not checked. */
export const exists = (file: string): boolean => statOf(file)?.isDirectory() === false || file.includes('\uFFFD');

/** Tells how `files` names a path, which need not exist: outright, through a folder, or not at all. */
export async function naming(
  inputs: readonly string[],
  cwd: string,
  root: string,
): Promise<(file: string) => keyof Found | undefined> {
  const { files, folders, globs, negated } = classify(inputs, cwd);
  // Git knows a file only by the path that leads through no link.
  for (const paths of [files, folders])
    paths.push(...paths.map((each) => path.join(root, relativePath(realPath(root), realPath(each)))));
  const literal = new Set([...files, ...globs.map((glob) => path.resolve(cwd, glob))]);
  const [isNamedFile, isNamedFolder] = [sameAsAny(files), sameAsAny(folders)];
  const [matchesGlob, isExcluded] = await Promise.all([
    matcher(globs, cwd),
    matcher(
      negated.flatMap((glob) => [glob, `${glob}/**`]),
      cwd,
    ),
  ]);
  const onlyExcludes = negated.length === inputs.length;
  return (file) => {
    if (isExcluded(file)) return undefined;
    if (literal.has(file) || matchesGlob(file) || isNamedFile(file)) return 'named';
    const isInside = onlyExcludes || (folders.length > 0 && [...ancestry(file)].some(isNamedFolder));
    return isInside ? 'inFolders' : undefined;
  };
}

/**
 * Tests whether a path is one of the given ones. Where the file system ignores letter case or Unicode form, Git's index
 * may spell a name another way than the disk does.
 */
function sameAsAny(paths: readonly string[]): (file: string) => boolean {
  const folded = (file: string) => file.normalize().toLowerCase();
  const byName = new Map<string, string[]>();
  for (const each of paths) byName.set(folded(each), [...(byName.get(folded(each)) ?? []), each]);
  const isSame = (one?: fs.Stats, other?: fs.Stats) => !!one?.ino && one.ino === other?.ino && one.dev === other.dev;
  return (file) =>
    byName.size > 0 && !!byName.get(folded(file))?.some((each) => each === file || isSame(statOf(each), statOf(file)));
}
