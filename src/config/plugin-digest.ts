// Identifies the code of an installed plugin, so that a patched copy is not taken for the release.
import fs from 'node:fs';
import path from 'node:path';
import { crypto } from '../project-code/fingerprint.js';

/** Paths from `root`, with forward slashes. The package's own dependencies are left out. */
function scriptsIn(root: string, folder = ''): string[] {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = folder + entry.name;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : scriptsIn(root, `${name}/`);
    return /\.[cm]?js$/.test(name) ? name : [];
  });
}

/** The hash of all scripts of the package in `root`. */
export function digestOfPackage(root: string, read: (file: string) => Uint8Array | undefined): string {
  const hash = crypto().createHash('sha256');
  for (const name of scriptsIn(root).sort()) hash.update(`\0${name}\0`).update(read(path.join(root, name)) ?? '');
  return hash.digest('hex').slice(0, 16);
}
