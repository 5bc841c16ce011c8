import { LATEST_STYLELINT, OLDEST_STYLELINT } from '../core/stylelint-versions.js';
import type { Locator } from '../project-code/locate.js';

/** The major version of the Stylelint that is installed for the first of these folders that has one; else the latest. */
export function installedStylelint(locator: Locator, folders: readonly string[]): number {
  for (const folder of folders) {
    const manifest = locator.package('stylelint', folder)?.manifest;
    // Hemline's own package of that name says nothing of what the project was written for.
    const major = manifest?.peerDependencies?.hemline ? NaN : parseInt(manifest?.version ?? '');
    if (major) return Math.min(Math.max(major, OLDEST_STYLELINT), LATEST_STYLELINT);
  }
  return LATEST_STYLELINT;
}
