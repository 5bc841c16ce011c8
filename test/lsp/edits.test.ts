import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { smallEdits } from '../../src/lsp/small-edits.js';
import { Snapshot } from '../../src/lsp/snapshot.js';

function roundTrip(mark, from, to) {
  const document = TextDocument.create('untitled:1', 'css', 1, mark + from);
  const edits = new Snapshot(document).editsOf(smallEdits(from, to));
  expect(TextDocument.applyEdits(document, edits)).toBe(mark + to);
  return edits;
}

test('the edits give the new text, and split no character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', ';', '\n', '\r', '\r\n', '😀', '😁'), maxLength: 14 });
  fc.assert(
    fc.property(fc.constantFrom('', '\uFEFF'), text, text, (mark, from, to) => {
      for (const { newText } of roundTrip(mark, from, to)) expect(newText.isWellFormed()).toBe(true);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a line break is replaced whole', () => {
  const range = { start: { line: 0, character: 1 }, end: { line: 1, character: 0 } };
  expect(roundTrip('', 'a\r\nb', 'a\nb')).toEqual([{ range, newText: '\n' }]);
  expect(roundTrip('', 'a\nb', 'a\r\nb')).toEqual([{ range, newText: '\r\n' }]);
});

test('a text with too many differences is changed by one edit', () => {
  expect(roundTrip('', 'a:b\n'.repeat(3000), 'a: b\n'.repeat(3000))).toHaveLength(1);
});
