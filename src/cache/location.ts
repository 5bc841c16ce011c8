import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Project } from '../git/locate.js';

const FILE_NAME = 'cache.sqlite';

/** The database of a project. `location` is a file, or a folder if it is one or ends in a separator. */
export function cacheFile(project: Project, cwd: string, location: string | undefined): string {
  if (location === undefined) return path.join(defaultFolder(project), FILE_NAME);
  const target = path.resolve(cwd, location);
  const isFolder = /[\\/]$/.test(location) || (fs.existsSync(target) && fs.statSync(target).isDirectory());
  return isFolder ? path.join(target, FILE_NAME) : target;
}

function defaultFolder({ root, git }: Project): string {
  if (git) return path.join(git.commonFolder, 'hemline');
  return path.join(userCacheFolder(), 'hemline', createHash('sha1').update(root).digest('hex').slice(0, 16));
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(os.homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
