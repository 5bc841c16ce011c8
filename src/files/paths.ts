import path from 'node:path';

const STYLESHEET = /\.(?:css|pcss|postcss|scss|less|vue|svelte|astro|html?)$/i;

/** Whether a file is linted without being named: a stylesheet, or a page or component that can hold styles. */
export const isStylesheet = (file: string): boolean => STYLESHEET.test(file);

/** The folder, and each one above it. */
export function* ancestry(folder: string): Generator<string> {
  for (let parent = ''; parent !== folder; [parent, folder] = [folder, path.dirname(folder)]) yield folder;
}

/** The path from a folder to a file, with forward slashes on every platform. */
export function relativePath(folder: string, file: string): string {
  const inside = file.startsWith(folder) && file[folder.length] === path.sep;
  const relative = inside ? file.slice(folder.length + 1) : path.relative(folder, file);
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}

export const isOutside = (relative: string): boolean => /^\.\.(?:\/|$)/.test(relative) || path.isAbsolute(relative);
