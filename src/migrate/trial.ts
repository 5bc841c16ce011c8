// One of the project's lint commands, run with both linters.
import { HemlineError } from '../core/errors.js';
import { relativePath } from '../files/paths.js';
import { bareMessage, distinctTexts } from '../report/wording.js';
import { compare, isUnreadable, type Comparison } from './compare.js';
import { runHemline, runStylelint, type LinterRun, type Stylelint } from './linters.js';

export interface LintCommand {
  readonly cwd: string;
  /** Only those that bear on what is found. */
  readonly args: readonly string[];
  readonly configFile: string | undefined;
  readonly suppressLocation: string | undefined;
}

export interface Trial extends Comparison {
  readonly command: LintCommand;
  readonly stylelint: LinterRun;
  readonly hemline: LinterRun;
  /** What makes Hemline fail where Stylelint does not, and cannot be suppressed. */
  readonly obstacles: readonly string[];
}

export function runTrial(command: LintCommand, installed: Stylelint): Trial {
  const { args, cwd } = command;
  const stylelint = runStylelint(installed, args, cwd);
  if (stylelint.failure)
    throw new HemlineError(
      `Stylelint ${installed.version} failed, so there is nothing to compare with:\n${stylelint.failure}`,
    );
  const hemline = runHemline(args, cwd);
  const comparison = compare(hemline.failure ? [] : stylelint.results, hemline.results);
  const refusesOptions =
    distinctTexts(stylelint.results, 'invalidOptionWarnings').length > 0 || hasUnknownRule(stylelint);
  const obstacles = [
    ...(hemline.failure ? [hemline.failure] : []),
    ...(refusesOptions ? [] : distinctTexts(hemline.results, 'invalidOptionWarnings')),
    ...comparison.onlyHemline
      .filter(isUnreadable)
      .map((found) => `${relativePath(cwd, found.source)}:${found.line}: ${bareMessage(found)}`),
  ];
  return { ...comparison, command, stylelint, hemline, obstacles };
}

/** Stylelint lists an unknown rule among the problems, and Hemline among the wrong options. */
const hasUnknownRule = ({ results }: LinterRun): boolean =>
  results.some(({ warnings }) => warnings.some(({ rule, text }) => text.startsWith(`Unknown rule ${rule}`)));

/** Throws if Hemline fails where Stylelint passed, now that the suppressions are written. */
export function checkStillPasses({ command: { args, cwd }, stylelint, hemline }: Trial): void {
  if (stylelint.passed && !hemline.passed && !runHemline(args, cwd).passed)
    throw new HemlineError(`The scripts were left alone, since this still fails: hemline ${args.join(' ')}`);
}
