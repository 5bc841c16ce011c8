// `diff --fix`: the fixes of the reported problems, and no others.
import fs from 'node:fs';
import { HemlineError, messageOf } from '../../core/errors.js';
import { fixUntilSettled } from '../../core/fix.js';
import type { Problem } from '../../core/problem.js';
import { restage } from '../../git/staging.js';
import { decode } from '../encoding.js';
import { readBytes } from '../read.js';
import { rewrite } from '../rewrite.js';
import { carryOver } from './carry-over.js';
import type { Judge, Judged } from './judge.js';
import { versionOf, wholeText, type Versions } from './versions.js';

/** A file as its fixes leave it. */
interface Fixed extends Judged {
  readonly before: Judged;
  /** With its byte-order mark. */
  readonly text: string;
}

/** Both by path. */
export interface Fixes {
  readonly fixed: ReadonlyMap<string, Fixed>;
  /** Why a file was left as it is. */
  readonly refusals: ReadonlyMap<string, string>;
}

export async function fixAll(
  judge: Judge,
  files: readonly Judged[],
  options: { quiet?: boolean; saveTo?: Versions },
): Promise<Fixes> {
  const fixed = await workOutFixes(judge, files, options.quiet);
  const refusals = options.saveTo ? await saveFixes(options.saveTo, fixed) : new Map<string, string>();
  return { fixed: new Map(fixed.filter(({ path }) => !refusals.has(path)).map((file) => [file.path, file])), refusals };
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

/** Writes the fixes, and gives the cause for each path that was left as it is. */
async function saveFixes(versions: Versions, fixed: readonly Fixed[]): Promise<Map<string, string>> {
  const refusals = new Map<string, string>();
  const attempt = <T>({ path }: Fixed, action: () => T): T[] => {
    try {
      return [action()];
    } catch (error) {
      refusals.set(path, messageOf(error));
      return [];
    }
  };
  const bytesOf = ({ before, text }: Fixed) => decode(before.checked.bytes()).encode(text);

  if (!versions.staged) {
    for (const file of fixed) attempt(file, () => rewrite(file.path, file.before.checked.bytes(), bytesOf(file)));
    return refusals;
  }

  // The work tree goes first, because that can be undone even when Git will not write the index.
  const written = fixed.flatMap((file) =>
    attempt(file, () => ({ file, bytes: bytesOf(file), undo: fixWorkTree(file) })),
  );
  const restagings = written.map(({ file: { path, before }, bytes }) => ({
    path,
    expected: before.checked.bytes(),
    bytes,
  }));
  try {
    if (restagings.length) await restage(versions.git, restagings);
  } catch (error) {
    for (const { file, undo } of written) {
      refusals.set(file.path, messageOf(error));
      attempt(file, undo);
    }
  }
  return refusals;
}

/** Makes the staged text's fixes in the work tree too, and returns the way back. */
function fixWorkTree({ before: { path, current }, text }: Fixed): () => void {
  if (!fs.existsSync(path)) return () => undefined;
  const bytes = readBytes(path);
  const workTree = decode(bytes);
  const merged = carryOver(wholeText(current), text, workTree.text);
  if (merged === undefined) {
    throw new HemlineError(
      'a fix meets an unstaged edit, so nothing was changed. Stage or undo that edit, and run again',
    );
  }
  const changed = workTree.encode(merged);
  rewrite(path, bytes, changed);
  return () => rewrite(path, changed, bytes);
}
