import type { PluginChoice } from '../config/plugin-choice.js';
import type { LintResponse } from '../workspace/workspace.js';
import { table } from './usage.js';

const SHOWN_RULES = 15;

function ranking(times: Record<string, number>, limit = Infinity): string {
  const entries = Object.entries(times).sort(([, a], [, b]) => b - a);
  const sum = (some: typeof entries) => some.reduce((total, [, time]) => total + time, 0);
  const rest = entries.slice(limit);
  const rows = rest.length ? [...entries.slice(0, limit), [`${rest.length} others`, sum(rest)] as const] : entries;
  const percent = (time: number) => ((100 * time) / (sum(entries) || 1)).toFixed(1).padStart(5);
  return table(rows.map(([name, time]) => [name, `${time.toFixed(1).padStart(9)} ms  ${percent(time)}%`]));
}

const describeChoice = ({ name, version, reason }: PluginChoice): string =>
  `${name} ${version}: ${reason ? `the plugin ran, since ${reason}` : 'the built-in rules ran in its place'}.`;

/** What `--timing` prints. */
export function describeTimings({ timings, counts }: LintResponse, milliseconds: number): string {
  const lines = [
    `Linted ${counts.linted} ${counts.linted === 1 ? 'file' : 'files'} in ${milliseconds.toFixed(0)} ms, without the cache.`,
  ];
  if (timings && counts.linted) {
    const plugins = new Set(timings.plugins?.map(describeChoice));
    if (plugins.size) lines.push('', ...plugins);
    lines.push('', 'By phase, summed over all threads:', ranking(timings.phases));
    lines.push(
      '',
      'By rule (the first to read a value or selector pays for parsing it):',
      ranking(timings.rules, SHOWN_RULES),
    );
  }
  return `${lines.join('\n')}\n`;
}
