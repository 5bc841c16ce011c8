// Which files a request names.
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../git/locate.js';
import { isOutside, relativePath } from '../files/paths.js';
import type { GlobOptions, LintRequest } from './workspace.js';

/** The files that are named outright, and those that only lie in a named folder and count if they are stylesheets. */
export interface Found {
  readonly named: string[];
  readonly inFolders: string[];
}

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
    else globs.push(path.sep === '/' ? input : input.replaceAll(path.sep, '/'));
  }
  return {
    files,
    folders,
    globs: globs.filter((glob) => glob[0] !== '!'),
    negated: globs.filter((glob) => glob[0] === '!').map((glob) => glob.slice(1)),
  };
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
  return globSync(patterns, { ...options, ignore, cwd, absolute: true, expandDirectories: false }).map((file) =>
    path.normalize(file),
  );
}

async function matcher(globs: string[], cwd: string): Promise<(file: string) => boolean> {
  if (!globs.length) return () => false;
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch(
    globs.map((glob) => (path.isAbsolute(glob) ? relativePath(cwd, glob) : glob)),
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
export async function projectFiles(project: Project, folder: string, request: LintRequest): Promise<string[]> {
  if (!project.git) return expand(['**'], folder, request);
  const { listFiles } = await import('../git/files.js');
  const files = (await listFiles(project.root, request.env ?? process.env)).map((file) =>
    path.join(project.root, file),
  );
  return folder === project.root ? files : files.filter((file) => !isOutside(relativePath(folder, file)));
}

/** Git also lists files that have been deleted but not yet committed. */
export const exists = (file: string): boolean => statOf(file)?.isDirectory() === false;

/** Tells how `files` names a path, which need not exist: outright, through a folder, or not at all. */
export async function naming(
  inputs: readonly string[],
  cwd: string,
): Promise<(file: string) => keyof Found | undefined> {
  const { files, folders, globs, negated } = classify(inputs, cwd);
  const literal = new Set([...files, ...globs.map((glob) => path.resolve(cwd, glob))]);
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
    if (literal.has(file) || matchesGlob(file)) return 'named';
    return onlyExcludes || folders.some((folder) => !isOutside(relativePath(folder, file))) ? 'inFolders' : undefined;
  };
}
