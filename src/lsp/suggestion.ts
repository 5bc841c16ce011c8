// The "did you mean" of a message, as an edit.
import type { TextEdit } from '../core/edit.js';
import { nearest } from '../core/suggest.js';
import type { Warning } from '../report/result.js';
import { Lines } from '../syntax/lines.js';

/** It replaces the marked word that is closest to the suggested name. Signs such as `@` and `:` are there already. */
export function suggestionFor(text: string, warning: Warning): { name: string; edit: TextEdit } | undefined {
  const [, name, word] = /; did you mean "([@:]*([\w-]+)(?:\(\))?)"\?/.exec(warning.text) ?? [];
  const { endLine: line, endColumn: column } = warning;
  if (!name || !word || !line || !column) return undefined;
  const lines = new Lines(text);
  const from = lines.offsetAt(warning);
  const candidates = [...text.slice(from, lines.offsetAt({ line, column })).matchAll(/(?:--|-?[a-z_])[\w-]*/gi)];
  const closest =
    candidates.length === 1
      ? candidates[0]?.[0]
      : nearest(
          word,
          candidates.map(([each]) => each),
        );
  const typed = candidates.find(([each]) => each === closest);
  return typed && { name, edit: { start: from + typed.index, end: from + typed.index + typed[0].length, text: word } };
}
