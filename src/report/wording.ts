// The phrases that several reports share.
import path from 'node:path';
import type { DiffBase, DiffSummary, LintResult, Warning } from './result.js';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A source's path from the folder, with `/` on every system. Code without a file keeps its label. */
export const relativePath = (folder: string, source: string): string =>
  path.isAbsolute(source) ? path.relative(folder, source).replaceAll(path.sep, '/') : source;

/** The text without the rule's name at its end. */
export const bareMessage = ({ text, rule }: Warning): string =>
  text.endsWith(` (${rule})`) ? text.slice(0, -rule.length - 3) : text;

export interface Tally {
  readonly errors: number;
  readonly warnings: number;
}

export function tally(results: readonly { readonly warnings: readonly Warning[] }[]): Tally {
  const counts = { errors: 0, warnings: 0 };
  for (const result of results) {
    for (const { severity } of result.warnings) counts[severity === 'error' ? 'errors' : 'warnings']++;
  }
  return counts;
}

export const describeTally = ({ errors, warnings }: Tally): string =>
  `${plural(errors + warnings, 'problem')} (${plural(errors, 'error')}, ${plural(warnings, 'warning')})`;

/** What was compared, and the counts. It holds a commit's subject, so it needs escaping. */
export function describeComparison({ ref, commit, subject }: DiffBase, summary: DiffSummary): string {
  const files = plural(summary.files, summary.staged ? 'staged file' : 'changed file');
  const title = [...subject].length > 50 ? `${[...subject].slice(0, 49).join('')}…` : subject;
  const named = commit && `${commit.slice(0, 7)} "${title}"`;
  const base = !named ? 'an empty repository' : commit.startsWith(ref) ? named : `${ref} (${named})`;
  return `Compared ${files} with ${base}: ${summary.new} new, ${summary.existing} existing, ${summary.fixed} fixed`;
}

/** Each distinct text once: a wrong option is reported with every file that it applies to. */
export const distinctTexts = (results: readonly LintResult[], key: 'invalidOptionWarnings' | 'deprecations') => [
  ...new Set(results.flatMap((result) => result[key].map(({ text }) => text))),
];
