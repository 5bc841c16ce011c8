import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { formatters } from '../../src/report/formatters.js';
import { clean, compared, format, marked, root } from './harness.js';

const source = path.join(root, 'ui/a.css');
const simple = [marked('ui/a.css', 'a { top: «0px» }')];
const parsed = async (...args) => JSON.parse(await format(...args));

describe.each(Object.keys(formatters))('%s', (name) => {
  test("passes on no control character of a user's", async () => {
    const text = 'x\x1b[2J\x07\x9b\r\u202e\n::error::y';
    const results = [marked(`${text}.css`, `«${text}»`, { message: text, rule: text, status: 'new' })];
    for (const more of [{}, { ...compared, base: { ...compared.base, subject: text } }]) {
      expect(await format(name, results, more)).not.toMatch(/[^\P{Cc}\n]|\u202e|^::error::y/mu);
    }
  });

  test('shows a wrong option', async () => {
    const results = [clean('a.css', { errored: true, invalidOptionWarnings: [{ text: 'No such rule' }] })];
    expect(await format(name, results)).toContain('No such rule');
  });

  test('needs neither a text nor an end', async () => {
    const warnings = [
      { line: 3, column: 2, rule: 'CssSyntaxError', severity: 'error', text: 'Unclosed (CssSyntaxError)' },
    ];
    const output = await format(name, [clean('a.css', { errored: true, warnings })], compared);
    expect(output).toContain('Unclosed');
    expect(output).not.toMatch(/undefined|NaN|null/);
  });
});

test('json is the results', async () => {
  expect(await parsed('json', simple)).toEqual(simple);
  expect(await format('json', [])).toBe('[]');
});

test('compact and unix have a line for each problem', async () => {
  expect(await format('compact', simple)).toBe(`${source}: line 1, col 10, error - Wrong (some-rule)\n`);
  expect(await format('unix', simple)).toBe(
    `${source}:1:10: Wrong (some-rule) [error]\n\n1 problem (1 error, 0 warnings)\n`,
  );
  expect(await format('unix', [clean('a.css')])).toBe('');
});

