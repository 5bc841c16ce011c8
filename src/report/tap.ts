// The Test Anything Protocol, version 14: one test for each file, with its problems by rule in a YAML block.
import { entriesOf, type FileEntry } from './entries.js';
import { printable, toJson } from './printable.js';
import type { Formatter, Warning } from './result.js';

export const tap: Formatter = {
  format(report) {
    const entries = entriesOf(report);
    return ['TAP version 14', `1..${entries.length}`, ...entries.flatMap(testPoint), ''].join('\n');
  },
};

function testPoint({ result: { source, errored, ignored }, warnings }: FileEntry, index: number): string[] {
  const name = printable(source).replace(/[\\#]/g, '\\$&');
  const verdict = `${errored ? 'not ok' : 'ok'} ${index + 1} - ${name}${ignored ? ' # SKIP ignored' : ''}`;
  if (!warnings.length) return [verdict];
  const byRule = new Map<string, string>();
  for (const warning of warnings) byRule.set(warning.rule, (byRule.get(warning.rule) ?? '') + listItem(warning));
  const keyOf = (rule: string) => (/^[a-z][\w/-]*$/i.test(rule) ? rule : toJson(rule));
  return [verdict, '  ---', ...[...byRule].map(([rule, items]) => `  ${keyOf(rule)}:${items}`), '  ...'];
}

function listItem({ text, severity, line, column, endLine, endColumn }: Warning): string {
  const fields = Object.entries({ severity, line, column, endLine, endColumn })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `\n      ${key}: ${value}`);
  return `\n    - message: ${toJson(text)}${fields.join('')}`;
}
