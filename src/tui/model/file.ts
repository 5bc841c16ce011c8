// A file's result, with what the dashboard works out about it once.
import type { TextEdit } from '../../core/edit.js';
import type { LintResult, Warning } from '../../report/result.js';
import { relativePath } from '../../report/wording.js';
import { Lines } from '../../syntax/lines.js';
import { lazy } from '../../syntax/memo.js';

export interface File {
  readonly result: LintResult;
  /** As it is shown: from the current folder. */
  readonly path: string;
  /** Empty if the file could not be read. */
  readonly text: string;
  readonly lines: () => Lines;
  readonly items: readonly Item[];
}

/** One problem. */
export interface Item {
  readonly file: File;
  readonly warning: Warning;
}

export function toFile(cwd: string, result: LintResult): File {
  const { source, text = '', warnings } = result;
  const items: Item[] = [];
  const file = { result, path: relativePath(cwd, source), text, lines: lazy(() => new Lines(text)), items };
  for (const warning of warnings) items.push({ file, warning });
  return file;
}

export const offsetOf = ({ file, warning }: Item): number => file.lines().offsetAt(warning);

/** The one edit that makes `after` of `before`. */
export function difference(before: string, after: string): TextEdit {
  let [start, end, to] = [0, before.length, after.length];
  while (start < end && start < to && before[start] === after[start]) start++;
  while (start < end && start < to && before[end - 1] === after[to - 1]) [end, to] = [end - 1, to - 1];
  return { start, end, text: after.slice(start, to) };
}
