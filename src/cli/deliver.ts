// Prints a response: its notes, its fixed text or patch, and its report.
import fs from 'node:fs';
import path from 'node:path';
import { HemlineError, messageOf } from '../core/errors.js';
import type { Formatter } from '../report/result.js';
import { countsByRule } from '../report/statistics.js';
import { FEW_PROBLEMS } from '../report/string.js';
import type { LintRequest, LintResponse } from '../workspace/workspace.js';
import type { reportFlags, requestFlags } from './flags.js';
import { print, printNote, wantsColor } from './output.js';
import type { Values } from './usage.js';

export type Flags = Values<typeof reportFlags & typeof requestFlags>;

export interface Delivery {
  readonly flags: Flags;
  readonly request: LintRequest;
  /** Turns the fixed text of standard input into the bytes for standard output. */
  readonly encode?: ((text: string) => Buffer) | undefined;
}

export const isHuman = ({ formatter = 'string', 'custom-formatter': custom }: Flags): boolean =>
  custom === undefined && (formatter === 'string' || formatter === 'verbose');

export async function deliver(
  response: LintResponse,
  formatter: Formatter,
  { flags, encode, request }: Delivery,
  maxProblems: number,
): Promise<void> {
  if (flags['quiet-deprecation-warnings']) for (const result of response.results) result.deprecations = [];
  for (const note of [...response.notes, ...(formatter.notes?.(response) ?? [])]) printNote(note);
  if (response.code !== undefined) print(encode?.(response.code) ?? response.code);

  if (response.patch) print(response.patch);

  const stream = flags.stderr || (response.code ?? response.patch) !== undefined ? process.stderr : process.stdout;
  const isRead = stream.isTTY && isHuman(flags) && flags.formatter !== 'verbose';
  if (isRead) await addSources(response, request);
  const style = {
    color: wantsColor(flags.color, stream),
    columns: stream.isTTY ? stream.columns : undefined,
    maxProblems: isRead ? maxProblems : undefined,
  };
  const report = formatter.format(response, style);
  const file = flags['output-file'];
  if (file !== undefined)
    writeReport(file, style.color || stream.isTTY ? formatter.format(response, { color: false }) : report);
  print(report && !report.endsWith('\n') ? `${report}\n` : report, stream);
  const counts = flags.statistics && countsByRule(response.results);
  // A report for a program must stay whole.
  if (counts) print(`\n${counts}\n`, isHuman(flags) ? stream : process.stderr);

  // A report for machines may be read by nobody, and some formats have no place for these.
  if (isHuman(flags)) return;
  const wrongOptions = response.results.flatMap(({ invalidOptionWarnings }) =>
    invalidOptionWarnings.map(({ text }) => text),
  );
  if (stream === process.stdout) for (const text of new Set(wrongOptions)) printNote(text);
}

function writeReport(file: string, report: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, report);
  } catch (error) {
    throw new HemlineError(`Cannot write the report to ${file}: ${messageOf(error)}`);
  }
}

/** Adds the texts of the few files with problems, for the report to quote. Asking for all texts would slow every run. */
async function addSources({ results, code, patch }: LintResponse, request: LintRequest): Promise<void> {
  const failing = results.filter(({ warnings }) => warnings.length);
  if (!failing.length || failing.flatMap(({ warnings }) => warnings).length > FEW_PROBLEMS || patch) return;
  const [{ decode }, { readBytes }] = await Promise.all([import('../files/encoding.js'), import('../files/read.js')]);
  for (const result of failing) {
    try {
      result.text ??= (code ?? request.code ?? decode(readBytes(result.source)).text).replace(/^\uFEFF/, '');
    } catch {
      // Its problem says why it cannot be read.
    }
  }
}
