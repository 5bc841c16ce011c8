// `diff --fix`: the fixes of the reported problems, and no others.
import fs from 'node:fs';
import { HemlineError, messageOf } from '../../core/errors.js';
import { fixUntilSettled } from '../../core/fix.js';
import type { Problem } from '../../core/problem.js';
import { isInMergeHook } from '../../git/base.js';
import { readObjects } from '../../git/objects.js';
import { restage, type Restaging } from '../../git/staging.js';
import { decode } from '../../files/encoding.js';
import { readBytes } from '../../files/read.js';
import { rewrite } from '../../files/rewrite.js';
import { relativePath } from '../../files/paths.js';
import type { Session } from '../session.js';
import { carryOver } from './carry-over.js';
import type { Comparer, ComparedFile } from './comparer.js';
import { versionOf, wholeText, type Versions } from './versions.js';

/** A file as its fixes leave it. */
interface Fixed extends ComparedFile {
  readonly before: ComparedFile;
  /** With its byte-order mark. */
  readonly text: string;
}

/** The files that were left as they are, by path. */
interface Unsaved {
  /** With the cause. */
  readonly failures: Map<string, string>;
  /** A fix overlaps an unstaged edit. */
  readonly blocked: Set<string>;
}

export interface Fixes {
  readonly fixed: ReadonlyMap<string, Fixed>;
  readonly failures: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

const IN_MERGE_HOOK =
  'Nothing was fixed, because Git would commit this merge without the fixes. Run "hemline diff --staged --fix", then "git commit"';

/** Without `saveTo`, nothing is written. */
export async function fixAll(
  session: Session,
  comparer: Comparer,
  files: readonly ComparedFile[],
  saveTo: Versions | undefined,
): Promise<Fixes | undefined> {
  const { dryRun } = session.request;
  // The configuration may ask for fixes, but a commit cannot take them.
  if (saveTo?.place === 'commit' && !dryRun) return undefined;
  const fixed = await workOutFixes(comparer, files, (await session.settings()).quiet);
  const unsaved: Unsaved = { failures: new Map(), blocked: new Set() };
  if (dryRun) for (const file of fixed) await session.addPatch(file.path, wholeText(file.before.current), file.text);
  else if (saveTo?.place === 'workTree')
    for (const file of fixed) attempt(file, unsaved, () => rewrite(file.path, originalOf(file), bytesOf(file)));
  else if (saveTo && fixed.length) {
    if (isInMergeHook(saveTo.git)) return { ...unsaved, fixed: new Map(), notes: [IN_MERGE_HOOK] };
    await saveStaged(saveTo, fixed, unsaved);
  }
  const saved = fixed.filter(({ path }) => !unsaved.failures.has(path) && !unsaved.blocked.has(path));
  const notes = [...unsaved.blocked].map(
    (file) =>
      `${relativePath(session.cwd, file)} was not fixed, because a fix overlaps an unstaged edit. Stage or undo that edit, and run again`,
  );
  return { failures: unsaved.failures, fixed: new Map(saved.map((file) => [file.path, file])), notes };
}

/** Each pass is compared with the base anew. */
async function workOutFixes(comparer: Comparer, files: readonly ComparedFile[], quiet = false): Promise<Fixed[]> {
  const fixable = (file: ComparedFile): Problem[] =>
    file.checked.outcome.problems.filter((problem, i) => {
      const verdict = file.verdicts[i];
      const isShown = !quiet || problem.severity === 'error';
      return problem.edits && isShown && verdict && comparer.isReported(file, problem, verdict);
    });

  const fixed: Fixed[] = [];
  for (const before of files.filter((file) => fixable(file).length)) {
    const source = wholeText(before.current);
    const check = async (text: string) => {
      const file = text === source ? before : await comparer.compareAgain(before, versionOf(text));
      return { file, problems: file.checked.outcome.problems };
    };
    const { text, result } = await fixUntilSettled(source, check, ({ file }) => fixable(file));
    if (text !== source) fixed.push({ ...result.file, before, text });
  }
  return fixed;
}

const originalOf = ({ before }: Fixed) => before.checked.bytes();
const bytesOf = (file: Fixed) => decode(originalOf(file)).encode(file.text);

function attempt({ path }: Fixed, { failures }: Unsaved, action: () => void): void {
  try {
    action();
  } catch (error) {
    failures.set(path, messageOf(error));
  }
}

/** The work tree goes first, because that can be undone if Git will not write the index. */
async function saveStaged(versions: Versions, fixed: readonly Fixed[], unsaved: Unsaved): Promise<void> {
  const paths = fixed.map(({ path }) => path).filter((path) => !versions.changeOf(path));
  const names = paths.map((path) => `:0:${relativePath(versions.git.root, path)}`);
  const untouched = new Map((await readObjects(versions.git, names)).map((blob, i) => [paths[i], blob?.id]));
  const written: (Restaging & { file: Fixed; undo: () => void })[] = [];
  for (const file of fixed) {
    attempt(file, unsaved, () => {
      if (file.path.includes('\uFFFD')) throw new HemlineError('its name is not UTF-8');
      const expected = versions.changeOf(file.path)?.after ?? untouched.get(file.path) ?? '';
      const restaging = { path: file.path, expected, original: originalOf(file), bytes: bytesOf(file) };
      const undo = fixWorkTree(file);
      if (undo) written.push({ ...restaging, file, undo });
      else unsaved.blocked.add(file.path);
    });
  }
  try {
    if (written.length) await restage(versions.git, versions.folders, written);
  } catch (error) {
    for (const { file, undo } of written) {
      unsaved.failures.set(file.path, messageOf(error));
      attempt(file, unsaved, undo);
    }
  }
}

/** Makes the staged text's fixes in the work tree too, and returns the way back; nothing if they cannot be made. */
function fixWorkTree({ path, before, text }: Fixed): (() => void) | undefined {
  if (!fs.existsSync(path)) return () => undefined;
  const bytes = readBytes(path);
  const workTree = decode(bytes);
  const merged = carryOver(wholeText(before.current), text, workTree.text);
  if (merged === undefined) return undefined;
  const changed = workTree.encode(merged);
  rewrite(path, bytes, changed);
  return () => rewrite(path, changed, bytes);
}
