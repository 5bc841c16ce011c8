// What a report for a program lists. A wrong option fails the run too, so it stands as a problem of the first file.
import type { LintResult, Report, Warning } from './result.js';
import { relativePath } from './wording.js';

export interface FileEntry {
  readonly result: LintResult;
  /** From the project's root. */
  readonly path: string;
  readonly warnings: readonly Warning[];
}

export const INVALID_OPTION = 'InvalidOption';

export function entriesOf({ results, root }: Report): FileEntry[] {
  const seen = new Set<string>();
  return results.map((result) => {
    const wrongOptions = result.invalidOptionWarnings
      .filter(({ text }) => !seen.has(text) && seen.add(text))
      .map(({ text }): Warning => {
        return { line: 1, column: 1, rule: INVALID_OPTION, severity: 'error', text: `${text} (${INVALID_OPTION})` };
      });
    return { result, path: relativePath(root, result.source), warnings: [...wrongOptions, ...result.warnings] };
  });
}
