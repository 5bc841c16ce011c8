// `referenceFiles` in a diff: each side is linted with its own version of them, and a change to one can cause problems
// in files that the change does not touch.
import type { CheckOptions, Session } from '../session.js';
import { isStylesheet } from '../stylesheets.js';
import { selected } from './selection.js';
import type { FileVersions, Version, Versions } from './versions.js';

type Overrides = CheckOptions['references'];

export interface ReferenceVersions {
  readonly current: Overrides;
  readonly bases: readonly Overrides[];
}

/** The versions of the files' references, where they may not be those on disk. */
export async function referenceVersions(
  session: Session,
  versions: Versions,
  paths: readonly string[],
): Promise<ReferenceVersions> {
  const references = await versions.load(
    [...(await referencesOf(session, paths))].filter((file) => versions.changeOf(file)),
  );
  const overrides = (pick: (file: FileVersions) => Version | undefined): Overrides =>
    new Map(references.map((file) => [file.path, pick(file)?.content ?? null]));
  return {
    current: versions.staged ? overrides(({ current }) => current) : undefined,
    bases: Array.from({ length: versions.sides }, (_, side) => overrides(({ bases }) => bases[side])),
  };
}

/** The files that did not change, but have a reference that did. */
export async function dependants(
  session: Session,
  versions: Versions,
  changed: readonly FileVersions[],
): Promise<FileVersions[]> {
  const altered = new Set(
    versions.touched.filter((file) => {
      const change = versions.changeOf(file);
      return change?.before.some((id) => id !== change.after);
    }),
  );
  if (!(await mayHoldReference(session, altered, changed))) return [];

  const all = await session.allFiles();
  const plans = await session.plan(all);
  const affected = new Set([...new Set(plans)].filter((plan) => plan?.references.some((file) => altered.has(file))));
  const paths = all.filter((file, i) => affected.has(plans[i] ?? null));
  const compared = new Set(changed.map(({ path }) => path));
  const others = paths.filter((file) => !compared.has(file));
  return (await versions.load((await selected(session, others)).sort())).filter(({ current }) => current);
}

/** Any configuration anywhere may name a reference, but looking at them all takes time that most changes can be spared. */
async function mayHoldReference(
  session: Session,
  altered: ReadonlySet<string>,
  changed: readonly FileVersions[],
): Promise<boolean> {
  const known = await referencesOf(
    session,
    changed.map(({ path }) => path),
  );
  const harmless = new Set(changed.filter(keepsDefinitions).map(({ path }) => path));
  return [...altered].some((file) => known.has(file) || (isStylesheet(file) && !harmless.has(file)));
}

/** What rules look up in other files: custom properties, their registered syntax, and the names that at-rules define. */
const DEFINITION = /(?<![\w-])--[^\s:;(){},]+(?=\s*:)|\bsyntax\s*:[^;}]*|@[^;{}]*|\/\*/gi;

function keepsDefinitions({ current, bases }: FileVersions): boolean {
  const definitionsOf = (version?: Version) => version?.text.match(DEFINITION)?.join('\n') ?? '';
  const now = definitionsOf(current);
  return bases.every((base) => definitionsOf(base) === now);
}

async function referencesOf(session: Session, paths: readonly string[]): Promise<Set<string>> {
  return new Set([...new Set(await session.plan(paths))].flatMap((plan) => plan?.references ?? []));
}
