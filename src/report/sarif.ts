// SARIF 2.1.0, for code scanning services.
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import type { TextEdit } from '../core/edit.js';
import { SYNTAX_ERROR, UNCHECKED, UNPARSED_SELECTOR, type Range } from '../core/problem.js';
import { builtInRules } from '../rules/index.js';
import { Lines } from '../syntax/lines.js';
import { lazy } from '../syntax/memo.js';
import { entriesOf, INVALID_OPTION, type FileEntry } from './entries.js';
import { fingerprinter } from './fingerprint.js';
import { toJson } from './printable.js';
import type { Formatter } from './result.js';
import { bareMessage } from './wording.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT = '%SRCROOT%';
const MAX_GITHUB_RESULTS = 25_000;

const NOT_RULES: Record<string, string | undefined> = {
  [SYNTAX_ERROR]: 'The file does not parse.',
  [UNPARSED_SELECTOR]: 'A selector does not parse, so no rule could check it.',
  [UNCHECKED]: 'The file could not be read, checked or written.',
  [INVALID_OPTION]: 'The configuration has an unknown rule or a wrong option.',
};

export const sarif: Formatter = {
  needsDetails: true,
  format(report) {
    const entries = entriesOf(report);
    const urls = new Map(entries.flatMap(({ warnings }) => warnings.map(({ rule, url }) => [rule, url] as const)));
    const indexes = new Map([...urls.keys()].map((rule, index) => [rule, index]));
    const rules = [...urls].map(([id, url]) => describeRule(id, url));
    const isDiff = report.base !== undefined || entries.some(({ warnings }) => warnings.some(({ status }) => status));
    const run = {
      tool: { driver: { name: 'Hemline', version: manifest.version, rules } },
      originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(`${report.root}/`) } },
      columnKind: 'utf16CodeUnits',
      results: entries.flatMap((entry) => resultsOf(entry, indexes, isDiff)),
    };
    return `${toJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] })}\n`;
  },
  notes({ results }) {
    const count = results.reduce((sum, { warnings }) => sum + warnings.length, 0);
    if (count <= MAX_GITHUB_RESULTS) return [];
    return [
      `The report has ${count} results, and GitHub rejects more than 25,000. Use hemline diff, --shard or --quiet`,
    ];
  },
};

/** GitHub requires all three texts. */
function describeRule(id: string, url: string | undefined): object {
  const { summary = NOT_RULES[id] ?? `Follow ${id}.`, why = summary } = builtInRules.get(id) ?? {};
  const help = builtInRules.has(id) ? `${why} For its options, run: hemline rules ${id}` : why;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: why.slice(0, 1024) },
    help: { text: help },
    helpUri: url && URL.canParse(url) ? new URL(url) : undefined,
  };
}

function resultsOf(
  { result: { text }, path, warnings }: FileEntry,
  indexes: ReadonlyMap<string, number>,
  isDiff: boolean,
): object[] {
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
    partialFingerprints: fingerprints(fingerprintOf(warning)),
    // Either every result has one, or none.
    baselineState: isDiff ? (warning.status === 'existing' ? 'unchanged' : 'new') : undefined,
    fixes: warning.edits && text !== undefined ? [fixOf(warning.edits)] : undefined,
  }));
}

/** GitHub reads only the second. */
const fingerprints = (hash: string) => ({ 'hemline/v1': hash, primaryLocationLineHash: `${hash.slice(0, 16)}:1` });

/** GitHub requires an end, which a syntax error may lack. */
const regionOf = ({ line, column, endLine = line, endColumn = column + 1 }: Range) => ({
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
