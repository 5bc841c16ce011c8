// A trial as the user reads it.
import { relativePath } from '../files/paths.js';
import { printable } from '../report/printable.js';
import { bareMessage, plural } from '../report/wording.js';
import { groupBy, problemsOf, type Found, type Unmatched } from './compare.js';
import type { LinterRun } from './linters.js';
import { reasonFor } from './reasons.js';
import type { Trial } from './trial.js';

const EXAMPLES_PER_RULE = 3;

export function describeTrial(trial: Trial, version: string): string {
  const { command, stylelint, hemline, moved, onlyHemline, onlyStylelint, obstacles } = trial;
  const theirName = `Stylelint ${version}`;
  const sections = [
    [
      `Comparing: ${command.args.map(quoted).join(' ')}`,
      `  ${theirName}  ${outcomeOf(stylelint)}`,
      `  ${'Hemline'.padEnd(theirName.length)}  ${outcomeOf(hemline)}`,
    ],
    listing('Only Hemline reports', onlyHemline, command.cwd, (found) => reasonFor(found, 'Hemline')),
    listing('Only Stylelint reports', onlyStylelint, command.cwd, (found) => reasonFor(found, 'Stylelint')),
    listing('On another line than in Stylelint', moved, command.cwd, () => undefined),
    obstacles.length ? ['Hemline cannot pass until these are fixed:', ...obstacles.flatMap(indented)] : [],
    moved.length + onlyHemline.length + onlyStylelint.length + obstacles.length ? [] : ['Both report the same.'],
  ];
  return sections
    .filter((lines) => lines.length)
    .map((lines) => `${lines.map(printable).join('\n')}\n\n`)
    .join('');
}

const quoted = (arg: string): string => (/^[\w@./=:,-]+$/.test(arg) ? arg : `"${arg}"`);

const indented = (text: string): string[] => text.split('\n').map((line) => `  ${line}`);

function outcomeOf({ passed, seconds, results, failure }: LinterRun): string {
  const linted = results.filter(({ ignored }) => !ignored);
  const problems = linted.flatMap(problemsOf).length;
  const counts = failure ? 'no report' : `${plural(problems, 'problem')} in ${plural(linted.length, 'file')}`;
  return `${passed ? 'passes' : 'fails '}  ${seconds.toFixed(2).padStart(6)} s  ${counts}`;
}

/** By rule, the most frequent first. */
function listing<F extends Found | Unmatched>(
  title: string,
  problems: readonly F[],
  cwd: string,
  reasonOf: (found: F) => string | undefined,
): string[] {
  const byRule = [...groupBy(problems, ({ rule }) => rule)].sort(([, a], [, b]) => b.length - a.length);
  const lines = byRule.flatMap(([rule, all]) => [
    `  ${rule}: ${all.length}`,
    ...Array.from(new Set(all.flatMap((found) => reasonOf(found) ?? [])), (reason) => `    Reason: ${reason}`),
    ...all
      .slice(0, EXAMPLES_PER_RULE)
      .map((found) => `    ${relativePath(cwd, found.source)}:${found.line}  ${bareMessage(found)}`),
  ]);
  return lines.length ? [`${title}:`, ...lines] : [];
}
