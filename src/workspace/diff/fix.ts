// `diff --fix`: the fixes of the reported problems, and no others.
import fs from 'node:fs';
import { messageOf } from '../../core/errors.js';
import { fixUntilSettled } from '../../core/fix.js';
import type { Problem } from '../../core/problem.js';
import type { Git } from '../../git/git.js';
import { restage, type Restaging } from '../../git/staging.js';
import { decode } from '../../files/encoding.js';
import { readBytes } from '../../files/read.js';
import { rewrite } from '../../files/rewrite.js';
import { carryOver } from './carry-over.js';
import type { Judge, Judged } from './judge.js';
import { versionOf, wholeText, type Versions } from './versions.js';

/** A file as its fixes leave it. */
interface Fixed extends Judged {
  readonly before: Judged;
  /** With its byte-order mark. */
  readonly text: string;
}

/** The files that were left as they are, by path. */
interface Unsaved {
  /** With the cause. */
  readonly failures: Map<string, string>;
  /** A fix meets an unstaged edit. */
  readonly blocked: Set<string>;
}

export interface Fixes extends Unsaved {
  readonly fixed: ReadonlyMap<string, Fixed>;
}

export async function fixAll(
  judge: Judge,
  files: readonly Judged[],
  { quiet, saveTo }: { quiet?: boolean; saveTo?: Versions },
): Promise<Fixes> {
  const fixed = await workOutFixes(judge, files, quiet);
  const unsaved: Unsaved = { failures: new Map(), blocked: new Set() };
  if (saveTo?.staged) await saveStaged(saveTo.git, fixed, unsaved);
  else if (saveTo)
    for (const file of fixed) attempt(file, unsaved, () => rewrite(file.path, originalOf(file), bytesOf(file)));
  const saved = fixed.filter(({ path }) => !unsaved.failures.has(path) && !unsaved.blocked.has(path));
  return { ...unsaved, fixed: new Map(saved.map((file) => [file.path, file])) };
}

/** Each pass is compared with the base anew. */
async function workOutFixes(judge: Judge, files: readonly Judged[], quiet = false): Promise<Fixed[]> {
  const fixable = (file: Judged): Problem[] =>
    file.checked.outcome.problems.filter((problem, i) => {
      const verdict = file.verdicts[i];
      const isShown = !quiet || problem.severity === 'error';
      return problem.edits && isShown && verdict && judge.isReported(file, problem, verdict);
    });

  const fixed: Fixed[] = [];
  for (const before of files.filter((file) => fixable(file).length)) {
    const source = wholeText(before.current);
    const check = async (text: string) => {
      const [file = before] = text === source ? [] : await judge.judge([{ ...before, current: versionOf(text) }]);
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
async function saveStaged(git: Git, fixed: readonly Fixed[], unsaved: Unsaved): Promise<void> {
  const written: (Restaging & { file: Fixed; undo: () => void })[] = [];
  for (const file of fixed) {
    attempt(file, unsaved, () => {
      const restaging = { path: file.path, expected: originalOf(file), bytes: bytesOf(file) };
      const undo = fixWorkTree(file);
      if (undo) written.push({ ...restaging, file, undo });
      else unsaved.blocked.add(file.path);
    });
  }
  try {
    if (written.length) await restage(git, written);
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
