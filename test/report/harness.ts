import path from 'node:path';
import { formatters } from '../../src/report/formatters.js';
import { Lines } from '../../src/syntax/lines.js';

export const root = path.resolve('/repo');

/** The result of a file with one problem at the «marked» span. */
export function marked(name, code, details = {}) {
  const text = code.replace(/[«»]/g, '');
  const lines = new Lines(text);
  const end = lines.positionAt(code.indexOf('»') - 1);
  const { message = 'Wrong', rule = 'some-rule', ...rest } = details;
  const range = { ...lines.positionAt(code.indexOf('«')), endLine: end.line, endColumn: end.column };
  const warning = { ...range, rule, severity: 'error', text: `${message} (${rule})`, identity: 'a-b', ...rest };
  return { ...clean(name), text, errored: warning.severity === 'error', warnings: [warning] };
}

export const clean = (name, more = {}) => ({
  source: path.join(root, name),
  deprecations: [],
  invalidOptionWarnings: [],
  parseErrors: [],
  errored: false,
  warnings: [],
  ...more,
});

/** What makes a report that of a diff. */
export const compared = {
  base: { ref: 'main', commit: 'abcdef0123'.repeat(4), subject: 'Start' },
  summary: { scope: 'changed', staged: false, files: 2, new: 1, existing: 3, fixed: 0 },
};

export async function format(name, results, more = {}, style = {}) {
  const report = { results, cwd: root, root, fixable: 0, ...more };
  return (await formatters[name]()).format(report, { color: false, ...style });
}
