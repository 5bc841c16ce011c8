// Runs TypeScript from src/ in a build script.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = path.join(import.meta.dirname, '..');

/** Gives the exports of a module with this text, whose imports start at the repository's root. */
export async function importSource(contents) {
  const outfile = path.join(root, 'dist', `source-${process.pid}.mjs`);
  const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external', logLevel: 'warning' };
  await build({ ...options, stdin: { contents, resolveDir: root }, outfile });
  return import(pathToFileURL(outfile)).finally(() => fs.rmSync(outfile));
}
