// The files that plugins read besides the stylesheet, as far as they can be told without running the plugins.
import path from 'node:path';
import { digest } from './fingerprint.js';
import type { Inputs } from './inputs.js';
import { ancestry } from '../files/paths.js';

const withExtensions = (stem: string, extensions: string) => extensions.split(' ').map((each) => `${stem}.${each}`);

/** The settings files of the tools that popular plugins wrap. Kept by hand, as neither tool exports its list. */
const TOOL_FILES: Readonly<Record<string, readonly string[]>> = {
  prettier: [
    '.editorconfig',
    '.prettierignore',
    '.prettierrc',
    ...withExtensions('.prettierrc', 'json json5 yaml yml toml js cjs mjs ts'),
    ...withExtensions('prettier.config', 'js cjs mjs ts'),
    'package.json',
  ],
  browserslist: ['.browserslistrc', 'browserslist', 'package.json'],
};

/** The settings, in `folder` and above, of each tool that `isUsed`. */
export function toolFiles(folder: string, isUsed: (tool: string) => boolean): string[] {
  const names = Object.entries(TOOL_FILES).flatMap(([tool, files]) => (isUsed(tool) ? files : []));
  return [...ancestry(folder)].flatMap((above) => names.map((name) => path.join(above, name)));
}

/** The files that a rule's options name, as in `importFrom: ["tokens.css"]`. */
export function filesNamedIn(setting: unknown, cwd: string, depth = 4): string[] {
  if (typeof setting === 'string')
    return /^[^*\n]+\.(?:s?css|less|json|ya?ml|[cm]?[jt]s)$/.test(setting) ? [path.resolve(cwd, setting)] : [];
  if (typeof setting !== 'object' || setting === null || !depth) return [];
  return Object.values(setting).flatMap((each) => filesNamedIn(each, cwd, depth - 1));
}

export const hashesOf = (files: readonly string[], inputs: Inputs): string[] =>
  files.flatMap((file) => {
    const bytes = inputs.read(file);
    return bytes ? digest(bytes) : [];
  });
