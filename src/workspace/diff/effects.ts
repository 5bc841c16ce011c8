// What a change does beyond its own files: through reference files, Sass modules and the names that it defines.
import path from 'node:path';
import { ConfigError } from '../../core/errors.js';
import { isStylesheet } from '../../files/paths.js';
import type { Plan } from '../../linter/contract.js';
import type { CheckOptions } from '../check.js';
import type { Session } from '../session.js';
import { canDefineNames } from './names/kinds.js';
import { referenceVersions, referrers } from './references.js';
import { isSass, loadersOf, moduleTexts } from './sass-modules.js';
import { loadUnchanged } from './selection.js';
import type { FileVersions, Versions } from './versions.js';

type Surroundings = Pick<CheckOptions, 'references' | 'change'>;

export interface Effects {
  /** The files that did not change, but may have other problems now. */
  readonly dependants: readonly FileVersions[];
  /** What the files of today, and those of each commit of the base, see of the rest of the project. */
  readonly current: Surroundings;
  readonly bases: readonly Surroundings[];
}

export async function effectsOf(
  session: Session,
  versions: Versions,
  changed: readonly FileVersions[],
): Promise<Effects> {
  // An unsaved text is compared alone.
  const isAlone = session.request.code !== undefined;
  const referring = isAlone ? [] : await referrers(session, versions, changed);
  await planNearChange(session, versions, changed);
  const plans = session.knownPlans();
  const modules = plans.some((plan) => plan.readsPath) ? await versions.load(versions.touched.filter(isSass)) : [];
  const names = plans.some((plan) => plan.readsChange) ? await danglingNames(versions, changed, plans) : undefined;

  const paths = isAlone ? [] : [...referring, ...(await loadersOf(versions, modules)), ...(names?.users ?? [])];
  const dependants = paths.length ? await loadUnchanged(session, versions, changed, [...new Set(paths)]) : [];
  const references = await referenceVersions(session, versions, [...changed, ...dependants]);
  const onDisk = versions.place === 'workTree';
  return {
    dependants,
    current: {
      references: onDisk
        ? undefined
        : new Map([...moduleTexts(modules, (file) => file.current), ...references.current]),
      change: names?.current,
    },
    bases: references.bases.map((texts, side) => ({
      references: new Map([...moduleTexts(modules, (file) => file.bases[side]), ...texts]),
      change: names?.bases[side],
    })),
  };
}

/** A change may hold no stylesheet that is linted. Which rules are on is then asked of the stylesheets it might have. */
async function planNearChange(session: Session, versions: Versions, changed: readonly FileVersions[]): Promise<void> {
  const compared = new Set(changed.map((file) => file.path));
  const others = versions.altered.filter(
    (file) => !compared.has(file) && (isStylesheet(file) || canDefineNames(session.root, file)),
  );
  if (!others.length) return;
  const folders = [...new Set([session.cwd, ...others.map((file) => path.dirname(file))])];
  const samples = folders.flatMap((folder) => ['style.css', 'style.scss'].map((name) => path.join(folder, name)));
  // A configuration that the change has broken is reported elsewhere, and any other has no bearing on it.
  await session.plan(samples).catch((error: unknown) => {
    if (!(error instanceof ConfigError)) throw error;
  });
}

async function danglingNames(versions: Versions, changed: readonly FileVersions[], plans: readonly Plan[]) {
  const references = new Set(plans.flatMap((plan) => plan.references));
  return (await import('./names/dangling.js')).danglingNames(versions, changed, references);
}
