// The `string` report, then every file that was checked and the number of problems for each rule.
import picocolors from 'picocolors';
import { printable } from './printable.js';
import type { Formatter, Warning } from './result.js';
import { string } from './string.js';
import { plural } from './wording.js';

export const verbose: Formatter = {
  format(report, style) {
    const { underline } = picocolors.createColors(style.color);
    const { results } = report;
    const checked = results.filter(({ ignored }) => !ignored).length;
    const sources = `${checked < results.length ? `${checked} of ` : ''}${plural(results.length, 'source')} checked`;
    const names = results.map(({ source, ignored }) => `  ${printable(source)}${ignored ? ' (ignored)' : ''}`);
    const all = results.flatMap(({ warnings }) => warnings);
    const counts = ['error', 'warning'].flatMap((kind) => {
      const warnings = all.filter(({ severity }) => severity === kind);
      return warnings.length ? [[underline(`${plural(warnings.length, kind)} found`), ...byRule(warnings)]] : [];
    });
    const sections = [[underline(sources), ...names], ...(all.length ? counts : [['0 problems found']])];
    return [string.format(report, style), ...sections.map((lines) => `${lines.join('\n')}\n`)]
      .filter(Boolean)
      .join('\n');
  },
};

function byRule(warnings: readonly Warning[]): string[] {
  const counts = new Map<string, number>();
  for (const { rule } of warnings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([rule, count]) => `  ${printable(rule)}: ${count}`);
}
