// Formatters as Stylelint knows them: functions of the results and of all that `lint()` returns.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { HemlineError, messageOf } from '../core/errors.js';
import { formatters } from '../report/formatters.js';
import type { Formatter, LintResult, Report } from '../report/result.js';
import type { Request } from '../workspace/workspace.js';
import { resolveConfig } from './resolve-config.js';

export interface LinterResult extends Pick<Report, 'cwd' | 'results' | 'maxWarningsExceeded'> {
  /** Whether any file has an error. */
  errored: boolean;
  /** The formatted results. */
  report: string;
  /** The fixed text, when `code` was given with `fix`. */
  code?: string | undefined;
  /** What is known of each rule that has a problem in the results. */
  ruleMetadata: Record<string, { fixable?: boolean; url?: string }>;
  /** Always empty: problems with disable comments are among the warnings. */
  reportedDisables: never[];
}

export type FormatterFunction = (results: LintResult[], returnValue: LinterResult) => string;

/** As `stylelint.formatters`: a promise of each built-in format, as a function. */
export const formatterFunctions: Readonly<Record<string, Promise<FormatterFunction>>> = {};
for (const [name, load] of Object.entries(formatters))
  Object.defineProperty(formatterFunctions, name, { enumerable: true, get: () => load().then(toFunction) });

/** Tools pass results that they have filtered and rebuilt, so some lists may be missing. */
export function toFunction(formatter: Formatter): FormatterFunction {
  return (given, { cwd = process.cwd(), maxWarningsExceeded }: Partial<LinterResult> = {}) => {
    const results = given.map((result) => {
      const { deprecations = [], invalidOptionWarnings = [], parseErrors = [] } = result;
      return { ...result, deprecations, invalidOptionWarnings, parseErrors };
    });
    return formatter.format({ results, cwd, root: cwd, fixable: 0, maxWarningsExceeded }, { color: false });
  };
}

/** What `lint()` returns, still without its `report`. */
export async function linterResults(): Promise<(report: Report) => LinterResult> {
  const { builtInRules } = await import('../rules/index.js');
  return ({ cwd, results, maxWarningsExceeded }) => {
    const ruleMetadata: LinterResult['ruleMetadata'] = {};
    for (const { rule, url } of results.flatMap(({ warnings }) => warnings)) {
      ruleMetadata[rule] ??= { ...(url && { url }), ...(builtInRules.get(rule)?.fixable && { fixable: true }) };
    }
    const errored = results.some((result) => result.errored);
    return {
      cwd,
      errored,
      results,
      report: '',
      reportedDisables: [],
      ruleMetadata,
      ...(maxWarningsExceeded && { maxWarningsExceeded }),
    };
  };
}

export async function fromFunction(given: unknown, name: string): Promise<Formatter> {
  const format = await given;
  if (typeof format !== 'function') throw new HemlineError(`The formatter ${name} is not a function`);
  const toLinterResult = await linterResults();
  return {
    format(report) {
      try {
        const text: unknown = (format as FormatterFunction)(report.results, toLinterResult(report)) ?? '';
        if (text instanceof Promise) throw new Error('it must return its text at once, not a promise');
        return text as string;
      } catch (error) {
        throw new HemlineError(`The formatter ${name} failed: ${messageOf(error)}`);
      }
    },
  };
}

/** Loads a formatter by its path, or by the name of its package. */
export async function importFormatter(specifier: string, cwd: string): Promise<Formatter> {
  const file = path.resolve(cwd, specifier);
  let loaded: { default?: unknown };
  try {
    const { resolve } = await import('import-meta-resolve');
    const url = fs.existsSync(file)
      ? pathToFileURL(file).href
      : resolve(specifier, pathToFileURL(path.join(cwd, 'x')).href);
    loaded = (await import(url)) as typeof loaded;
  } catch (error) {
    throw new HemlineError(`Cannot load the formatter ${specifier}: ${messageOf(error)}`);
  }
  return fromFunction(loaded.default, specifier);
}

/** The formatter that a configuration names, or, for `true`, holds. */
export async function formatterOfConfiguration(formatter: string | true, request: Request): Promise<Formatter> {
  if (formatter === true)
    return fromFunction((await resolveConfig(undefined, request))?.formatter, 'of the configuration');
  return formatters[formatter]?.() ?? importFormatter(formatter, request.cwd ?? '.');
}
