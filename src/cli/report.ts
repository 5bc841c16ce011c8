// What `hemline` and `hemline diff` share: run one request, print its report, and give the exit code.
import { ExitCode, UsageError } from '../core/errors.js';
import { UNCHECKED } from '../core/problem.js';
import { ProjectWorkspace } from '../daemon/open.js';
import { brief } from '../report/brief.js';
import { formatters } from '../report/formatters.js';
import { setParseErrorsApart } from '../report/parse-errors.js';
import type { Formatter } from '../report/result.js';
import type { LintRequest, LintResponse, Observer, Workspace } from '../workspace/workspace.js';
import { deliver, isHuman, type Delivery, type Flags } from './deliver.js';
import { print, printNote } from './output.js';
import { progressBar } from './progress.js';
import { choice } from './usage.js';

export interface Run extends Delivery {
  ask(workspace: Workspace, request: LintRequest, observer: Observer): Promise<LintResponse>;
  /** The human report quotes source lines. */
  readonly quotesSource?: boolean;
}

export async function runAndReport(run: Run): Promise<number> {
  const { flags } = run;
  const started = process.uptime();
  const workspace = new ProjectWorkspace(process.cwd(), {
    daemon: flags.daemon,
    onFallback: (reason) => printNote(`${reason}. Linting in this process.`),
  });
  const progress = progressBar();
  const maxProblems = maxProblemsOf(flags['max-problems']);
  const needsDetails = (formatter: Formatter | undefined, name = flags.formatter) =>
    formatter?.needsDetails || (run.quotesSource && isHuman({ ...flags, formatter: name })) || false;
  const ask = (details: boolean) => run.ask(workspace, { ...run.request, details }, progress);
  try {
    let formatter = await chosenFormatter(flags);
    const details = needsDetails(formatter);
    let response = await ask(details);
    const name = formatter ? flags.formatter : response.formatter?.toString();
    formatter ??= await configuredFormatter(response, run.request);
    if (needsDetails(formatter, name) !== details) response = details ? withoutDetails(response) : await ask(true);
    progress.clear();
    if (run.request.only) await (await import('./only.js')).checkOnly(response, run.request);
    await deliver(response, formatter, { ...run, flags: { ...flags, formatter: name } }, maxProblems);
    if (flags.timing)
      print(
        (await import('./timing.js')).describeTimings(response, 1000 * (process.uptime() - started)),
        process.stderr,
      );
    return exitCodeOf(response);
  } finally {
    progress.clear();
    await workspace.close();
  }
}

/** A screenful or two. */
const DEFAULT_MAX_PROBLEMS = 50;

function maxProblemsOf(text: string | undefined): number {
  if (text !== undefined && !/^\d+$/.test(text))
    throw new UsageError(`--max-problems must be a whole number, not "${text}"`);
  return Number(text ?? DEFAULT_MAX_PROBLEMS) || Infinity;
}

function withoutDetails(response: LintResponse): LintResponse {
  const results = response.results.map(({ text, fixedText, hasBom, changedLines, warnings, ...rest }) => {
    const result = { ...rest, warnings: warnings.map(brief) };
    setParseErrorsApart(result);
    return result;
  });
  return { ...response, results };
}

const builtIn = (name: string): Promise<Formatter> =>
  (formatters[choice('--formatter', name, Object.keys(formatters))] as () => Promise<Formatter>)();

async function chosenFormatter({ formatter, 'custom-formatter': custom }: Flags): Promise<Formatter | undefined> {
  if (custom !== undefined) return (await import('../library/formatter.js')).importFormatter(custom, process.cwd());
  return formatter === undefined ? undefined : builtIn(formatter);
}

async function configuredFormatter({ formatter }: LintResponse, request: LintRequest): Promise<Formatter> {
  if (formatter === undefined) return builtIn('string');
  return (await import('../library/formatter.js')).formatterOfConfiguration(formatter, request);
}

function exitCodeOf({ results, maxWarningsExceeded }: LintResponse): number {
  const errored = results.filter((result) => result.errored);
  if (errored.some(({ invalidOptionWarnings }) => invalidOptionWarnings.length)) return ExitCode.config;
  if (errored.some(({ warnings }) => warnings.some(({ rule }) => rule === UNCHECKED))) return ExitCode.fatal;
  return errored.length || maxWarningsExceeded ? ExitCode.problems : ExitCode.ok;
}
