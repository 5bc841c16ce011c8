// A daemon's folder is not its client's, yet configurations and plugins resolve paths against the current one.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';

type Methods = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** `exists` and `realpath` carry properties of their own, and are left out. */
const TAKE_A_PATH = 'access appendFile lstat mkdir open opendir readdir readFile readlink rm stat unlink writeFile';

/** Makes the thread behave as if it were in the folder. Only a whole process can really change its folder. */
export function enterFolder(folder: string): void {
  const isThere = process.cwd() === folder;
  process.cwd = () => folder;
  if (isThere) return;
  redirect(fs, 'existsSync');
  for (const name of TAKE_A_PATH.split(' ')) {
    redirect(fs, name);
    redirect(fs, `${name}Sync`);
    redirect(fs.promises, name);
  }
  syncBuiltinESMExports();
}

function redirect(owner: object, name: string): void {
  const original = (owner as Methods)[name];
  const absolute = (file: unknown) =>
    typeof file === 'string' && file && !path.isAbsolute(file) ? path.resolve(file) : file;
  (owner as Methods)[name] = (file, ...rest) => original?.call(owner, absolute(file), ...rest);
}
