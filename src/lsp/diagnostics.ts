// Warnings as the protocol's diagnostics.
import { DiagnosticSeverity, type Diagnostic, type Position, type Range } from 'vscode-languageserver';
import type { Warning } from '../report/result.js';
import { bareMessage } from '../report/wording.js';
import type { Snapshot } from './snapshot.js';

export function diagnosticOf(snapshot: Snapshot, warning: Warning): Diagnostic {
  const { rule, severity, url, related } = warning;
  return {
    range: snapshot.rangeOf(warning),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'hemline',
    code: rule,
    // A strict client drops the whole list over one link that does not parse.
    codeDescription: url && URL.canParse(url) ? { href: url } : undefined,
    message: bareMessage(warning),
    relatedInformation: related && [
      { location: { uri: snapshot.uri, range: snapshot.rangeOf(related) }, message: 'Related code' },
    ],
  };
}

const isAfter = (a: Position, b: Position) => (a.line - b.line || a.character - b.character) > 0;

export const touches = (a: Range, b: Range) => !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
