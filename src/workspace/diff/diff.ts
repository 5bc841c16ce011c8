// The `diff` request: the problems that a change is answerable for.
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { readChanges } from '../../git/changes.js';
import { Git } from '../../git/git.js';
import { subjectOf } from '../../git/objects.js';
import type { Session } from '../session.js';
import type { DiffRequest, DiffResponse } from '../workspace.js';
import { SCOPES } from './verdicts.js';
import { brokenConfigs, settingsLeftOut } from './configs.js';
import { effectsOf } from './effects.js';
import { Comparer } from './comparer.js';
import { conflictResult, countsOf, leftOutResult, notesOn, resultOf } from './results.js';
import { changedFiles, checkNamesExist, otherChangedFiles, selected } from './selection.js';
import { Versions } from './versions.js';

export async function diff(session: Session, request: DiffRequest): Promise<DiffResponse> {
  checkRequest(request);
  const { scope = 'changed', staged = false, code } = request;
  const unsaved = code === undefined ? undefined : path.resolve(session.cwd, session.request.codeFilename ?? '');
  const git = new Git(session.root, request.env ?? process.env);
  const isResident = !!session.setup.statCache;
  const [changes, settings] = await Promise.all([readChanges(git, request, isResident), session.settings()]);
  const versions = new Versions(git, changes);
  if (unsaved) await versions.substitute(unsaved, code ?? '');
  else if (!settings.allowEmptyInput) checkNamesExist(session, versions.touched);

  const notes: string[] = [];
  const commit = changes.base.commits[0] ?? null;
  const found = await changedFiles(session, versions, notes, unsaved);
  const subject = commit ? await subjectOf(git, commit) : '';
  const broken = unsaved ? [] : await brokenConfigs(session, versions);
  const leftOut = await settingsLeftOut(
    versions,
    found.flatMap((file) => (file.current ? file.path : [])),
  );
  const changed = found.filter((file) => !leftOut.has(file.path));
  const { dependants, current, bases } = await effectsOf(session, versions, found);
  const pluginEdits = !!(settings.fix || settings.computeEditInfo || request.details);
  const comparer = new Comparer(session, scope, {
    current: { ...current, identify: true, pluginEdits },
    bases: bases.map((each) => ({ ...each, identify: true })),
  });
  const { compared, deleted } = await comparer.compareFiles({
    changed,
    dependants,
    othersWith: (lines) => otherChangedFiles(session, versions, found, lines),
  });

  const fixer = settings.fix ? await import('./fix.js') : undefined;
  const fixes = await fixer?.fixAll(session, comparer, compared, unsaved ? undefined : versions);
  const files = compared.map((file) => fixes?.fixed.get(file.path) ?? file);
  const results = [
    ...files.map((file) => resultOf(session, comparer, file, fixes)),
    ...(await selected(session, changes.conflicted)).map(conflictResult),
    ...[...leftOut].map(([file, setting]) => leftOutResult(session, file, setting)),
  ];
  const isUnreported = ({ text }: { text: string }) =>
    !results.some(({ invalidOptionWarnings }) => invalidOptionWarnings.some((known) => known.text === text));
  results.push(...broken.filter(({ invalidOptionWarnings }) => invalidOptionWarnings.some(isUnreported)));
  results.sort((a, b) => (a.source < b.source ? -1 : 1));
  return {
    ...(await session.respond(results, [...notes, ...notesOn(session, files), ...(fixes?.notes ?? [])])),
    ...(unsaved && fixes && !request.dryRun && { code: fixes.fixed.get(unsaved)?.text ?? code }),
    base: { ref: changes.base.ref, commit, subject },
    summary: { scope, staged, ...countsOf(files, deleted) },
  };
}

function checkRequest({ scope, base, head, staged, code, codeFilename, fix, dryRun }: DiffRequest): void {
  if (scope !== undefined && !Object.hasOwn(SCOPES, scope))
    throw new UsageError(`Unknown scope "${scope}"; the scopes are ${Object.keys(SCOPES).join(', ')}`);
  // A script gives an empty name when its variable is not set.
  if (base?.trim() === '') throw new UsageError('--base is empty. Give a branch or a commit, or leave the flag out');
  if (head?.trim() === '') throw new UsageError('--head is empty. Give a branch or a commit, or leave the flag out');
  if (head !== undefined && staged) throw new UsageError('Give either --head or --staged, not both');
  if (head !== undefined && fix && !dryRun)
    throw new UsageError('--fix cannot change a commit, so it does not go with --head. Try --fix-dry-run');
  if (code === undefined) return;
  if (!codeFilename) throw new UsageError('To compare code with the base, give the name of its file too');
  if (staged || head !== undefined)
    throw new UsageError(`Give either code or ${staged ? 'staged' : 'head'} to compare, not both`);
}
