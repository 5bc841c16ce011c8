// Finds the `referenceFiles` of a configuration.
import path from 'node:path';
import { ConfigError } from '../core/errors.js';
import type { Inputs } from '../project-code/inputs.js';
import type { Origin } from './layer.js';

/** The absolute paths that the globs match. The folders that were searched are noted, so that a new file is seen. */
export async function matchReferences(globs: readonly string[], origin: Origin, inputs: Inputs): Promise<string[]> {
  const { globSync, isDynamicPattern } = await import('tinyglobby');
  const { readdirSync } = await import('node:fs');
  const list = (folder: string, options: { withFileTypes: true }) => {
    inputs.files.add(path.resolve(folder));
    return readdirSync(folder, options);
  };
  const excluded = globs.filter((glob) => glob.startsWith('!'));
  const files = globs
    .filter((glob) => !excluded.includes(glob))
    .flatMap((glob) => {
      const literal = path.resolve(origin.folder, glob);
      if (inputs.kind(literal) === 'file') return literal;
      const options = { cwd: origin.folder, absolute: true, fs: { readdirSync: list as typeof readdirSync } };
      return isDynamicPattern(glob) ? globSync([glob, ...excluded], options).sort() : [];
    });
  if (!files.length)
    throw new ConfigError(`${origin.label}: no file matches "${globs.join('", "')}" in "referenceFiles"`);
  return files.map((file) => path.normalize(file));
}
