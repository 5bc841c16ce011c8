// Writes the version of Stylelint into the configurations in use, so that Hemline follows it once it is uninstalled.
import fs from 'node:fs';
import path from 'node:path';
import { ConfigSearch } from '../config/search.js';
import { isOutside, relativePath } from '../files/paths.js';
import { Inputs } from '../project-code/inputs.js';
import { isInstalled } from '../project-code/locate.js';
import { versionInConfig } from './linters.js';
import { TextFile } from './text-file.js';
import { withVersion } from './version-setting.js';

/** The files that configure these sources. `configFile` is what `--config` names, which may be a package. */
export function configsOf(sources: readonly string[], configFile: string | undefined, cwd: string): string[] {
  if (configFile === undefined) {
    const search = new ConfigSearch(new Inputs());
    return [...new Set(sources.flatMap((source) => search.nearestTo(source) ?? []))];
  }
  const file = path.resolve(cwd, configFile);
  return [fs.existsSync(file) ? file : configFile];
}

/** `refused` leaves the file as it was: it is not the project's, or it has no place for the setting. */
export function recordVersion(config: string, version: number, root: string): 'written' | 'present' | 'refused' {
  if (!path.isAbsolute(config)) return 'refused';
  const folder = path.dirname(config);
  if (versionInConfig(config, folder) !== undefined) return 'present';
  const inRoot = relativePath(root, config);
  if (isOutside(inRoot) || isInstalled(`/${inRoot}`)) return 'refused';
  const file = new TextFile(config);
  const changed = withVersion(config, file.text, version);
  if (changed === undefined) return 'refused';
  file.write(changed);
  if (versionInConfig(config, folder) === version) return 'written';
  file.write(file.text);
  return 'refused';
}
