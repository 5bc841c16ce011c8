// The facts for `no-dangling-references`: which names a change leaves without a definition, and who uses them.
import type { ChangeFacts, DanglingName } from '../../../core/rule.js';
import { relativePath } from '../../../files/paths.js';
import type { FileVersions, Version, Versions } from '../versions.js';
import { ProjectNames } from './project.js';
import { Names } from './scan.js';
import { isGeneratedStep, similarName } from './similar.js';

export interface Dangling {
  readonly current: ChangeFacts;
  /** For each commit of the base: the names that were undefined there too. */
  readonly bases: readonly (ChangeFacts | undefined)[];
  /** The files that use a name whose definition was removed. */
  readonly users: readonly string[];
}

/** Each suggestion searches all names. */
const MAX_SUGGESTIONS = 200;

interface ScannedFile {
  readonly current: Names;
  readonly bases: readonly Names[];
  readonly isCompared: boolean;
}

/** `compared` are the changed files that are linted. Gives nothing if no name dangles. */
export async function danglingNames(
  versions: Versions,
  compared: readonly FileVersions[],
  references: ReadonlySet<string>,
): Promise<Dangling | undefined> {
  const project = new ProjectNames(versions, references);
  const changed = await scanChange(versions, compared, project.counts);
  const removed = Array.from({ length: versions.sides }, (_, side) =>
    lostDefinitions(changed, side, versions.git.root),
  );
  const kept = new Set(changed.flatMap(({ current }) => [...current.definitions().keys()]));
  const newlyUsed = new Set(changed.flatMap(newUses));
  const touched = [...new Set([...removed.flatMap((each) => [...each.keys()]), ...newlyUsed])].filter(
    (name) => !kept.has(name),
  );
  if (!touched.length) return undefined;

  const files = await project.filesWith(touched);
  const used = new Set(files.flatMap((file) => [...file.uses().keys()]));
  const missing = await project.undefinedAmong(touched.filter((name) => used.has(name)).sort(), files);
  if (!missing.length) return undefined;

  const { defined, own } = await project.index();
  const undefinedNames = own.filter((name) => !defined.has(name));
  const dangling = missing.flatMap((name, i): DanglingName[] => {
    const removedFrom = removed.map((each) => each.get(name)).find(Boolean);
    if (!removedFrom && isGeneratedStep(name, undefinedNames)) return [];
    const suggestion = i < MAX_SUGGESTIONS || !removedFrom ? similarName(name, defined) : undefined;
    return removedFrom || suggestion ? [{ name, removedFrom, suggestion }] : [];
  });
  if (!dangling.length) return undefined;

  const names = new Set(dangling.map(({ name }) => name));
  const outer = [...new Set(files.flatMap((file) => file.fallingBackOn(names)))].sort();
  const fallingBack = outer.length ? await project.undefinedAmong(outer, await project.filesWith(outer)) : [];
  const lost = dangling.filter(({ removedFrom }) => removedFrom);
  return {
    current: { dangling, fallingBack },
    bases: removed.map((gone) => {
      const earlier = dangling.filter(({ name }) => !gone.has(name));
      return earlier.length
        ? { dangling: earlier, fallingBack: fallingBack.filter((name) => !gone.has(name)) }
        : undefined;
    }),
    users: files.filter((file) => lost.some(({ name }) => file.uses().has(name))).map(({ path }) => path),
  };
}

async function scanChange(
  versions: Versions,
  compared: readonly FileVersions[],
  counts: (file: string) => boolean,
): Promise<ScannedFile[]> {
  const known = new Set(compared.map(({ path }) => path));
  const others = await versions.load(versions.altered.filter((path) => !known.has(path) && counts(path)));
  return [...compared.filter(({ path }) => counts(path)), ...others].map(({ path, current, bases }) => {
    const scan = (version?: Version) => new Names(version?.formerPath ?? path, version?.text ?? '');
    return { current: scan(current), bases: bases.map(scan), isCompared: known.has(path) };
  });
}

/** Where one commit of the base defines each name that its file no longer does, as `path:line`. */
function lostDefinitions(changed: readonly ScannedFile[], side: number, root: string): Map<string, string> {
  const places = new Map<string, string>();
  for (const { current, bases } of changed) {
    const base = bases[side] as Names;
    for (const name of base.definitions().keys())
      if (!places.has(name) && !current.definitions().has(name))
        places.set(name, `${relativePath(root, base.path)}:${base.lineOf(name)}`);
  }
  return places;
}

function newUses({ current, bases, isCompared }: ScannedFile): string[] {
  if (!isCompared) return [];
  return [...current.uses()]
    .filter(([name, count]) => bases.every((base) => count > (base.uses().get(name) ?? 0)))
    .map(([name]) => name);
}
