// The flags that several commands share, and the request that they stand for.
import { UsageError } from '../core/errors.js';
import type { DiffRequest, Request } from '../workspace/workspace.js';
import { choice, type Values } from './usage.js';

const FIX_MODES = ['strict', 'lax'] as const;
const SCOPES = ['changed', 'new', 'lines', 'files'] as const;

/** What is linted, and how. */
export const requestFlags = {
  config: { short: 'c', value: 'FILE', about: 'Use this configuration file or package' },
  'config-basedir': { value: 'DIR' },
  'custom-syntax': { value: 'NAME' },
  'ignore-path': { short: 'i', value: 'FILE', repeats: true },
  'ignore-pattern': { alias: 'ip', value: 'GLOB', repeats: true },
  'ignore-disables': { alias: 'id' },
  'disable-default-ignores': { alias: 'di' },
  'report-needless-disables': { alias: 'rd' },
  'report-invalid-scope-disables': { alias: 'risd' },
  'report-descriptionless-disables': { alias: 'rdd' },
  'report-unscoped-disables': {},
  'suppress-location': { value: 'PATH' },
  'unsafe-fixes': { negated: true, about: 'Let --fix also apply fixes that may change a page' },
  only: { value: 'RULE', repeats: true, about: 'Run only this rule' },
  quiet: { short: 'q', about: 'Report errors only' },
  'quiet-deprecation-warnings': {},
  validate: { negated: true },
  timeout: { value: 'SECONDS' },
  daemon: { negated: true, about: 'Work in this process' },
  cache: { negated: true, about: 'Neither read nor write the cache' },
  'cache-location': { value: 'PATH' },
  // Results are always found by content, which serves both strategies.
  'cache-strategy': { value: 'STRATEGY' },
} as const;

export const fixFlag = {
  fix: {
    value: 'lax',
    takes: (next: string) => FIX_MODES.some((mode) => mode === next),
    about: 'Apply the fixes that cannot change how a page looks',
  },
} as const;

/** For a command that runs once and prints a report. */
export const reportFlags = {
  formatter: { short: 'f', value: 'NAME', about: 'string, json, github, sarif, gitlab, junit and more' },
  'custom-formatter': { value: 'MODULE' },
  'output-file': { short: 'o', value: 'FILE', about: 'Also write the report to this file' },
  'max-warnings': { alias: 'mw', value: 'N', about: 'Fail with more than N warnings' },
  'fix-dry-run': { about: 'Print the fixes as a diff, and write nothing' },
  statistics: { about: 'Print the number of problems for each rule' },
  'max-problems': { value: 'N', about: 'On a terminal, show at most N problems (0 for all)' },
  'compute-edit-info': { alias: 'cei' },
  'allow-empty-input': { alias: 'aei' },
  shard: { value: 'I/N', about: 'Lint only the Ith of N even shares of the files' },
  timing: { about: 'Show where the time goes, by phase and rule' },
  stderr: {},
  color: { negated: true },
} as const;

export const diffFlags = {
  base: { value: 'REF', about: 'Compare with the merge base of HEAD and REF' },
  head: { value: 'REF', about: 'Lint this commit in place of the work tree' },
  staged: { about: 'Lint the index, as a pre-commit hook should' },
  scope: { value: 'SCOPE', about: 'changed (default), new, lines or files' },
} as const;

export function toRequest(
  flags: Values<typeof requestFlags & typeof fixFlag & typeof reportFlags>,
  inputs: string[],
): Request {
  if (flags['cache-strategy'] !== undefined)
    choice('--cache-strategy', flags['cache-strategy'], ['metadata', 'content']);
  return {
    cwd: process.cwd(),
    files: inputs.length ? inputs : undefined,
    configFile: flags.config,
    configBasedir: flags['config-basedir'],
    customSyntax: flags['custom-syntax'],
    ignorePath: flags['ignore-path'],
    ignorePattern: flags['ignore-pattern'],
    ignoreDisables: flags['ignore-disables'],
    disableDefaultIgnores: flags['disable-default-ignores'],
    reportNeedlessDisables: flags['report-needless-disables'],
    reportInvalidScopeDisables: flags['report-invalid-scope-disables'],
    reportDescriptionlessDisables: flags['report-descriptionless-disables'],
    reportUnscopedDisables: flags['report-unscoped-disables'],
    suppressLocation: flags['suppress-location'],
    quiet: flags.quiet,
    validate: flags.validate,
    cache: flags.cache,
    cacheLocation: flags['cache-location'],
    computeEditInfo: flags['compute-edit-info'],
    allowEmptyInput: flags['allow-empty-input'],
    timing: flags.timing,
    unsafeFixes: flags['unsafe-fixes'],
    only: flags.only?.flatMap((names) => names.split(',')),
    fix: fixOf(flags.fix ?? (flags['fix-dry-run'] ? '' : undefined)),
    dryRun: flags['fix-dry-run'],
    maxWarnings: numberOf('--max-warnings', flags['max-warnings'], /^-?\d+$/, 'a whole number'),
    timeout: numberOf('--timeout', flags.timeout, /^(?=.*[1-9])\d*\.?\d+$/, 'a number of seconds above 0'),
    shard: shardOf(flags.shard),
  };
}

export function toDiffRequest({ base, head, staged, scope }: Values<typeof diffFlags>): DiffRequest {
  return { base, head, staged, scope: scope === undefined ? undefined : choice('--scope', scope, SCOPES) };
}

function fixOf(mode: string | undefined): Request['fix'] {
  if (mode === undefined) return undefined;
  return mode === '' || mode === 'true' || (mode !== 'false' && choice('--fix', mode, FIX_MODES));
}

function numberOf(flag: string, text: string | undefined, form: RegExp, expects: string): number | undefined {
  if (text !== undefined && !form.test(text)) throw new UsageError(`${flag} must be ${expects}, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

function shardOf(text: string | undefined): Request['shard'] {
  if (text === undefined) return undefined;
  const [, index = 0, count = 0] = /^(\d{1,5})\/(\d{1,5})$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count)
    throw new UsageError(`--shard must be I/N with I from 1 to N, such as 2/4, not "${text}"`);
  return { index, count };
}
