// Which files a diff looks at.
import fs from 'node:fs';
import path from 'node:path';
import { HemlineError } from '../../core/errors.js';
import type { Session } from '../session.js';
import { isStylesheet } from '../../files/paths.js';
import { listIndex } from '../../git/files.js';
import { plural } from '../../report/wording.js';
import { isMinified } from '../minified.js';
import type { FileVersions, Version, Versions } from './versions.js';

/** The paths that the request names and nothing ignores. */
export async function selected(session: Session, paths: readonly string[]): Promise<string[]> {
  const selects = await session.selects(paths);
  return unignored(
    session,
    paths.filter((_, i) => selects[i]),
  );
}

async function unignored(session: Session, paths: readonly string[]): Promise<string[]> {
  const plans = await session.plan(paths);
  return paths.filter((_, i) => plans[i]);
}

/** The changed and deleted stylesheets, in order. `only` narrows them to one. */
export async function changedFiles(
  session: Session,
  versions: Versions,
  notes: string[],
  only?: string,
): Promise<FileVersions[]> {
  const touched = versions.touched.filter((file) => versions.mayDiffer(file));
  const found = only ? await unignored(session, [only]) : await selected(session, touched);
  const wanted = only || session.request.files?.length ? found : found.filter((file) => !isMinified(file));
  const skipped = found.length - wanted.length;
  if (skipped) notes.push(`Skipped ${plural(skipped, 'minified file')}. To lint one, name it`);
  await followRenames(session, versions, wanted);
  const differing = wanted.filter((file) => versions.mayDiffer(file) && (only || !isLink(versions, file)));
  const [first] = differing.sort();
  if (first) session.expect(first);
  return (await versions.load(differing)).filter((file) => only || versions.differs(file));
}

/** The target of a link is compared under its own name. */
const isLink = ({ place }: Versions, file: string): boolean =>
  place === 'workTree' && fs.existsSync(file) && fs.lstatSync(file).isSymbolicLink();

/** The changed stylesheets beside `compared` that hold one of the lines, in any version and however it is spaced. */
export async function otherChangedFiles(
  session: Session,
  versions: Versions,
  compared: readonly FileVersions[],
  lines: () => string[],
): Promise<FileVersions[]> {
  const { files, shard, code } = session.request;
  if (!files?.length && !shard && code === undefined) return [];
  const known = new Set(compared.map((file) => file.path));
  const extensions = new Set(compared.map((file) => path.extname(file.path)));
  const paths = versions.touched
    .filter((file) => !known.has(file) && (isStylesheet(file) || extensions.has(path.extname(file))))
    .filter((file) => versions.mayDiffer(file) && !isLink(versions, file) && !isMinified(file));
  if (!paths.length) return [];

  const bare = (text: string) => text.replace(/[ \t\r"';{]+/g, '').toLowerCase();
  const wanted = new Set(lines().map(bare));
  const holdsLine = (version?: Version) =>
    bare(version?.text ?? '')
      .split('\n')
      .some((line) => wanted.has(line));
  const others = (await versions.load(paths)).filter(({ current, bases }) => [current, ...bases].some(holdsLine));
  const plans = await session.plan(others.map((file) => file.path));
  return others.filter((_, i) => plans[i]);
}

/** Those of the paths that the request names, and whose files take no part in the change itself. */
export async function loadUnchanged(
  session: Session,
  versions: Versions,
  changed: readonly FileVersions[],
  paths: readonly string[],
): Promise<FileVersions[]> {
  const compared = new Set(changed.map((file) => file.path));
  // Every shard must share out the same list, though each compares only some of the changed files.
  const isCompared = (file: string) => (session.request.shard ? versions.mayDiffer(file) : compared.has(file));
  const index = versions.place !== 'workTree' && paths.length ? new Set(await listIndex(versions.git)) : undefined;
  const others = paths.filter((file) => !isCompared(file) && (!index || index.has(file) || versions.changeOf(file)));
  return (await versions.load((await selected(session, others)).sort())).filter(({ current }) => current);
}

/** An old name counts even if the request does not name it, but not if it was ignored: such code is new to the linter. */
async function followRenames(session: Session, versions: Versions, wanted: readonly string[]): Promise<void> {
  const extensions = new Set(wanted.map((file) => path.extname(file)));
  const deleted: string[] = [];
  const added: string[] = [];
  for (const file of versions.touched) {
    const change = versions.changeOf(file);
    if (!change || !(isStylesheet(file) || extensions.has(path.extname(file)))) continue;
    if (!change.after) deleted.push(file);
    else if (change.before.includes(undefined)) added.push(file);
  }
  if (!deleted.length || !added.length) return;
  await versions.followRenames(await unignored(session, deleted), await unignored(session, added));
}

/** A mistyped path, or a branch given as one, would otherwise pass as a change without problems. */
export function checkNamesExist({ cwd, request: { files = [] } }: Session, touched: readonly string[]): void {
  for (const name of files) {
    const target = path.resolve(cwd, name);
    if (/[*?[{(!]/.test(name) || fs.existsSync(target)) continue;
    if (touched.some((file) => file === target || file.startsWith(target + path.sep))) continue;
    throw new HemlineError(`No file matches "${name}". To compare with a branch or commit, give it to --base`);
  }
}
