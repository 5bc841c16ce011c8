import { printable } from './printable.js';
import type { LintResult } from './result.js';
import { plural } from './wording.js';

/** The number of problems of each rule, the commonest first. */
export function countsByRule(results: readonly LintResult[], maxRows = Infinity): string {
  const counts = new Map<string, number>();
  for (const { warnings } of results) for (const { rule } of warnings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const ranked = [...counts].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
  const rest = ranked.splice(maxRows);
  if (rest.length)
    ranked.push([`of ${plural(rest.length, 'other rule')}`, rest.reduce((sum, [, count]) => sum + count, 0)]);
  const width = Math.max(0, ...ranked.map(([, count]) => String(count).length));
  return ranked.map(([rule, count]) => `  ${String(count).padStart(width)}  ${printable(rule)}`).join('\n');
}
