import { expect, test } from 'vitest';
import { formatters } from '../../src/report/formatters.js';
import { emptyResult } from '../../src/workspace/results.js';

const warning = (line, rule = 'a-rule', severity = 'error') => ({
  line,
  column: 5,
  endLine: line,
  endColumn: 8,
  rule,
  severity,
  text: `Wrong (${rule})`,
});
const reportOf = (warnings, more = {}) => ({
  results: [
    { ...emptyResult('/p/a.css'), warnings, errored: warnings.length > 0, text: 'a { top: 0 }\n' },
    emptyResult('/p/b.css'),
  ],
  cwd: '/p',
  root: '/p',
  fixable: 0,
  ...more,
});
const format = async (name, report, maxProblems) =>
  (await formatters[name]()).format(report, { color: false, maxProblems });

test('a clean run speaks only to a person', async () => {
  expect([await format('string', reportOf([]), 50), await format('string', reportOf([]))]).toEqual([
    '✔ No problems in 2 files\n',
    '',
  ]);
});

test('a few problems are shown with their source', async () => {
  expect(await format('string', reportOf([warning(1)]), 50)).toContain(
    '  a.css:1:5\n  1 │ a { top: 0 }\n    │     ^^^\n',
  );
});

test('many problems are cut short, errors first, with counts and ways forward', async () => {
  const report = reportOf([...Array.from({ length: 20 }, (_, i) => warning(i + 1, 'mild', 'warning')), warning(99)]);
  const text = await format('string', report, 2);
  expect(text.match(/\d+:5/g)).toEqual(['1:5', '99:5']);
  for (const piece of ['19 more problems not shown', '  20  mild\n   1  a-rule', 'hemline --suppress', '21 problems'])
    expect(text).toContain(piece);
  expect((await format('string', report)).match(/\d+:5/g)).toHaveLength(21);
});

test('safe and unsafe fixes are counted apart', async () => {
  expect(await format('string', reportOf([warning(1)], { fixable: 2, unsafeFixable: 3 }))).toContain(
    '2 fixable with --fix, 3 more with --unsafe-fixes',
  );
});

test('SARIF has what GitHub requires', async () => {
  const report = reportOf([
    { line: 1, column: 2, rule: 'CssSyntaxError', severity: 'error', text: 'Unclosed' },
    warning(1, 'color-no-hex'),
  ]);
  const [{ tool, results }] = JSON.parse(await format('sarif', report)).runs;
  for (const rule of tool.driver.rules)
    for (const key of ['shortDescription', 'fullDescription', 'help']) expect(rule[key].text).toMatch(/\w+ \w+/);
  expect(results[0].locations[0].physicalLocation.region).toEqual({
    startLine: 1,
    startColumn: 2,
    endLine: 1,
    endColumn: 3,
  });
  expect(results[0].partialFingerprints.primaryLocationLineHash).toMatch(/^[\da-f]{16}:1$/);
  expect((await formatters.sarif()).notes(reportOf(Array(25_001).fill(warning(1))))).toEqual([
    expect.stringContaining('25,000'),
  ]);
});

test('rdjson counts a byte-order mark, and paths from the current folder', async () => {
  const report = reportOf([warning(1)], { cwd: '/p/web' });
  report.results[0].hasBom = true;
  expect(JSON.parse(await format('rdjson', report)).diagnostics[0].location).toMatchObject({
    path: '../a.css',
    range: { start: { column: 8 } },
  });
});

test('a JUnit report of no files has one test that passes', async () => {
  expect(await format('junit', { ...reportOf([]), results: [] })).toMatch(/tests="1" failures="0"[^]*<testcase /);
});
