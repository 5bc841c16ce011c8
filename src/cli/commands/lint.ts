import fs from 'node:fs';
import { ConfigError, ExitCode, UsageError } from '../../core/errors.js';
import { VERSION } from '../../core/generated/build.js';
import { isPlainObject } from '../../core/options.js';
import { didYouMean } from '../../core/suggest.js';
import type { LintRequest } from '../../workspace/workspace.js';
import { commandSummaries } from '../commands.js';
import { fixFlag, reportFlags, requestFlags, toRequest } from '../flags.js';
import { print } from '../output.js';
import { runAndReport } from '../report.js';
import { parse } from '../usage.js';

const looksLikeRule = (word: string): boolean =>
  /^[@\w/]+-[\w/-]+$/.test(word) && word[0] !== '-' && !fs.existsSync(word);

export const usage = {
  synopsis: '[files, folders, globs…] [flags]',
  about:
    'Lints stylesheets with your Stylelint configuration. With no input, it lints\n' +
    'what is piped in, or else every stylesheet that Git does not ignore.\n' +
    "Stylelint's other flags work too: see docs/cli.md in the package.",
  commands: Object.entries(commandSummaries),
  flags: {
    ...fixFlag,
    ...reportFlags,
    ...requestFlags,
    stdin: {},
    'stdin-filename': { value: 'NAME', about: 'The file that standard input stands for' },
    suppress: {
      value: 'RULE',
      takes: looksLikeRule,
      repeats: true,
      about: "Record today's errors, and report only further ones",
    },
    'print-config': { about: 'Print the configuration of a file' },
    'globby-options': { alias: 'go', value: 'JSON' },
    version: { short: 'v', about: 'Show the version' },
  },
  examples: [
    ['hemline', 'Lint the project'],
    ['hemline "src/**/*.scss" --fix', 'Fix some files'],
    ['hemline diff --base main', 'Lint what this branch changed'],
  ],
} as const;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const { flags, inputs } = parsed;
  if (flags.version) return (print(`${VERSION}\n`), ExitCode.ok);
  refuseMistypedCommand(args[0]);
  if (flags['print-config']) return printConfig(toRequest(flags, []), inputs);

  const codeFilename = flags['stdin-filename'];
  const demanded = flags.stdin ?? codeFilename !== undefined;
  const piped = inputs.length
    ? undefined
    : await (await import('../stdin.js')).readStandardInput(demanded, flags.fix !== undefined);
  const request: LintRequest = {
    ...toRequest(flags, inputs),
    code: piped?.text,
    codeFilename,
    suppress: flags.suppress?.includes('') ? true : flags.suppress,
    globbyOptions: globOptions(flags['globby-options']),
  };
  return runAndReport({ flags, request, encode: piped?.encode, ask: (workspace, ...rest) => workspace.lint(...rest) });
}

/** What other tools have as commands. */
const HABITS = new Map([
  ['help', '; for help, run: hemline --help'],
  ['version', '; for the version, run: hemline --version'],
  ['fix', '; to fix, run: hemline --fix'],
  ['lint', '; to lint, leave it out'],
  ['check', '; to lint, leave it out'],
]);

function refuseMistypedCommand(word: string | undefined): void {
  if (!word || !/^[a-z]+$/.test(word) || fs.existsSync(word)) return;
  const hint = HABITS.get(word) ?? didYouMean(word, Object.keys(commandSummaries));
  if (hint) throw new UsageError(`"${word}" is neither a command nor a file${hint}`);
}

function globOptions(json: string | undefined): LintRequest['globbyOptions'] {
  if (json === undefined) return undefined;
  try {
    const options: unknown = JSON.parse(json);
    if (isPlainObject(options)) return options;
  } catch {
    // Refused below, like any other value that is no object.
  }
  throw new UsageError(`--globby-options must be a JSON object, not ${json}`);
}

async function printConfig(request: LintRequest, inputs: string[]): Promise<number> {
  const [file] = inputs;
  if (file === undefined || inputs.length > 1 || (/[*?{]/.test(file) && !fs.existsSync(file))) {
    throw new UsageError('--print-config needs the path of one file');
  }
  const { resolveConfig } = await import('../../library/resolve-config.js');
  const config = await resolveConfig(file, request);
  if (!config) throw new ConfigError(`No Stylelint configuration was found for ${file}`);
  print(`${JSON.stringify(config, (_, value: unknown) => (value instanceof RegExp ? String(value) : value), 2)}\n`);
  return ExitCode.ok;
}
