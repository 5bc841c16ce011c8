// The `lint` request: of files, or of one text.
import path from 'node:path';
import { HemlineError, messageOf, UsageError } from '../core/errors.js';
import { isOutside, relativePath } from '../files/paths.js';
import type { LintResult } from '../report/result.js';
import { decode } from '../files/encoding.js';
import { check, checkInRounds, type CheckOptions } from './check.js';
import { nestedWorkTrees } from './nested-work-trees.js';
import type { Session } from './session.js';
import { emptyResult, failureWarning } from './results.js';
import { findFiles, missingNames } from './selection.js';
import { NAMELESS, type CheckedSource, type Source } from './source.js';
import type { LintResponse } from './workspace.js';

export function lint(session: Session): Promise<LintResponse> {
  const { code, files, suppress } = session.request;
  if (suppress && session.request.dryRun)
    throw new UsageError('--suppress writes a file, so it cannot be used with --fix-dry-run');
  if (code === undefined) return lintFiles(session);
  if (files?.length) throw new UsageError('Give either files or code to lint, not both');
  if (suppress) throw new UsageError('--suppress records problems by file, so it cannot be used with standard input');
  return lintCode(session, code);
}

async function checkOptions(session: Session): Promise<CheckOptions> {
  const { fix, computeEditInfo } = await session.settings();
  const { details, code } = session.request;
  return {
    outcomeOnly: !(fix || details || computeEditInfo),
    fix: fix === true ? 'strict' : fix || undefined,
    transient: code !== undefined,
    identify: details,
    pluginEdits: details || computeEditInfo,
  };
}

const ignoredResult = (source: string): LintResult => ({ ...emptyResult(source), ignored: true });

async function lintCode(session: Session, content: string): Promise<LintResponse> {
  const { codeFilename, dryRun } = session.request;
  const named = codeFilename && (await session.unignored([path.resolve(session.cwd, codeFilename)]));
  const sources = (named || [NAMELESS]).map((file) => ({ path: file, content }));
  let code = content;
  const results = await lintSources(session, sources, async (checked, fixed) => {
    if (dryRun) return save(session, checked, fixed);
    code = fixed;
    return { ...session.toResult(checked), autofixed: true };
  });
  return { ...(await session.respond(results)), code: (await session.settings()).fix && !dryRun ? code : undefined };
}

/** `onFixed` takes each text that fixing changed, and gives its result. */
async function lintSources(
  session: Session,
  sources: readonly Source[],
  onFixed: (checked: CheckedSource, fixed: string) => LintResult | Promise<LintResult>,
): Promise<LintResult[]> {
  const plans = await session.configure(sources.map((source) => source.path));
  const results = sources.filter((_, i) => !plans[i]).map((source) => ignoredResult(source.path));
  const wanted = sources.filter((_, i) => plans[i]);
  for await (const round of checkInRounds(session, wanted, await checkOptions(session))) {
    for (const checked of round) {
      const { fixed } = checked.outcome;
      results.push(fixed === undefined ? session.toResult(checked) : await onFixed(checked, fixed));
    }
  }
  return results;
}

/** No inputs, many, a glob, or what looks like a folder. */
const mayNameMany = (inputs: readonly string[]): boolean =>
  !inputs.length || inputs.length > 20 || inputs.some((input) => input.includes('*') || !path.extname(input));

async function lintFiles(session: Session): Promise<LintResponse> {
  const { files = [] } = session.request;
  const notes: string[] = [];
  const { runner, isCacheEmpty } = session.setup;
  if (runner.expectMany && mayNameMany(files) && isCacheEmpty()) runner.expectMany();
  const paths = files.length ? await namedFiles(session, files, notes) : await session.allFiles(session.cwd, notes);
  if (!files.length && !paths.length) notes.push(`No stylesheets were found in ${session.cwd}`);
  return lintPaths(session, session.inShard(paths), notes);
}

/** Lints these files, whichever the request names. */
export async function lintPaths(session: Session, paths: readonly string[], notes?: string[]): Promise<LintResponse> {
  const { suppress } = session.request;
  const sources = paths.map((file) => ({ path: file }));
  const results = await lintSources(session, sources, (checked, fixed) => save(session, checked, fixed));
  if (suppress)
    await session.suppressions.record(
      results.filter(({ ignored }) => !ignored),
      suppress,
    );
  results.sort((a, b) => (a.source < b.source ? -1 : 1));
  return session.respond(results, notes);
}

async function namedFiles(session: Session, inputs: readonly string[], notes: string[]): Promise<string[]> {
  const { named, inFolders } = await findFiles(inputs, session.cwd, session.request);
  const found = [...new Set([...named, ...(await session.stylesheetsAmong(inFolders))])];
  const paths = await session.unignored(found);
  const { allowEmptyInput, fix } = await session.settings();
  if (paths.length && !allowEmptyInput)
    notes.push(...missingNames(inputs, session.cwd).map((name) => `There is no file "${name}"`));
  if (paths.length || allowEmptyInput)
    return fix && session.setup.project.git ? outsideOtherWorkTrees(session, paths, notes) : paths;
  const list = inputs.map((input) => `"${input}"`).join(', ');
  throw new HemlineError(
    `${found.length ? 'Every file that matches is ignored' : 'No file matches'}: ${list}. To allow that, add --allow-empty-input`,
  );
}

function outsideOtherWorkTrees(
  { root, cwd, request: { files = [] } }: Session,
  paths: string[],
  notes: string[],
): string[] {
  const trees = nestedWorkTrees(
    paths,
    root,
    files.map((input) => path.resolve(cwd, input)),
  );
  notes.push(
    ...trees.map(
      (tree) => `${relativePath(cwd, tree)} is another Git work tree, and was left alone. To fix it too, name it`,
    ),
  );
  return paths.filter((file) => trees.every((tree) => isOutside(relativePath(tree, file))));
}

/** Writes a fixed text. If that fails, the result is that of the file as it stands, with the cause. */
async function save(session: Session, checked: CheckedSource, fixed: string): Promise<LintResult> {
  if (session.request.dryRun) {
    await session.addPatch(checked.path, checked.text(), fixed);
    return session.toResult(checked);
  }
  const { rewrite } = await import('../files/rewrite.js');
  try {
    rewrite(checked.path, checked.bytes(), decode(checked.bytes()).encode(fixed));
    return { ...session.toResult(checked), autofixed: true };
  } catch (error) {
    const [unfixed] = await check(session, [{ path: checked.path }], { identify: true });
    // Two names for one file: the first of them has put the same fix in place.
    if (unfixed?.bytes().length && unfixed.text() === fixed) return session.toResult(unfixed);
    const result = session.toResult(unfixed ?? checked);
    result.warnings.push(failureWarning(`Cannot fix this file: ${messageOf(error)}`));
    return result;
  }
}
