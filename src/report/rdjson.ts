// Reviewdog's diagnostic format, whose columns count UTF-8 bytes.
import type { TextEdit } from '../core/edit.js';
import type { Range } from '../core/problem.js';
import { Lines, type Position } from '../syntax/lines.js';
import { entriesOf, type FileEntry } from './entries.js';
import { toJson } from './printable.js';
import type { Formatter } from './result.js';
import { bareMessage, relativePath } from './wording.js';

const BOM_BYTES = 3;

export const rdjson: Formatter = {
  needsDetails: true,
  format: (report) =>
    `${toJson({ source: { name: 'hemline' }, diagnostics: entriesOf(report).flatMap((entry) => diagnosticsOf(entry, report.cwd)) })}\n`,
};

function diagnosticsOf({ result: { source, text = '', hasBom }, warnings }: FileEntry, cwd: string): object[] {
  // reviewdog puts its own folder before a relative path.
  const path = relativePath(cwd, source);
  const lines = new Lines(text);
  const inText = byteColumns(text, lines);
  const inBytes = (position: Position) => {
    const { line, column } = inText(position);
    return { line, column: hasBom && line === 1 ? column + BOM_BYTES : column };
  };
  const locationOf = ({ line, column, endLine, endColumn }: Range) => {
    const end = endLine && endColumn ? inBytes({ line: endLine, column: endColumn }) : undefined;
    return { path, range: { start: inBytes({ line, column }), end } };
  };
  const suggestionOf = (edit: TextEdit) => ({
    range: { start: inBytes(lines.positionAt(edit.start)), end: inBytes(lines.positionAt(edit.end)) },
    text: edit.text,
  });

  return warnings.map((warning) => ({
    message: bareMessage(warning),
    location: locationOf(warning),
    severity: warning.severity.toUpperCase(),
    code: { value: warning.rule, url: warning.url },
    suggestions: warning.edits?.length ? [suggestionOf(joinEdits(text, warning.edits))] : undefined,
    related_locations: warning.related && [{ location: locationOf(warning.related) }],
  }));
}

/** A reviewer accepts each suggestion on its own, and the edits of a fix hold only together. */
const joinEdits = (text: string, edits: readonly TextEdit[]): TextEdit =>
  edits.reduce((joined, edit) => ({
    start: joined.start,
    end: edit.end,
    text: joined.text + text.slice(joined.end, edit.start) + edit.text,
  }));

function byteColumns(text: string, lines: Lines): (position: Position) => Position {
  if (Buffer.byteLength(text) === text.length) return (position) => position;
  const extra = new Uint32Array(text.length + 1);
  for (let at = 0, sum = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isSurrogate = (code & 0xf800) === 0xd800;
    extra[at + 1] = sum += code < 0x80 ? 0 : code < 0x800 || isSurrogate ? 1 : 2;
  }
  const extraBefore = (offset: number) => extra[Math.min(offset, text.length)] ?? 0;
  return ({ line, column }) => ({
    line,
    column: column + extraBefore(lines.offsetAt({ line, column })) - extraBefore(lines.startOf(line)),
  });
}
