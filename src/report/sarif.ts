// SARIF 2.1.0, for code scanning services.
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import type { TextEdit } from '../core/edit.js';
import type { Range } from '../core/problem.js';
import { Lines } from '../syntax/lines.js';
import { lazy } from '../syntax/memo.js';
import { entriesOf, type FileEntry } from './entries.js';
import { fingerprinter } from './fingerprint.js';
import { toJson } from './printable.js';
import type { Formatter } from './result.js';
import { bareMessage } from './wording.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT = '%SRCROOT%';

export const sarif: Formatter = {
  needsDetails: true,
  format(report) {
    const entries = entriesOf(report);
    const urls = new Map(entries.flatMap(({ warnings }) => warnings.map(({ rule, url }) => [rule, url] as const)));
    const indexes = new Map([...urls.keys()].map((rule, index) => [rule, index]));
    const rules = [...urls].map(([id, url]) => ({ id, helpUri: url && URL.canParse(url) ? new URL(url) : undefined }));
    const run = {
      tool: { driver: { name: 'Hemline', version: manifest.version, rules } },
      originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(`${report.root}/`) } },
      columnKind: 'utf16CodeUnits',
      results: entries.flatMap((entry) => resultsOf(entry, indexes)),
    };
    return `${toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] })}\n`;
  },
};

function resultsOf({ result: { text }, path, warnings }: FileEntry, indexes: ReadonlyMap<string, number>): object[] {
  const artifactLocation = { uri: path.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT };
  const locationOf = (range: Range) => ({ physicalLocation: { artifactLocation, region: regionOf(range) } });
  const fingerprintOf = fingerprinter(path);
  const lines = lazy(() => new Lines(text ?? ''));
  const fixOf = (edits: readonly TextEdit[]) => ({
    description: { text: 'Apply the fix' },
    artifactChanges: [{ artifactLocation, replacements: edits.map((edit) => replacementOf(lines(), edit)) }],
  });

  return warnings.map((warning) => ({
    ruleId: warning.rule,
    ruleIndex: indexes.get(warning.rule),
    level: warning.severity,
    // Single braces would be read as placeholders.
    message: { text: bareMessage(warning).replace(/[{}]/g, '$&$&') },
    locations: [locationOf(warning)],
    relatedLocations: warning.related && [{ id: 1, ...locationOf(warning.related) }],
    partialFingerprints: { 'hemline/v1': fingerprintOf(warning) },
    baselineState: warning.status && (warning.status === 'new' ? 'new' : 'unchanged'),
    fixes: warning.edits && text !== undefined ? [fixOf(warning.edits)] : undefined,
  }));
}

const regionOf = ({ line, column, endLine, endColumn }: Range) => ({
  startLine: line,
  startColumn: column,
  endLine,
  endColumn,
});

function replacementOf(lines: Lines, { start, end, text }: TextEdit): object {
  const last = lines.positionAt(end);
  const deletedRegion = regionOf({ ...lines.positionAt(start), endLine: last.line, endColumn: last.column });
  return { deletedRegion, insertedContent: { text } };
}
