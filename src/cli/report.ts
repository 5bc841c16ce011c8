// What `hemline` and `hemline diff` share: run one request, print its report, and give the exit code.
import fs from 'node:fs';
import path from 'node:path';
import { ExitCode, HemlineError, messageOf } from '../core/errors.js';
import { UNCHECKED } from '../core/problem.js';
import { ProjectWorkspace } from '../daemon/open.js';
import { formatters } from '../report/formatters.js';
import type { Formatter } from '../report/result.js';
import type { LintRequest, LintResponse, Observer, Workspace } from '../workspace/workspace.js';
import type { reportFlags, requestFlags } from './flags.js';
import { print, printNote, wantsColor } from './output.js';
import { progressBar } from './progress.js';
import { choice, type Values } from './usage.js';

type Flags = Values<typeof reportFlags & typeof requestFlags>;

export interface Run {
  readonly flags: Flags;
  readonly request: LintRequest;
  ask(workspace: Workspace, request: LintRequest, observer: Observer): Promise<LintResponse>;
  /** The human report quotes source lines. */
  readonly quotesSource?: boolean;
  /** Turns the fixed text of standard input into the bytes for standard output. */
  readonly encode?: ((text: string) => Buffer) | undefined;
}

export async function runAndReport(run: Run): Promise<number> {
  const { flags } = run;
  const started = performance.now();
  const workspace = new ProjectWorkspace(process.cwd(), {
    daemon: flags.daemon,
    onFallback: (reason) => printNote(`${reason}. Linting in this process.`),
  });
  const progress = progressBar();
  const needsDetails = (formatter?: Formatter) =>
    (formatter ? formatter.needsDetails : false) || (run.quotesSource && isHuman(flags));
  const ask = (formatter?: Formatter) =>
    run.ask(workspace, { ...run.request, details: needsDetails(formatter) }, progress);
  try {
    let formatter = await chosenFormatter(flags);
    let response = await ask(formatter);
    if (!formatter) {
      formatter = await configuredFormatter(response, run.request);
      if (formatter.needsDetails && !needsDetails()) response = await ask(formatter);
    }
    progress.clear();
    deliver(response, formatter, run);
    if (flags.timing)
      print((await import('./timing.js')).describeTimings(response, performance.now() - started), process.stderr);
    return exitCodeOf(response);
  } finally {
    progress.clear();
    await workspace.close();
  }
}

const isHuman = ({ formatter = 'string' }: Flags): boolean => formatter === 'string' || formatter === 'verbose';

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

function deliver(response: LintResponse, formatter: Formatter, { flags, encode }: Run): void {
  if (flags['quiet-deprecation-warnings']) for (const result of response.results) result.deprecations = [];
  for (const note of response.notes) printNote(note);
  if (response.code !== undefined) print(encode?.(response.code) ?? response.code);

  if (response.patch) print(response.patch);

  const stream = flags.stderr || (response.code ?? response.patch) !== undefined ? process.stderr : process.stdout;
  const style = { color: wantsColor(flags.color, stream), columns: stream.isTTY ? stream.columns : undefined };
  const report = formatter.format(response, style);
  const file = flags['output-file'];
  if (file !== undefined)
    writeReport(file, style.color || style.columns ? formatter.format(response, { color: false }) : report);
  print(report && !report.endsWith('\n') ? `${report}\n` : report, stream);

  // A report for machines may be read by nobody, and some formats have no place for these.
  if (isHuman(flags)) return;
  const faults = response.results.flatMap(({ invalidOptionWarnings }) => invalidOptionWarnings.map(({ text }) => text));
  if (stream === process.stdout) for (const fault of new Set(faults)) printNote(fault);
}

function writeReport(file: string, report: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, report);
  } catch (error) {
    throw new HemlineError(`Cannot write the report to ${file}: ${messageOf(error)}`);
  }
}

function exitCodeOf({ results, maxWarningsExceeded }: LintResponse): number {
  const errored = results.filter((result) => result.errored);
  if (errored.some(({ invalidOptionWarnings }) => invalidOptionWarnings.length)) return ExitCode.config;
  if (errored.some(({ warnings }) => warnings.some(({ rule }) => rule === UNCHECKED))) return ExitCode.fatal;
  return errored.length || maxWarningsExceeded ? ExitCode.problems : ExitCode.ok;
}
