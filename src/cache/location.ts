import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { homeFolder } from '../config/search.js';
import type { Project } from '../git/locate.js';
import { attempt } from '../project-code/inputs.js';
import { lazy } from '../syntax/memo.js';

const FILE_NAME = 'cache.sqlite';

/** The database of a project. `location` is a file, or a folder if it is one or ends in a separator. */
export function cacheFile(project: Project, cwd: string, location: string | undefined): string {
  if (location === undefined) return path.join(defaultFolder(project), FILE_NAME);
  const target = path.resolve(cwd, location);
  const isFolder = /[\\/]$/.test(location) || (fs.existsSync(target) && fs.statSync(target).isDirectory());
  return isFolder ? path.join(target, FILE_NAME) : target;
}

/** Whoever clears a cache of the project writes this file, so that a daemon starts new workers too. */
export const clearedMarker = (project: Project): string => path.join(defaultFolder(project), 'cleared');

function defaultFolder({ root, git }: Project): string {
  if (git) return path.join(git.commonFolder, 'hemline');
  return path.join(userCacheFolder(), 'hemline', createHash('sha1').update(root).digest('hex').slice(0, 16));
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  const home = homeFolder();
  if (!home) return temporaryFolder();
  return path.join(home, process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** For a user without a home. If someone else has taken the usual name, the cache serves only this process. */
const temporaryFolder = lazy((): string => {
  const uid = process.getuid?.();
  const folder = path.join(os.tmpdir(), `hemline-cache-${uid ?? 'user'}`);
  attempt(() => fs.mkdirSync(folder, { mode: 0o700 }));
  const stats = attempt(() => fs.lstatSync(folder));
  const isOwn = !stats || (stats.isDirectory() && (uid === undefined || stats.uid === uid));
  return isOwn ? folder : fs.mkdtempSync(`${folder}-`);
});
