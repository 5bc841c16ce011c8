// The `diff` request: the problems that a change is answerable for.
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { readChanges } from '../../git/changes.js';
import { Git } from '../../git/git.js';
import { subjectOf } from '../../git/objects.js';
import type { DiffSummary, LintResult } from '../../report/result.js';
import { emptyResult, failureWarning } from '../results.js';
import type { Session } from '../session.js';
import { relativePath } from '../stylesheets.js';
import type { DiffRequest, DiffResponse } from '../workspace.js';
import { SCOPES, whyUnknown, type Side, type Verdict } from './compare.js';
import type { Fixes } from './fix.js';
import { Judge, type Judged } from './judge.js';
import { dependants, referenceVersions } from './references.js';
import { changedFiles, checkNamesExist, selected } from './selection.js';
import { Versions, type FileVersions } from './versions.js';

/** A failure is no problem of the text, so nothing can be paired with it. */
const FAILURE: Verdict = { status: 'new', onChangedLine: false };

export async function diff(session: Session, request: DiffRequest): Promise<DiffResponse> {
  const { scope = 'changed', staged = false, code } = request;
  const only = unsavedPath(session, request);
  if (!Object.hasOwn(SCOPES, scope)) {
    throw new UsageError(`Unknown scope "${scope}"; the scopes are ${Object.keys(SCOPES).join(', ')}`);
  }
  const git = new Git(session.root, request.env ?? process.env);
  const [changes, settings] = await Promise.all([readChanges(git, request), session.settings()]);
  const versions = new Versions(git, changes, staged);
  if (only) await versions.substitute(only, code ?? '');
  else if (!settings.allowEmptyInput) checkNamesExist(session, versions.touched);

  const { ref, commits: [commit = null] } = changes.base; // prettier-ignore
  const [changed, subject] = await Promise.all([
    changedFiles(session, versions, only),
    commit ? subjectOf(git, commit) : '',
  ]);
  const files = [...changed, ...(only ? [] : await dependants(session, versions, changed))];
  const judge = new Judge(session, {
    scope,
    references: await referenceVersions(
      session,
      versions,
      files.map((file) => file.path),
    ),
    pluginEdits: !!(settings.fix || settings.computeEditInfo || request.details),
  });
  const { judged, deleted } = await judgeAll(judge, files, changed.length);
  const fixer = settings.fix ? await import('./fix.js') : undefined;
  const fixes = await fixer?.fixAll(judge, judged, { quiet: settings.quiet, saveTo: only ? undefined : versions });
  const final = judged.map((file) => fixes?.fixed.get(file.path) ?? file);

  const results = [
    ...final.map((file) => resultOf(session, judge, file, fixes)),
    ...(await selected(session, changes.conflicted)).map(conflictResult),
  ].sort((a, b) => (a.source < b.source ? -1 : 1));
  return {
    ...(await session.respond(results, notesOn(session, final))),
    ...(only && fixes && { code: fixes.fixed.get(only)?.text ?? code }),
    base: { ref, commit, subject },
    summary: { scope, staged, ...countsOf(final, deleted) },
  };
}

function unsavedPath({ cwd }: Session, { code, codeFilename, staged }: DiffRequest): string | undefined {
  if (code === undefined) return undefined;
  if (!codeFilename) throw new UsageError('To compare code with the base, give the name of its file too');
  if (staged) throw new UsageError('Give either code or staged to compare, not both');
  return path.resolve(cwd, codeFilename);
}

/** The files from `changedCount` on are dependants. Of a deleted file, only its bases are left. */
async function judgeAll(judge: Judge, files: readonly FileVersions[], changedCount: number) {
  const bases = await judge.lintBases(files);
  const present = files.flatMap(({ path: file, current }, i) => {
    return current ? { path: file, current, bases: bases[i] ?? [], isDependant: i >= changedCount } : [];
  });
  const judged = (await judge.judge(present)).filter(concernsChange);
  return { judged, deleted: bases.filter((_, i) => !files[i]?.current) };
}

/** A dependant takes part only if the change made a difference to it. */
const concernsChange = ({ isDependant, verdicts, fixed, checked }: Judged): boolean =>
  !isDependant || fixed > 0 || checked.outcome.failure !== undefined || verdicts.some(({ status }) => status === 'new');

function resultOf(session: Session, judge: Judge, file: Judged, fixes: Fixes | undefined): LintResult {
  const result = session.toResult(file.checked);
  result.warnings = result.warnings.flatMap((warning, i) => {
    const verdict = file.verdicts[i] ?? FAILURE;
    return judge.isReported(file, warning, verdict) ? { ...warning, ...verdict } : [];
  });
  if (!result.warnings.length) delete result.text;
  if (file.formattingOnly) result.formattingOnly = true;
  if (fixes?.fixed.has(file.path)) result.autofixed = true;
  const refusal = fixes?.refusals.get(file.path);
  if (refusal) result.warnings.push({ ...failureWarning(`Cannot fix this file: ${refusal}`), ...FAILURE });
  return result;
}

const conflictResult = (source: string): LintResult => ({
  ...emptyResult(source),
  warnings: [
    { ...failureWarning('Cannot check this file: its merge conflict is not resolved in the index'), ...FAILURE },
  ],
});

function notesOn({ cwd }: Session, files: readonly Judged[]): string[] {
  return files.flatMap(({ path: file, bases }) => {
    const cause = bases.map((base) => base && whyUnknown(base.outcome)).find(Boolean);
    if (!cause) return [];
    return `The base version of ${relativePath(cwd, file)} ${cause}, so its problems on changed lines count as new`;
  });
}

function countsOf(
  files: readonly Judged[],
  deleted: readonly (Side | undefined)[][],
): Omit<DiffSummary, 'scope' | 'staged'> {
  const counts = { files: files.length + deleted.length, new: 0, existing: 0, fixed: 0 };
  for (const { verdicts, fixed } of files) {
    for (const { status } of verdicts) counts[status]++;
    counts.fixed += fixed;
  }
  for (const bases of deleted) counts.fixed += Math.min(...bases.map((base) => base?.outcome.problems.length ?? 0));
  return counts;
}
