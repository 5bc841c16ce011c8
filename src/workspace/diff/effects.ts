// What a change does beyond its own files: through reference files, Sass modules and the names that it defines.
import path from 'node:path';
import { isStylesheet } from '../../files/paths.js';
import type { CheckOptions } from '../check.js';
import type { Session } from '../session.js';
import { usedAcrossFiles } from './configs.js';
import { canDefineNames } from './names/kinds.js';
import { keepsDefinitions, referenceVersions, referrers } from './references.js';
import { changesInterface, isSass, loadersOf, moduleTexts } from './sass-modules.js';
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
  const reach = await reachOf(session, versions, changed, isAlone);
  const referring = reach.references ? await referrers(session, versions) : [];
  const modules = reach.modules ? await versions.load(versions.touched.filter(isSass)) : [];
  const names = reach.names ? await danglingNames(session, versions, changed) : undefined;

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

/** The ways in which files may depend on the change. Most changes are spared a look at the other configurations. */
async function reachOf(session: Session, versions: Versions, changed: readonly FileVersions[], isAlone: boolean) {
  const plans = session.knownPlans();
  const harmless = new Set(
    changed.filter((file) => keepsDefinitions(file) && !changesInterface(file)).map((file) => file.path),
  );
  const { altered } = versions;
  const candidates = altered.filter(
    (file) => !harmless.has(file) && (isStylesheet(file) || canDefineNames(session.root, file)),
  );
  const used = candidates.length && !isAlone ? await usedAcrossFiles(session, versions) : new Set<string>();
  const references = new Set(plans.flatMap((plan) => plan.references));
  return {
    references:
      !isAlone &&
      (altered.some((file) => references.has(file)) || (used.has('referenceFiles') && candidates.some(isStylesheet))),
    modules: used.has('scss/no-unused-use') || plans.some((plan) => plan.readsPath),
    names: used.has('no-dangling-references') || plans.some((plan) => plan.readsChange),
  };
}

async function danglingNames(session: Session, versions: Versions, changed: readonly FileVersions[]) {
  // A change of scripts alone has no plan yet that names the reference files.
  if (!changed.length) await session.plan([path.join(session.cwd, 'style.css')]);
  const references = new Set(session.knownPlans().flatMap((plan) => plan.references));
  return (await import('./names/dangling.js')).danglingNames(versions, changed, references);
}
