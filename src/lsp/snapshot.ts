// One version of a document, and the way from Hemline's places in it to the protocol's. Both count UTF-16 units, but
// the protocol also counts a byte-order mark, ends a line at a lone CR, and has no position inside CRLF.
import type * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextEdit } from '../core/edit.js';
import type { Range } from '../core/problem.js';
import { Lines } from '../syntax/lines.js';
import { lazy } from '../syntax/memo.js';
import { span, type Span } from '../syntax/span.js';

export const withoutMark = (code: string): string => code.replace(/^\uFEFF/, '');

export class Snapshot {
  readonly uri: string;
  readonly languageId: string;
  readonly version: number;
  /** As the editor has it. */
  readonly code: string;
  /** Without a byte-order mark: what warnings and edits refer to. */
  readonly text: string;
  private readonly document: TextDocument;
  private readonly lines = lazy(() => new Lines(this.text));

  /** Takes a copy, since the editor's changes are made to a document in place. */
  constructor(document: TextDocument) {
    this.uri = document.uri;
    this.languageId = document.languageId;
    this.version = document.version;
    this.code = document.getText();
    this.text = withoutMark(this.code);
    this.document = TextDocument.create(this.uri, this.languageId, this.version, this.code);
  }

  /** A place without an end stands for one character. */
  rangeOf({ line, column, endLine, endColumn }: Range): lsp.Range {
    const lines = this.lines();
    const start = lines.offsetAt({ line, column });
    const end =
      endLine === undefined || endColumn === undefined
        ? Math.min(start + 1, lines.endOf(line))
        : lines.offsetAt({ line: endLine, column: endColumn });
    const isInsidePair = (at: number) => Number(this.isInsidePair(at));
    return this.rangeAt(span(start - isInsidePair(start), Math.max(start, end + isInsidePair(end))));
  }

  /** `edits` are in ascending order. Each grows to hold all of a line break or a character that it would split. */
  editsOf(edits: readonly TextEdit[]): lsp.TextEdit[] {
    const { text } = this;
    const splits = (at: number) => this.isInsidePair(at) || (text[at - 1] === '\r' && text[at] === '\n');
    return joinTouching(edits).map((edit) => {
      const start = splits(edit.start) ? edit.start - 1 : edit.start;
      const end = splits(edit.end) || (edit.text.endsWith('\r') && text[edit.end] === '\n') ? edit.end + 1 : edit.end;
      const newText = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
      return { range: this.rangeAt(span(start, end)), newText };
    });
  }

  private isInsidePair(at: number): boolean {
    return (this.text.codePointAt(at - 1) ?? 0) > 0xffff;
  }

  private rangeAt({ start, end }: Span): lsp.Range {
    const mark = this.code.length - this.text.length;
    return { start: this.document.positionAt(start + mark), end: this.document.positionAt(end + mark) };
  }
}

function joinTouching(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.end === edit.start) joined[joined.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
    else joined.push(edit);
  }
  return joined;
}
