// The `lint` request: of files, or of one text.
import path from 'node:path';
import { HemlineError, messageOf, UsageError } from '../core/errors.js';
import type { LintResult } from '../report/result.js';
import { decode } from './encoding.js';
import type { RequestSession } from './request-session.js';
import { emptyResult, failureWarning } from './results.js';
import { findFiles } from './selection.js';
import type { CheckedSource, CheckOptions } from './session.js';
import type { LintResponse } from './workspace.js';

/** The source of a text that has no file name. */
const NAMELESS = '<input css>';

export function lint(session: RequestSession): Promise<LintResponse> {
  const { code, files, suppress } = session.request;
  if (code === undefined) return lintFiles(session);
  if (files?.length) throw new UsageError('Give either files or code to lint, not both');
  if (suppress) throw new UsageError('--suppress records problems by file, so it cannot be used with standard input');
  return lintCode(session, code);
}

async function checkOptions(session: RequestSession): Promise<CheckOptions> {
  const { fix, computeEditInfo } = await session.settings();
  const { details } = session.request;
  return {
    outcomeOnly: !(fix || details || computeEditInfo),
    fix: fix === true ? 'strict' : fix || undefined,
    identify: details,
    pluginEdits: details || computeEditInfo,
  };
}

const ignoredResult = (source: string): LintResult => ({ ...emptyResult(source), ignored: true });

async function lintCode(session: RequestSession, text: string): Promise<LintResponse> {
  const { codeFilename } = session.request;
  const file = codeFilename ? path.resolve(session.cwd, codeFilename) : undefined;
  const [plan] = await session.configure([file]);
  const options = await checkOptions(session);
  const answer = async (results: LintResult[], fixed = text) => ({
    ...(await session.respond(results)),
    code: options.fix && fixed,
  });
  if (file && !(await session.unignored([file])).length) return answer([]);
  if (!plan) return answer([ignoredResult(file ?? NAMELESS)]);
  const outcome = await session.checkCode(file, text, options);
  const result = session.resultFor(file ?? NAMELESS, outcome, () => outcome.fixed ?? text);
  if (outcome.fixed !== undefined) result.autofixed = true;
  return answer([result], outcome.fixed);
}

async function lintFiles(session: RequestSession): Promise<LintResponse> {
  const { files = [] } = session.request;
  const paths = files.length ? await namedFiles(session, files) : await session.allFiles(session.cwd);
  const notes = files.length || paths.length ? [] : [`No stylesheets were found in ${session.cwd}`];
  return lintPaths(session, session.inShard(paths), notes);
}

/** Lints these files, whichever the request names. */
export async function lintPaths(
  session: RequestSession,
  paths: readonly string[],
  notes?: string[],
): Promise<LintResponse> {
  const { suppress } = session.request;
  const plans = await session.configure(paths);
  const results = paths.filter((_, i) => !plans[i]).map(ignoredResult);
  const sources = paths.filter((_, i) => plans[i]).map((file) => ({ path: file }));
  for await (const round of session.checkInRounds(sources, await checkOptions(session))) {
    for (const checked of round)
      results.push(
        checked.outcome.fixed === undefined
          ? session.toResult(checked)
          : await save(session, checked, checked.outcome.fixed),
      );
  }
  if (suppress)
    await session.suppressions.record(
      results.filter(({ ignored }) => !ignored),
      suppress,
    );
  results.sort((a, b) => (a.source < b.source ? -1 : 1));
  return session.respond(results, notes);
}

async function namedFiles(session: RequestSession, inputs: readonly string[]): Promise<string[]> {
  const { named, inFolders } = await findFiles(inputs, session.cwd, session.request);
  const found = [...new Set([...named, ...(await session.stylesheetsAmong(inFolders))])];
  const paths = await session.unignored(found);
  if (paths.length || (await session.settings()).allowEmptyInput) return paths;
  const list = inputs.map((input) => `"${input}"`).join(', ');
  throw new HemlineError(
    `${found.length ? 'Every file that matches is ignored' : 'No file matches'}: ${list}. To allow that, add --allow-empty-input`,
  );
}

/** Writes a fixed text. If that fails, the result is that of the file as it stands, with the cause. */
async function save(session: RequestSession, checked: CheckedSource, fixed: string): Promise<LintResult> {
  const { rewrite } = await import('./rewrite.js');
  try {
    rewrite(checked.path, checked.bytes(), decode(checked.bytes()).encode(fixed));
    return { ...session.toResult(checked), autofixed: true };
  } catch (error) {
    const [unfixed] = await session.check([{ path: checked.path }], { identify: true });
    // Two names for one file: the first of them has put the same fix in place.
    if (unfixed?.bytes().length && decode(unfixed.bytes()).text === fixed) return session.toResult(unfixed);
    const result = session.toResult(unfixed ?? checked);
    result.warnings.push(failureWarning(`Cannot fix this file: ${messageOf(error)}`));
    return result;
  }
}
