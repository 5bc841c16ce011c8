// `referenceFiles` in a diff: each side is linted with its own version of them, and a change to one can cause problems
// in files that the change does not touch.
import fs from 'node:fs';
import path from 'node:path';
import type { Session } from '../session.js';
import type { FileVersions, Version, Versions } from './versions.js';

type Overrides = ReadonlyMap<string, string | null>;

export interface ReferenceVersions {
  readonly current: Overrides;
  readonly bases: readonly Overrides[];
}

/** The versions of the files' references that the change touches. */
export async function referenceVersions(
  session: Session,
  versions: Versions,
  files: readonly FileVersions[],
): Promise<ReferenceVersions> {
  const referenceOf = referenceFinder(await referencesOf(session, files));
  const touched = versions.touched.filter(referenceOf);
  const parts = await versions.load([...new Set([...touched.flatMap((file) => referenceOf(file) ?? []), ...touched])]);
  const overrides = (pick: (file: FileVersions) => Version | undefined): Overrides => {
    const texts = new Map<string, string | null>();
    for (const part of parts) {
      const reference = referenceOf(part.path) ?? part.path;
      const present = [texts.get(reference), pick(part)?.text].filter((text) => typeof text === 'string');
      texts.set(reference, present.length ? present.join('\n') : null);
    }
    return texts;
  };
  return {
    current: overrides(({ current }) => current),
    bases: Array.from({ length: versions.sides }, (_, side) => overrides(({ bases }) => bases[side])),
  };
}

/**
 * Finds the reference that a file's text belongs to: as a rule, itself. The globs are matched on disk, so they miss a
 * deleted file. It counts if it lay beside a reference of its kind, and its text then goes with that one's.
 */
function referenceFinder(references: Iterable<string>): (file: string) => string | undefined {
  const kindOf = (file: string) => path.join(path.dirname(file), `*${path.extname(file)}`);
  const all = new Set(references);
  const byKind = new Map([...all].map((file) => [kindOf(file), file]));
  return (file) => {
    const neighbor = all.has(file) ? file : byKind.get(kindOf(file));
    return neighbor && (neighbor === file || !fs.existsSync(file)) ? neighbor : undefined;
  };
}

/** The files that have a reference which changed. It looks at every file of the project. */
export async function referrers(session: Session, versions: Versions): Promise<string[]> {
  const { altered } = versions;
  const all = await session.allFiles();
  const plans = await session.plan(all);
  const affected = new Set(
    [...new Set(plans)].filter((plan) => plan && altered.some(referenceFinder(plan.references))),
  );
  return all.filter((_, i) => affected.has(plans[i] ?? null));
}

/** What rules look up in other files: custom properties and their registrations, and the names that at-rules define. */
const DEFINITION =
  /(?<![\w-])(?:--[^\s:;(){},]+|syntax|initial-value|inherits)\s*:(?:"[^"]*"|'[^']*'|\{[^}]*\}|[^;}])*|@[^;{}]*|\/\*/gi;

export function keepsDefinitions({ current, bases }: FileVersions): boolean {
  const definitionsOf = (version?: Version) => version?.text.match(DEFINITION)?.join('\n') ?? '';
  const now = definitionsOf(current);
  return bases.every((base) => definitionsOf(base) === now);
}

async function referencesOf(session: Session, files: readonly FileVersions[]): Promise<Set<string>> {
  const plans = await session.plan(files.map((file) => file.path));
  return new Set([...new Set(plans)].flatMap((plan) => plan?.references ?? []));
}