test('tap has a test for each file, with its problems in YAML', async () => {
  const results = [marked('a.css', '«a»', { message: '"a": #b', rule: '@x/y' }), clean('#b.css', { ignored: true })];
  const [head, yaml, tail] = (await format('tap', results)).split(/^ {2}(?:---|\.\.\.)\n/m);
  expect(head).toBe(`TAP version 14\n1..2\nnot ok 1 - ${results[0].source}\n`);
  expect(YAML.parse(yaml)).toEqual({
    '@x/y': [{ message: '"a": #b (@x/y)', severity: 'error', line: 1, column: 1, endLine: 1, endColumn: 2 }],
  });
  expect(tail).toMatch(/^ok 2 - .*\\#b\.css # SKIP ignored\n$/);
});

test('github escapes properties and messages, and gives columns only within a line', async () => {
  const results = [
    marked('a,b:%.css', '«a»', { message: '50%: a,\nb' }),
    marked('b.css', '«{\n}»', { severity: 'warning' }),
  ];
  expect((await format('github', results, { cwd: path.join(root, 'ui') })).split('\n')).toEqual([
    '::error file=a%2Cb%3A%25.css,line=1,endLine=1,col=1,endColumn=2,title=some-rule::50%25: a,%0Ab (some-rule)',
    '::warning file=b.css,line=1,endLine=2,title=some-rule::Wrong (some-rule)',
    '',
  ]);
  expect(await format('github', [], { ...compared, base: { ...compared.base, subject: '##[error]' } })).not.toContain(
    '##[',
  );
});

const fixable = marked('ui/a #1.css', 'a{}\né😀{top:«0px»;left:0px}', {
  message: 'Not {0}',
  status: 'existing',
  url: 'https://example.com/rule',
  related: { line: 1, column: 1, endLine: 1, endColumn: 2 },
  edits: [
    { start: 13, end: 15, text: '' },
    { start: 22, end: 24, text: '' },
  ],
});

test('sarif has rules, regions in UTF-16 units, a baseline state and fixes', async () => {
  const { version, runs } = await parsed('sarif', [fixable]);
  const artifactLocation = { uri: 'ui/a%20%231.css', uriBaseId: '%SRCROOT%' };
  const region = (startColumn, endColumn) => ({ startLine: 2, startColumn, endLine: 2, endColumn });
  expect(version).toBe('2.1.0');
  expect(runs[0]).toMatchObject({
    tool: { driver: { name: 'Hemline', rules: [{ id: 'some-rule', helpUri: 'https://example.com/rule' }] } },
    columnKind: 'utf16CodeUnits',
  });
  expect(runs[0].results).toMatchObject([
    {
      ruleId: 'some-rule',
      ruleIndex: 0,
      level: 'error',
      message: { text: 'Not {{0}}' },
      baselineState: 'unchanged',
      locations: [{ physicalLocation: { artifactLocation, region: region(9, 12) } }],
      relatedLocations: [{ physicalLocation: { region: { startLine: 1 } } }],
      fixes: [
        {
          artifactChanges: [
            { artifactLocation, replacements: [{ deletedRegion: region(10, 12) }, { deletedRegion: region(19, 21) }] },
          ],
        },
      ],
    },
  ]);
});

test('rdjson counts bytes, and makes one suggestion of a fix', async () => {
  const range = (from, to) => ({ start: { line: 2, column: from }, end: { line: 2, column: to } });
  expect((await parsed('rdjson', [fixable])).diagnostics).toMatchObject([
    {
      message: 'Not {0}',
      severity: 'ERROR',
      code: { value: 'some-rule', url: 'https://example.com/rule' },
      location: { path: 'ui/a #1.css', range: range(12, 15) },
      suggestions: [{ range: range(13, 24), text: ';left:0' }],
    },
  ]);
});

test('gitlab has the fields of a Code Quality report', async () => {
  expect(await parsed('gitlab', simple)).toEqual([
    {
      description: 'Wrong (some-rule)',
      check_name: 'some-rule',
      fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
      severity: 'major',
      location: { path: 'ui/a.css', lines: { begin: 1, end: 1 } },
    },
  ]);
});

test.each([
  ['gitlab', (issues) => issues.map(({ fingerprint }) => fingerprint)],
  ['sarif', ({ runs }) => runs[0].results.map(({ partialFingerprints }) => partialFingerprints['hemline/v1'])],
])('fingerprints of %s are distinct, and outlive a move or a new wording', async (name, read) => {
  const twice = (result) => ({ ...result, warnings: [...result.warnings, ...result.warnings] });
  const fingerprints = read(await parsed(name, [twice(marked('a.css', '«a»')), marked('b.css', '«a»')]));
  expect(new Set(fingerprints).size).toBe(3);
  expect(read(await parsed(name, [marked('a.css', '\n\n «a»', { message: 'Other' })]))).toEqual([fingerprints[0]]);
});

const awkward = [marked('a&b.css', '«a»', { message: '<a> "b" | *c*\n`d` [e](f)' }), clean('c.css')];

test('checkstyle escapes its attributes', async () => {
  expect(await format('checkstyle', awkward)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<checkstyle version="4.3">
  <file name="a&amp;b.css">
    <error line="1" column="1" severity="error" message="&lt;a&gt; &quot;b&quot; | *c*&#10;\`d\` [e](f)" source="some-rule"/>
  </file>
  <file name="c.css"/>
</checkstyle>
`);
});

test('junit fails a test for each problem, and passes one for a clean file', async () => {
  expect(await format('junit', [...simple, clean('c.css')])).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="hemline" tests="2" failures="1" errors="0">
  <testsuite name="ui/a.css" tests="1" failures="1" errors="0">
    <testcase name="some-rule at 1:10" classname="ui/a.css" file="ui/a.css">
      <failure type="error" message="Wrong">ui/a.css:1:10: Wrong (some-rule)</failure>
    </testcase>
  </testsuite>
  <testsuite name="c.css" tests="1" failures="0" errors="0">
    <testcase name="No problems" classname="c.css" file="c.css"/>
  </testsuite>
</testsuites>
`);
});

test('markdown keeps text as text', async () => {
  expect(await format('markdown', awkward)).toContain(
    '\n| error | a&amp;b.css:1:1 | &lt;a&gt; "b" \\| \\*c\\* \\`d\\` \\[e\\](f) | some-rule |\n',
  );
});

test('markdown stays within the size of a job summary', async () => {
  const output = await format('markdown', [{ ...simple[0], warnings: Array(40_000).fill(simple[0].warnings[0]) }]);
  expect(Buffer.byteLength(output)).toBeLessThan(2 ** 20);
  expect(output).toMatch(/^## Hemline: 40000 problems[^]*\n\d+ more problems did not fit\.\n$/);
});
