import fs from 'node:fs';
import { expect, test, vi, onTestFinished } from 'vitest';
import stylelint, * as hemline from '../../src/index.js';
import { eventually, served } from '../daemon/support.js';
import { project, repository } from '../support.js';

const { connect, diff, formatters, lint, resolveConfig } = hemline;
const config = { rules: { 'block-no-empty': true, 'color-hex-length': 'short' } };

test('the exports are those that were promised', () => {
  expect(Object.keys(hemline).sort()).toEqual([
    'connect',
    'createPlugin',
    'default',
    'defineRule',
    'diff',
    'formatters',
    'lint',
    'option',
    'reference',
    'resolveConfig',
    'rules',
    'utils',
  ]);
  const { createPlugin, reference, rules, utils } = hemline;
  expect(stylelint).toEqual({ createPlugin, formatters, lint, reference, resolveConfig, rules, utils });
});

test('lint() of code returns what Stylelint’s does, and leaves no cache', async () => {
  const repo = repository();
  const result = await lint({
    cwd: repo.root,
    code: 'a { color: #ffffff }',
    codeFilename: 'a.css',
    config,
    maxWarnings: 0,
  });
  const warning = {
    line: 1,
    column: 12,
    endLine: 1,
    endColumn: 19,
    rule: 'color-hex-length',
    severity: 'error',
    text: expect.stringMatching(/ \(color-hex-length\)$/),
  };
  expect(result).toEqual({
    cwd: repo.root,
    errored: true,
    results: [
      {
        source: repo.path('a.css'),
        deprecations: [],
        invalidOptionWarnings: [],
        parseErrors: [],
        errored: true,
        warnings: [warning],
      },
    ],
    report: JSON.stringify(result.results),
    reportedDisables: [],
    ruleMetadata: { 'color-hex-length': { fixable: true } },
    maxWarningsExceeded: { maxWarnings: 0, foundWarnings: 1 },
  });
  expect(fs.existsSync(repo.path('.git/hemline'))).toBe(false);
});

test('lint() fixes code, and takes a formatter by name or as a function', async () => {
  const options = { code: 'a { color: #ffffff } b {}', config, fix: true };
  expect(await lint({ ...options, formatter: 'unix' })).toMatchObject({
    code: 'a { color: #fff } b {}',
    report: expect.stringContaining(':1:21: '),
  });
  expect((await lint({ ...options, formatter: (results, { errored }) => `${results.length} ${errored}` })).report).toBe(
    '1 true',
  );
});

test('a syntax error is a problem with its position', async () => {
  const { results } = await lint({ code: 'a { top: 0 }\nb {', config });
  expect(results[0].warnings).toMatchObject([{ rule: 'CssSyntaxError', line: 2, column: 1, severity: 'error' }]);
});

test('lint() needs files or code, and marks a file that the configuration ignores', async () => {
  await expect(lint({ config })).rejects.toThrow('either');
  const folder = project({ 'a.css': 'a {}' });
  const { results } = await lint({
    cwd: folder.root,
    files: 'a.css',
    cache: false,
    config: { ...config, ignoreFiles: ['a.css'] },
  });
  expect(results).toMatchObject([{ ignored: true, warnings: [] }]);
});

test('resolveConfig() applies overrides', async () => {
  const folder = project({ '.stylelintrc.json': { rules: {}, overrides: [{ files: ['*.scss'], ...config }] } });
  expect((await resolveConfig('a.scss', { cwd: folder.root })).rules).toHaveProperty('block-no-empty');
});

test('diff() gives the results, the base and the summary', async () => {
  const repo = repository({ '.stylelintrc.json': config, 'a.css': 'a {}\n' });
  repo.write({ 'a.css': 'a {}\nb {}\n' });
  const { results, summary, base } = await diff({ cwd: repo.root, env: repo.env });
  expect([repo.list(results), summary.new, base.ref]).toEqual([['a.css:2:3 block-no-empty'], 1, 'HEAD']);
});

test('connect() starts a daemon, and its client lints, subscribes and shuts it down', async () => {
  const repo = served({ 'a.css': '' });
  vi.stubEnv('XDG_RUNTIME_DIR', repo.env.XDG_RUNTIME_DIR);
  onTestFinished(() => void vi.unstubAllEnvs());
  const client = await connect({ cwd: repo.root });
  const updates = [];
  const unsubscribe = await client.subscribe(
    {},
    { onUpdate: ({ results }) => updates.push(repo.list(results)), onError: expect.unreachable },
  );
  expect(updates).toEqual([[]]);
  repo.write({ 'a.css': 'a {}' });
  await eventually(() => expect(updates.at(-1)).toEqual(['a.css:1:3 block-no-empty']));
  await unsubscribe();
  await expect(client.lint({ files: ['none.css'] })).rejects.toMatchObject({
    code: 1,
    message: expect.stringContaining('none.css'),
  });
  await client.shutdown();
  await eventually(() => expect(repo.daemons()).toEqual([]));
});

test('formatters holds each built-in format as a function', async () => {
  const linted = await lint({ code: 'a {}', config, formatter: 'unix' });
  expect((await formatters.unix)(linted.results, linted)).toBe(linted.report);
  expect((await formatters.string)(linted.results)).toContain('block-no-empty');
});

test('an empty list of files is not the whole project', async () => {
  const folder = project({ 'a.css': 'a { color: #ffffff }' });
  const options = { cwd: folder.root, config, files: [], fix: true };
  await expect(lint(options)).rejects.toThrow('`files` is empty');
  expect(await lint({ ...options, allowEmptyInput: true })).toMatchObject({
    errored: false,
    results: [],
    report: '[]',
  });
  expect(folder.read('a.css')).toContain('#ffffff');
});

test('a formatter that returns a promise is refused', async () => {
  await expect(lint({ code: '', config, formatter: async () => '' })).rejects.toThrow('not a promise');
});

test('a formatter takes results that a tool has rebuilt', async () => {
  const warnings = [{ line: 1, column: 2, rule: 'a', severity: 'error', text: 'Wrong (a)' }];
  expect((await formatters.string)([{ source: 'a.css', warnings }])).toMatch(/a\.css\n +1:2 .*Wrong +a\n/);
});
