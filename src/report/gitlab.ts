// GitLab's Code Quality report.
import { entriesOf } from './entries.js';
import { fingerprinter } from './fingerprint.js';
import { toJson } from './printable.js';
import type { Formatter } from './result.js';

export const gitlab: Formatter = {
  needsDetails: true,
  format(report) {
    const issues = entriesOf(report).flatMap(({ path, warnings }) => {
      const fingerprintOf = fingerprinter(path);
      return warnings.map((warning) => ({
        description: warning.text,
        check_name: warning.rule,
        fingerprint: fingerprintOf(warning),
        severity: warning.severity === 'error' ? 'major' : 'minor',
        location: { path, lines: { begin: warning.line, end: warning.endLine ?? warning.line } },
      }));
    });
    return `${toJson(issues)}\n`;
  },
};
