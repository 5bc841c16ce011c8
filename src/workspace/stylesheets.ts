import path from 'node:path';
import { overrideTest } from '../config/globs.js';
import type { Planning } from '../linter/contract.js';

const STYLESHEET = /\.(?:css|pcss|postcss|scss|less|vue|svelte|astro|html?)$/i;

/** Whether a file is linted without being named: a stylesheet, or a page or component that can hold styles. */
export const isStylesheet = (file: string): boolean => STYLESHEET.test(file);

/** Such as `*.tsx` or `src/*.{md,mdx}`. A glob for every file of a folder would take in its images too. */
const NAMES_A_TYPE = /^[^!].*\.[\w{(@][^/*]*$/;

/** As `isStylesheet`, but also for the files that a configuration gives a syntax, such as styled components. */
export function stylesheetTest({ globs, folder }: Planning['syntaxGlobs']): (file: string) => boolean {
  const hasSyntax = overrideTest(
    globs.filter((glob) => NAMES_A_TYPE.test(glob)),
    folder,
  );
  return (file) => isStylesheet(file) || hasSyntax(file);
}

/** The path from a folder to a file, with forward slashes on every platform. */
export function relativePath(folder: string, file: string): string {
  const inside = file.startsWith(folder) && file[folder.length] === path.sep;
  const relative = inside ? file.slice(folder.length + 1) : path.relative(folder, file);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

export const isOutside = (relative: string): boolean => /^\.\.(?:\/|$)/.test(relative) || path.isAbsolute(relative);
