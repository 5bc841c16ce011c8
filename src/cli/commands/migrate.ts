import path from 'node:path';
import { ExitCode, HemlineError, messageOf, UsageError } from '../../core/errors.js';
import { describeTrial } from '../../migrate/describe.js';
import { findStylelint, isHemlineInstalled } from '../../migrate/linters.js';
import { PackageScripts } from '../../migrate/manifest.js';
import { checkStillPasses, runTrial, type LintCommand, type Trial } from '../../migrate/trial.js';
import { writeScripts, writeSuppressions, writeVersion } from '../../migrate/write.js';
import { attempt } from '../../project-code/inputs.js';
import { printable } from '../../report/printable.js';
import { print, printNote } from '../output.js';
import { parse, type Flag, type Values } from '../usage.js';
import { usage as lintUsage } from './lint.js';

/** Those of the lint command, left out of the help. */
const lintFlags = Object.fromEntries(
  Object.entries<Flag>(lintUsage.flags).map(([name, { about, ...flag }]) => [name, flag]),
) as unknown as typeof lintUsage.flags;

const usage = {
  synopsis: "migrate [--write] [Stylelint's arguments]",
  about:
    "Runs the project's Stylelint and Hemline, and shows their times and what they\n" +
    'report differently. Without files, it tries the Stylelint commands in the\n' +
    'scripts of package.json. It never fixes a stylesheet.',
  flags: {
    ...lintFlags,
    write: { about: 'Record the version, suppress new problems, change the scripts' },
  },
  examples: [
    ['hemline migrate', 'Compare, and write nothing'],
    ['hemline migrate --write "src/**/*.scss"', 'Switch over'],
  ],
} as const;

/** The flags that bear on what is found, or on whether a run passes. Both linters get these, and no others. */
const COMPARED_FLAGS = [
  'config', 'config-basedir', 'custom-syntax', 'ignore-path', 'ignore-pattern', 'ignore-disables',
  'disable-default-ignores', 'report-needless-disables', 'report-invalid-scope-disables',
  'report-descriptionless-disables', 'report-unscoped-disables', 'suppress-location', 'quiet', 'validate',
  'max-warnings', 'allow-empty-input', 'globby-options',
] as const; // prettier-ignore

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const cwd = process.cwd();
  const manifest = PackageScripts.nearest(cwd);
  const commands = parsed.inputs.length ? [toCommand(parsed, cwd)] : commandsInScripts(manifest, parsed.flags);
  const stylelint = findStylelint(cwd);
  const trials = commands.map((command) => {
    const trial = runTrial(command, stylelint);
    print(describeTrial(trial, stylelint.version));
    return trial;
  });
  const isBlocked = trials.some(({ obstacles }) => obstacles.length);
  if (!parsed.flags.write) {
    print(`Nothing was written.${isBlocked ? '' : ' To switch to Hemline, add --write.'}\n`);
    return isBlocked ? ExitCode.fatal : ExitCode.ok;
  }
  if (isBlocked) throw new HemlineError('Nothing was written, since the project would fail with Hemline');
  await write(trials, stylelint.major, manifest, cwd);
  return ExitCode.ok;
}

async function write(trials: Trial[], major: number, manifest: PackageScripts | undefined, cwd: string): Promise<void> {
  const tell = (sentences: string[]) => print(sentences.map((sentence) => `${printable(sentence)}\n`).join(''));
  tell(writeVersion(trials, major, cwd));
  for (const trial of trials) tell(await writeSuppressions(trial, cwd));
  for (const trial of trials) checkStillPasses(trial);
  if (manifest?.scripts.length) tell(writeScripts(manifest, objectionTo, cwd));
  else tell(['No script of package.json runs stylelint. Wherever you run it, run hemline instead.']);
  if (!isHemlineInstalled(cwd)) tell(["Add hemline to the project's devDependencies."]);
}

function toCommand({ flags, inputs }: { flags: Values<typeof lintFlags>; inputs: string[] }, cwd: string): LintCommand {
  const args = COMPARED_FLAGS.flatMap((name) =>
    [flags[name] ?? []]
      .flat()
      .map((value) => (typeof value === 'string' ? `--${name}=${value}` : `--${value ? '' : 'no-'}${name}`)),
  );
  return { cwd, args: [...inputs, ...args], configFile: flags.config, suppressLocation: flags['suppress-location'] };
}

/** Each distinct one that names its files. `given` holds the flags of this command, which count for all. */
function commandsInScripts(manifest: PackageScripts | undefined, given: Values<typeof lintFlags>): LintCommand[] {
  const commands = new Map<string, LintCommand>();
  for (const script of manifest?.scripts ?? []) {
    for (const { args, needsShell } of script.commands) {
      const parsed = needsShell || args.includes('--help') ? undefined : attempt(() => parse(args, lintUsage));
      if (!manifest || !parsed?.inputs.length) {
        printNote(`The script "${script.name}" cannot be compared as it stands. To compare it, give its arguments`);
        continue;
      }
      const command = toCommand({ ...parsed, flags: { ...parsed.flags, ...given } }, path.dirname(manifest.file.path));
      commands.set(command.args.join('\0'), command);
    }
  }
  if (commands.size) return [...commands.values()];
  throw new UsageError('No script of package.json runs stylelint on files. Name them: hemline migrate "**/*.css"');
}

function objectionTo(args: readonly string[]): string | undefined {
  try {
    return void parse(
      args.filter((arg) => arg !== '--help'),
      lintUsage,
    );
  } catch (error) {
    return messageOf(error);
  }
}
