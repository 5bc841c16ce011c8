// Checkstyle's and JUnit's XML reports.
import { entriesOf, type FileEntry } from './entries.js';
import { printable } from './printable.js';
import type { Formatter } from './result.js';
import { bareMessage } from './wording.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/** XML 1.0 has no way to write most control characters, and turns raw line breaks in an attribute into spaces. */
const escape = (text: string): string =>
  printable(text.replace(/[&<>"'\t\n\r]/g, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`)).replace(
    /[\p{Cs}\uFFFE\uFFFF]/gu,
    '\uFFFD',
  );

/** The lines of an element that holds a text, or the lines of other elements. */
function element(name: string, attributes: Record<string, string | number>, content: string | string[] = []): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  const opening = `<${name}${pairs.join('')}`;
  if (typeof content === 'string') return [`${opening}>${escape(content)}</${name}>`];
  return content.length ? [`${opening}>`, ...content.map((line) => `  ${line}`), `</${name}>`] : [`${opening}/>`];
}

const document = (lines: string[]): string => `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join('\n')}\n`;

export const checkstyle: Formatter = {
  format(report) {
    const files = entriesOf(report).flatMap(({ path, warnings }) => {
      const errors = warnings.flatMap((warning) => {
        const { line, column, severity, rule } = warning;
        return element('error', { line, column, severity, message: bareMessage(warning), source: rule });
      });
      return element('file', { name: path }, errors);
    });
    return document(element('checkstyle', { version: '4.3' }, files));
  },
};

export const junit: Formatter = {
  format(report) {
    const linted = entriesOf(report).filter(({ result }) => !result.ignored);
    // Jenkins fails a build whose report has no test.
    const entries = linted.length ? linted : [{ path: '.', warnings: [] }];
    const suites = entries.flatMap((entry) =>
      element('testsuite', { name: entry.path, ...countsOf([entry]) }, testCases(entry)),
    );
    return document(element('testsuites', { name: 'hemline', ...countsOf(entries) }, suites));
  },
};

type Suite = Pick<FileEntry, 'path' | 'warnings'>;

const countsOf = (entries: readonly Suite[]) => ({
  tests: entries.reduce((sum, { warnings }) => sum + (warnings.length || 1), 0),
  failures: entries.reduce((sum, { warnings }) => sum + warnings.length, 0),
  errors: 0,
});

function testCases({ path, warnings }: Suite): string[] {
  const testCase = (name: string, failure?: string[]) =>
    element('testcase', { name, classname: path, file: path }, failure);
  if (!warnings.length) return testCase('No problems');
  // GitLab shows only one of the tests that share a name.
  const counts = new Map<string, number>();
  return warnings.flatMap((warning) => {
    const { line, column, rule, severity, text } = warning;
    const name = `${rule} at ${line}:${column}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const attributes = { type: severity, message: bareMessage(warning) };
    const failure = element('failure', attributes, `${path}:${line}:${column}: ${text}`);
    return testCase(count > 1 ? `${name} (${count})` : name, failure);
  });
}
