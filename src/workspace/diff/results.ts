// From compared files to a diff's results, notes and counts.
import path from 'node:path';
import type { LintResult, Warning } from '../../report/result.js';
import { Lines } from '../../syntax/lines.js';
import { emptyResult, failureWarning } from '../results.js';
import type { Session } from '../session.js';
import { relativePath } from '../../files/paths.js';
import type { Verdict } from './verdicts.js';
import type { Fixes } from './fix.js';
import type { Comparer, ComparedFile } from './comparer.js';
import { whyUnknown } from './pairing.js';

/** A failure is not a problem in the text, so it has no line and no match in the base. */
const FAILED: Verdict = { status: 'new', onChangedLine: false };

const failure = (text: string): Warning => ({ ...failureWarning(text), ...FAILED });

export function resultOf(
  session: Session,
  comparer: Comparer,
  file: ComparedFile,
  fixes: Fixes | undefined,
): LintResult {
  const result = session.toResult(file.checked);
  result.warnings = result.warnings.flatMap((warning, i) => {
    const verdict = file.verdicts[i] ?? FAILED;
    return comparer.isReported(file, warning, verdict) ? { ...warning, ...verdict } : [];
  });
  if (!result.warnings.length) delete result.text;
  if (result.text !== undefined) result.changedLines = changedLinesOf(result.text, file);
  if (file.formattingOnly) result.formattingOnly = true;
  if (fixes?.fixed.has(file.path) && !session.request.dryRun) result.autofixed = true;
  const cause = fixes?.failures.get(file.path);
  if (cause) result.warnings.push(failure(`Cannot fix this file: ${cause}`));
  return result;
}

function changedLinesOf(text: string, { isChangedLine }: ComparedFile): [number, number][] {
  const runs: [number, number][] = [];
  const count = new Lines(text).count - Number(text.endsWith('\n'));
  for (let line = 1; line <= count; line++) {
    if (!isChangedLine(line)) continue;
    const run = runs.at(-1);
    if (run?.[1] === line - 1) run[1] = line;
    else runs.push([line, line]);
  }
  return runs;
}

export const conflictResult = (source: string): LintResult => ({
  ...emptyResult(source),
  warnings: [failure('Cannot check this file: its merge conflict is not resolved in the index')],
});

export function leftOutResult({ root }: Session, source: string, setting: string): LintResult {
  const [name, folder] = [setting, path.dirname(setting)].map((each) => relativePath(root, each));
  const text = `Cannot check this file: ${name} is outside the sparse checkout. Add it with: git sparse-checkout add ${folder}`;
  return { ...emptyResult(source), warnings: [failure(text)] };
}

export function notesOn({ cwd }: Session, files: readonly ComparedFile[]): string[] {
  return files.flatMap(({ path, pairings }) => {
    const cause = pairings.map(({ before }) => before && whyUnknown(before.outcome)).find(Boolean);
    const name = relativePath(cwd, path);
    return cause ? `The base version of ${name} ${cause}, so its problems on changed lines count as new` : [];
  });
}

/** `deleted` holds the number of problems that went with each deleted file. */
export function countsOf(files: readonly ComparedFile[], deleted: readonly number[]) {
  const counts = { files: files.length + deleted.length, new: 0, existing: 0, fixed: 0 };
  for (const { verdicts, fixed } of files) {
    for (const { status } of verdicts) counts[status]++;
    counts.fixed += fixed;
  }
  for (const fixed of deleted) counts.fixed += fixed;
  return counts;
}
