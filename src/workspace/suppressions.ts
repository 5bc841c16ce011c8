// `stylelint-suppressions.json`: how many problems of each rule a file may have before they are reported.
import fs from 'node:fs';
import path from 'node:path';
import { ConfigError, HemlineError, messageOf, UsageError } from '../core/errors.js';
import { isPlainObject } from '../core/options.js';
import { SYNTAX_ERROR, UNCHECKED } from '../core/problem.js';
import type { Warning } from '../report/result.js';
import { decode } from '../files/encoding.js';
import { describeFileError } from '../files/file-error.js';
import { folderWith } from './ignores.js';
import { relativePath } from '../files/paths.js';
import type { Request } from './workspace.js';

const FILE_NAME = 'stylelint-suppressions.json';

/** `count` is for errors, which are all that Stylelint suppresses. Only `hemline migrate` writes `warnings`. */
interface Allowance {
  readonly count: number;
  readonly warnings?: number;
}

type Allowances = Record<string, Allowance>;

type Problem = Pick<Warning, 'rule' | 'severity'>;

const fieldFor = ({ severity }: Problem) => (severity === 'error' ? 'count' : 'warnings');

/** The problems that can be suppressed, by rule. */
function tally(problems: readonly Problem[]): Map<string, Required<Allowance>> {
  const counts = new Map<string, { count: number; warnings: number }>();
  for (const problem of problems) {
    if (problem.rule === SYNTAX_ERROR || problem.rule === UNCHECKED) continue;
    const ofRule = counts.get(problem.rule) ?? { count: 0, warnings: 0 };
    ofRule[fieldFor(problem)]++;
    counts.set(problem.rule, ofRule);
  }
  return counts;
}

const sorted = <T>(entries: Iterable<[string, T]>): Record<string, T> =>
  Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

export class Suppressions {
  private readonly base: string;
  readonly file: string;
  private readonly byFile: Map<string, Allowances>;

  constructor(root: string, cwd: string, request: Request, recording: boolean) {
    const { suppressLocation } = request;
    this.base = suppressLocation === undefined && !recording ? folderWith(FILE_NAME, root, cwd, request) : cwd;
    const target = path.resolve(this.base, suppressLocation ?? FILE_NAME);
    const isFolder =
      suppressLocation !== undefined &&
      (/[\\/]$/.test(suppressLocation) || fs.statSync(target, { throwIfNoEntry: false })?.isDirectory());
    this.file = isFolder ? path.join(target, FILE_NAME) : target;
    const exists = fs.existsSync(this.file);
    if (!exists && suppressLocation !== undefined && !recording) {
      throw new UsageError(`The suppressions file ${this.file} does not exist; create it with --suppress`);
    }
    this.byFile = new Map(exists ? Object.entries(this.read()) : []);
  }

  private read(): Record<string, Allowances> {
    try {
      const content: unknown = JSON.parse(decode(fs.readFileSync(this.file)).text.replace(/^\uFEFF/, ''));
      const isAllowance = (each: unknown) => isPlainObject(each) && typeof each.count === 'number';
      const isValid =
        isPlainObject(content) &&
        Object.values(content).every((rules) => isPlainObject(rules) && Object.values(rules).every(isAllowance));
      if (!isValid) throw new Error('it must map files to rules, and rules to { "count": number }');
      return content as Record<string, Allowances>;
    } catch (error) {
      throw new ConfigError(`Cannot read ${this.file}: ${messageOf(error)}`);
    }
  }

  /** Of the warnings to show, those that are not suppressed. `all` is every warning of the file. */
  filter(source: string, shown: Warning[], all: readonly Warning[]): Warning[] {
    const allowances = this.byFile.size ? this.byFile.get(relativePath(this.base, source)) : undefined;
    if (!allowances) return shown;
    const counts = tally(all);
    return shown.filter((warning) => {
      const field = fieldFor(warning);
      return (counts.get(warning.rule)?.[field] ?? Infinity) > (allowances[warning.rule]?.[field] ?? 0);
    });
  }

  /** Allows each file the errors that it has now, of all rules or of the named ones, and saves the file. */
  async record(
    results: readonly { source: string; warnings: Warning[] }[],
    rules: true | readonly string[],
  ): Promise<void> {
    const covers = (rule: string) => rules === true || rules.includes(rule);
    for (const { source, warnings } of results) {
      // What a file that could not be linted was allowed is not lost.
      if (warnings.some(({ rule }) => rule === SYNTAX_ERROR || rule === UNCHECKED)) continue;
      this.update(source, warnings, (rule, allowed, found) =>
        covers(rule) ? { count: found.count, warnings: Math.min(allowed.warnings, found.warnings) } : allowed,
      );
    }
    await this.save();
  }

  /** Allows a file at least these errors and warnings. */
  allow(source: string, problems: readonly Problem[]): void {
    this.update(source, problems, (_, allowed, found) => ({
      count: Math.max(allowed.count, found.count),
      warnings: Math.max(allowed.warnings, found.warnings),
    }));
  }

  private update(
    source: string,
    problems: readonly Problem[],
    decide: (rule: string, allowed: Required<Allowance>, found: Required<Allowance>) => Required<Allowance>,
  ): void {
    const name = relativePath(this.base, source);
    const [before, found] = [this.byFile.get(name) ?? {}, tally(problems)];
    const none = { count: 0, warnings: 0 };
    const after = new Map<string, Allowance>();
    for (const rule of new Set([...Object.keys(before), ...found.keys()])) {
      const { warnings, ...rest } = decide(rule, { ...none, ...before[rule] }, found.get(rule) ?? none);
      if (rest.count || warnings) after.set(rule, warnings ? { ...rest, warnings } : rest);
    }
    if (after.size) this.byFile.set(name, sorted(after));
    else this.byFile.delete(name);
  }

  async save(): Promise<void> {
    const { default: writeFileAtomic } = await import('write-file-atomic');
    try {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      writeFileAtomic.sync(this.file, `${JSON.stringify(sorted(this.byFile), null, 2)}\n`);
    } catch (error) {
      throw new HemlineError(`Cannot write ${this.file}: ${describeFileError(error)}`);
    }
  }
}
