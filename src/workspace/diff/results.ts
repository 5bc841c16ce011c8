// From judged files to a diff's results, notes and counts.
import type { LintResult, Warning } from '../../report/result.js';
import { Lines } from '../../syntax/lines.js';
import { emptyResult, failureWarning } from '../results.js';
import type { Session } from '../session.js';
import { relativePath } from '../../files/paths.js';
import { whyUnknown, type Verdict } from './compare.js';
import type { Fixes } from './fix.js';
import type { Bases, Judge, Judged } from './judge.js';

/** A failure is no problem of the text, so it has no line and no like in the base. */
const FAILED: Verdict = { status: 'new', onChangedLine: false };

const failure = (text: string): Warning => ({ ...failureWarning(text), ...FAILED });

export function resultOf(session: Session, judge: Judge, file: Judged, fixes: Fixes | undefined): LintResult {
  const result = session.toResult(file.checked);
  result.warnings = result.warnings.flatMap((warning, i) => {
    const verdict = file.verdicts[i] ?? FAILED;
    return judge.isReported(file, warning, verdict) ? { ...warning, ...verdict } : [];
  });
  if (!result.warnings.length) delete result.text;
  if (result.text !== undefined) result.changedLines = changedLinesOf(result.text, file);
  if (file.formattingOnly) result.formattingOnly = true;
  if (fixes?.fixed.has(file.path)) result.autofixed = true;
  const cause = fixes?.failures.get(file.path);
  if (cause) result.warnings.push(failure(`Cannot fix this file: ${cause}`));
  return result;
}

function changedLinesOf(text: string, { isChangedLine }: Judged): [number, number][] {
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

export function notesOn({ cwd }: Session, files: readonly Judged[], fixes: Fixes | undefined): string[] {
  const notes: string[] = [];
  for (const { path, bases } of files) {
    const name = relativePath(cwd, path);
    const cause = bases.map((base) => base && whyUnknown(base.outcome)).find(Boolean);
    if (cause) notes.push(`The base version of ${name} ${cause}, so its problems on changed lines count as new`);
    if (fixes?.blocked.has(path)) {
      notes.push(`${name} was not fixed, because a fix meets an unstaged edit. Stage or undo that edit, and run again`);
    }
  }
  return notes;
}

export function countsOf(files: readonly Judged[], deleted: readonly Bases[]) {
  const counts = { files: files.length + deleted.length, new: 0, existing: 0, fixed: 0 };
  for (const { verdicts, fixed } of files) {
    for (const { status } of verdicts) counts[status]++;
    counts.fixed += fixed;
  }
  for (const bases of deleted) counts.fixed += Math.min(...bases.map((base) => base?.outcome.problems.length ?? 0));
  return counts;
}
