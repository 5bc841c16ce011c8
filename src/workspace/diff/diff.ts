// The `diff` request: the problems that a change is answerable for.
import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { readChanges } from '../../git/changes.js';
import { Git } from '../../git/git.js';
import { subjectOf } from '../../git/objects.js';
import type { Session } from '../session.js';
import type { DiffRequest, DiffResponse } from '../workspace.js';
import { SCOPES } from './compare.js';
import { Judge } from './judge.js';
import { dependants, referenceVersions } from './references.js';
import { conflictResult, countsOf, notesOn, resultOf } from './results.js';
import { changedFiles, checkNamesExist, selected } from './selection.js';
import { Versions } from './versions.js';

export async function diff(session: Session, request: DiffRequest): Promise<DiffResponse> {
  const { scope = 'changed', staged = false, code = '' } = request;
  if (!Object.hasOwn(SCOPES, scope)) {
    throw new UsageError(`Unknown scope "${scope}"; the scopes are ${Object.keys(SCOPES).join(', ')}`);
  }
  const unsaved = unsavedPath(session, request);
  const git = new Git(session.root, request.env ?? process.env);
  const [changes, settings] = await Promise.all([readChanges(git, request), session.settings()]);
  const versions = new Versions(git, changes, staged);
  if (unsaved) await versions.substitute(unsaved, code);
  else if (!settings.allowEmptyInput) checkNamesExist(session, versions.touched);

  const commit = changes.base.commits[0] ?? null;
  const [changed, subject] = await Promise.all([
    changedFiles(session, versions, unsaved),
    commit ? subjectOf(git, commit) : '',
  ]);
  const untouched = unsaved ? [] : await dependants(session, versions, changed);
  const references = await referenceVersions(session, versions, [...changed, ...untouched]);
  const pluginEdits = !!(settings.fix || settings.computeEditInfo || request.details);
  const judge = new Judge(session, { scope, references, pluginEdits });
  const { judged, deleted } = await judge.judgeChange(changed, untouched);

  const fixer = settings.fix ? await import('./fix.js') : undefined;
  const fixes = await fixer?.fixAll(judge, judged, { quiet: settings.quiet, saveTo: unsaved ? undefined : versions });
  const files = judged.map((file) => fixes?.fixed.get(file.path) ?? file);
  const results = [
    ...files.map((file) => resultOf(session, judge, file, fixes)),
    ...(await selected(session, changes.conflicted)).map(conflictResult),
  ].sort((a, b) => (a.source < b.source ? -1 : 1));
  return {
    ...(await session.respond(results, notesOn(session, files, fixes))),
    ...(unsaved && fixes && { code: fixes.fixed.get(unsaved)?.text ?? code }),
    base: { ref: changes.base.ref, commit, subject },
    summary: { scope, staged, ...countsOf(files, deleted) },
  };
}

function unsavedPath({ cwd }: Session, { code, codeFilename, staged }: DiffRequest): string | undefined {
  if (code === undefined) return undefined;
  if (!codeFilename) throw new UsageError('To compare code with the base, give the name of its file too');
  if (staged) throw new UsageError('Give either code or staged to compare, not both');
  return path.resolve(cwd, codeFilename);
}
