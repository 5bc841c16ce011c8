// The library's `lint()` and `diff()`: one request each, in this process.
import path from 'node:path';
import { HemlineError, UsageError } from '../core/errors.js';
import { formatters } from '../report/formatters.js';
import type { DiffBase, DiffSummary, Formatter } from '../report/result.js';
import { LocalWorkspace } from '../workspace/local-workspace.js';
import type { DiffRequest, LintRequest, LintResponse, Request } from '../workspace/workspace.js';
import {
  formatterOfConfiguration,
  fromFunction,
  linterResults,
  type FormatterFunction,
  type LinterResult,
} from './formatter.js';
import { addPostcssResults } from './postcss-result.js';
import { resolveConfig } from './resolve-config.js';

type Lists = 'files' | 'ignorePath' | 'ignorePattern';

/** A request, in the looser forms that Stylelint's options allow. */
type OptionsFor<R extends Request> = Omit<R, Lists> & {
  readonly [K in Lists]?: string | readonly string[] | undefined;
} & {
  /** The name of a built-in formatter, `json` by default, or a function. */
  readonly formatter?: string | FormatterFunction | Promise<FormatterFunction> | undefined;
  /** Makes the call reject with the signal's reason. Files that are fixed by then stay so. */
  readonly abortSignal?: AbortSignal | undefined;
  readonly quietDeprecationWarnings?: boolean | undefined;
  /** Accepted for Stylelint's sake. Results are always found by content. */
  readonly cacheStrategy?: string | undefined;
};

export type LintOptions = OptionsFor<Omit<LintRequest, 'suppress'>> & {
  /** Record today's errors in the suppressions file. */
  readonly suppressAll?: boolean | undefined;
  /** Record today's errors of these rules. */
  readonly suppressRule?: readonly string[] | undefined;
};

export type DiffOptions = OptionsFor<DiffRequest>;

export interface DiffResult extends LinterResult {
  base: DiffBase;
  summary: DiffSummary;
}

/** Lints `files` or `code`. Given `code`, it runs in the calling thread, with no cache and no worker. */
export async function lint(options: LintOptions): Promise<LinterResult> {
  const { files, code, suppressAll, suppressRule } = options;
  if ((files === undefined) === (code === undefined)) throw new UsageError('lint() needs either `files` or `code`');
  const suppress = suppressAll || (suppressRule?.length ? suppressRule : undefined);
  const [result] = await run(options, async (workspace, request) => {
    if (files?.length === 0) return lintNothing(workspace.root, request);
    const response = await workspace.lint({ ...request, suppress }, { signal: options.abortSignal });
    await addPostcssResults(response, request);
    return response;
  });
  return result;
}

/** A workspace takes an empty list for the whole project, but a tool that passes on its changed files means none. */
async function lintNothing(root: string, request: LintRequest): Promise<LintResponse> {
  const allowed = request.allowEmptyInput ?? (await resolveConfig(undefined, request))?.allowEmptyInput;
  if (!allowed) throw new HemlineError('`files` is empty. To allow that, set `allowEmptyInput`');
  return { results: [], notes: [], cwd: request.cwd ?? root, root, fixable: 0, counts: { linted: 0, cached: 0 } };
}

/** Reports what a change is answerable for, as `hemline diff` does. */
export async function diff(options: DiffOptions = {}): Promise<DiffResult> {
  const [result, { base, summary }] = await run(options, (workspace, request) =>
    workspace.diff(request, { signal: options.abortSignal }),
  );
  return { ...result, base, summary };
}

const listOf = (value: string | readonly string[] | undefined) => (typeof value === 'string' ? [value] : value);

async function run<Response extends LintResponse>(
  options: DiffOptions,
  ask: (workspace: LocalWorkspace, request: Request) => Promise<Response>,
): Promise<[LinterResult, Response]> {
  options.abortSignal?.throwIfAborted();
  const cwd = path.resolve(options.cwd ?? '.');
  const chosen = await chosenFormatter(options.formatter);
  const request = {
    ...options,
    cwd,
    files: listOf(options.files),
    ignorePath: listOf(options.ignorePath),
    ignorePattern: listOf(options.ignorePattern),
    details: options.details ?? chosen?.needsDetails,
  };
  const workspace = new LocalWorkspace(cwd, options.code === undefined ? 'workers' : 'thread');
  const response = await ask(workspace, request).finally(() => workspace.close());
  options.abortSignal?.throwIfAborted();
  if (options.quietDeprecationWarnings) for (const result of response.results) result.deprecations = [];
  const formatter = chosen ?? (await formatterOfConfiguration(response.formatter ?? 'json', request));
  const result = (await linterResults())(response);
  result.report = formatter.format(response, { color: false });
  if (response.code !== undefined) result.code = response.code;
  // Stylelint 14 to 16 have this name for both.
  Object.defineProperty(result, 'output', { value: result.code ?? result.report, writable: true, configurable: true });
  return [result, response];
}

async function chosenFormatter(formatter: DiffOptions['formatter']): Promise<Formatter | undefined> {
  if (typeof formatter !== 'string') return formatter && fromFunction(formatter, 'option');
  const load = Object.hasOwn(formatters, formatter) ? formatters[formatter] : undefined;
  if (!load) throw new UsageError(`There is no formatter "${formatter}", only ${Object.keys(formatters).join(', ')}`);
  return load();
}
