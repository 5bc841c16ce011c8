// Which files a diff looks at.
import fs from 'node:fs';
import path from 'node:path';
import { HemlineError } from '../../core/errors.js';
import type { Session } from '../session.js';
import { isStylesheet } from '../../files/paths.js';
import type { FileVersions, Versions } from './versions.js';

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
export async function changedFiles(session: Session, versions: Versions, only?: string): Promise<FileVersions[]> {
  const touched = versions.touched.filter((file) => versions.mayDiffer(file));
  const wanted = only ? await unignored(session, [only]) : await selected(session, touched);
  await followRenames(session, versions, wanted);
  // The target of a link is compared under its own name.
  const isLink = (file: string) =>
    !only && !versions.staged && fs.existsSync(file) && fs.lstatSync(file).isSymbolicLink();
  const files = await versions.load(wanted.filter((file) => versions.mayDiffer(file) && !isLink(file)).sort());
  return files.filter((file) => only || versions.differs(file));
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
