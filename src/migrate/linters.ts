// Runs the project's Stylelint and Hemline as their users do: each in a process of its own. Neither may write a file.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { HemlineError } from '../core/errors.js';
import { attempt, Inputs } from '../project-code/inputs.js';
import { Locator, type Manifest } from '../project-code/locate.js';
import { ownFolder } from '../project-code/recorder.js';
import type { LintResult } from '../report/result.js';

export interface Stylelint {
  readonly version: string;
  readonly major: number;
  readonly command: string;
}

export interface LinterRun {
  readonly passed: boolean;
  readonly seconds: number;
  readonly results: readonly LintResult[];
  /** What it printed, if it ended without a report. */
  readonly failure?: string;
}

const packageFor = (name: string, cwd: string) => new Locator(new Inputs()).package(name, cwd);

export const isHemlineInstalled = (cwd: string): boolean => packageFor('hemline', cwd) !== undefined;

export function findStylelint(cwd: string): Stylelint {
  const found = packageFor('stylelint', cwd);
  const manifest: Manifest & { bin?: string | Record<string, string> } = found?.manifest ?? {};
  const { version = '', bin, peerDependencies } = manifest;
  if (!found) throw new HemlineError(`Stylelint is not installed for ${cwd}. Install the project's packages first`);
  if (peerDependencies?.hemline)
    throw new HemlineError(`${found.folder} is Hemline under Stylelint's name, so there is nothing to compare with`);
  const command = typeof bin === 'string' ? bin : bin?.stylelint;
  if (!command) throw new HemlineError(`${path.join(found.folder, 'package.json')} has no "stylelint" command`);
  return { version, major: parseInt(version), command: path.join(found.folder, command) };
}

/** Stylelint deletes its cache file on a run without `--cache`, so it is pointed at one that does not matter. */
export const runStylelint = ({ command }: Stylelint, args: readonly string[], cwd: string): LinterRun =>
  run(command, cwd, (scratch) => ['--cache-location', path.join(scratch, 'cache'), ...args, '--no-fix']);

const hemlineCommand = () => path.join(ownFolder(), 'cli.cjs');

export const runHemline = (args: readonly string[], cwd: string): LinterRun =>
  run(hemlineCommand(), cwd, () => ['--no-daemon', '--no-cache', '--fix=false', ...args]);

/** The `stylelintVersion` that a configuration file gives, read by a new process since it may just have changed. */
export function versionInConfig(file: string, cwd: string): unknown {
  const args = [hemlineCommand(), '--config', file, '--print-config', file];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return attempt(() => (JSON.parse(stdout) as { stylelintVersion?: unknown }).stylelintVersion);
}

const MAX_FAILURE_LINES = 6;

function run(command: string, cwd: string, argsFor: (scratch: string) => string[]): LinterRun {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'hemline-migrate-'));
  const [report, log] = [path.join(scratch, 'report.json'), path.join(scratch, 'log')];
  const output = fs.openSync(log, 'w');
  try {
    const args = [command, '--formatter', 'json', '--output-file', report, ...argsFor(scratch)];
    const started = performance.now();
    const { status, error, signal } = spawnSync(process.execPath, args, { cwd, stdio: ['ignore', output, output] });
    const outcome = { passed: status === 0, seconds: (performance.now() - started) / 1000 };
    const results = attempt(() => JSON.parse(fs.readFileSync(report, 'utf8')) as LintResult[]);
    if (results || status === 0) return { ...outcome, results: results ?? [] };
    const printed = withoutStack(fs.readFileSync(log, 'utf8'));
    return { ...outcome, results: [], failure: printed || (error?.message ?? `It ended with ${signal ?? status}`) };
  } finally {
    fs.closeSync(output);
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

const withoutStack = (log: string): string =>
  stripVTControlCharacters(log)
    .split(/\r?\n/)
    .filter((line) => line.trim() && !/^\s+at /.test(line))
    .slice(0, MAX_FAILURE_LINES)
    .join('\n')
    .replace(/^hemline: /, '');
