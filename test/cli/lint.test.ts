import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli, project, repository } from '../support.js';

const config = {
  '.stylelintrc.json': { rules: { 'block-no-empty': true, 'color-hex-length': ['short', { severity: 'warning' }] } },
};
const [empty, long] = ['a {}\n', 'a { color: #ffffff }\n'];
const filesOf = (problems) => problems.map((problem) => problem.replace(/:.*/, ''));

describe('exit codes', () => {
  test.each([
    [0, ['clean.css'], ''],
    [0, ['warns.css'], ''],
    [0, ['nothing.css', '--allow-empty-input'], ''],
    [0, ['warns.css', '--max-warnings', '0', '--quiet'], ''],
    [2, ['warns.css', '--mw=0'], ''],
    [2, ['fails.css'], ''],
    [1, ['nothing.css'], 'No file matches: "nothing.css"'],
    [1, ['fails.css', '--ignore-pattern', '*.css'], 'is ignored'],
    [64, ['--fixx'], 'did you mean "--fix"?'],
    [64, ['lint', '.'], 'to lint, leave it out'],
    [64, ['version'], 'hemline --version'],
    [64, ['dif'], 'did you mean "diff"?'],
    [64, ['-f', 'jsno'], 'did you mean "json"?'],
    [64, ['--config'], '--config needs a value'],
    [64, ['--shard', '3/2'], '--shard must be'],
    [64, ['diff', '--scope', 'line'], 'did you mean "lines"?'],
    [78, ['clean.css', '-c', 'broken.json'], 'broken.json'],
    [78, ['clean.css', '-c', 'typo.json', '-f', 'json'], 'did you mean "block-no-empty"?'],
  ])('%i for %j', (code, args, note) => {
    const files = {
      'clean.css': '',
      'warns.css': long,
      'fails.css': empty,
      'broken.json': '{',
      'typo.json': { rules: { 'block-no-emty': true } },
    };
    const { status, stderr } = project({ ...config, ...files }).run(args);
    expect(stderr).toEqual(note && expect.stringContaining(note));
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(code);
  });
});

describe('which files', () => {
  const files = Object.fromEntries(
    [
      'a.css',
      'B.SCSS',
      'dist/c.css',
      'node_modules/d/d.css',
      'src/[id].css',
      'src/e.less',
      'src/f.txt',
      'vendor/g.css',
    ].map((file) => [file, empty]),
  );

  test.each([
    [[], ['B.SCSS', 'a.css', 'src/[id].css', 'src/e.less']],
    [['src'], ['src/[id].css', 'src/e.less']],
    [
      ['src/[id].css', 'src/f.txt', './src/f.txt'],
      ['src/[id].css', 'src/f.txt'],
    ],
    [
      ['**/*.css', '!src'],
      ['a.css', 'dist/c.css'],
    ],
    [['*/*/*.css', '--disable-default-ignores'], ['node_modules/d/d.css']],
    [
      ['**/*.css', '-i', '.gitignore'],
      ['a.css', 'src/[id].css', 'vendor/g.css'],
    ],
    [['*.scss', '--globby-options', '{"caseSensitiveMatch":false}'], ['B.SCSS']],
  ])('%j', (args, expected) => {
    const repo = repository({ ...config, ...files, '.gitignore': 'dist', '.stylelintignore': '\uFEFFvendor\r\n' });
    expect(filesOf(repo.problems(args))).toEqual(expected);
  });

  test('from a subfolder, with no input: what lies below it, under the project’s ignore file', () => {
    const repo = repository({ ...config, ...files, '.stylelintignore': '*.less' });
    expect(filesOf(repo.problems([], { cwd: repo.path('src') }))).toEqual(['src/[id].css']);
  });

  test('shards cover every file once', () => {
    const repo = project({ ...config, ...Object.fromEntries([...'abcdefg'].map((name) => [`${name}.css`, empty])) });
    const shards = [1, 2, 3].map((index) => repo.problems(['--shard', `${index}/3`]));
    expect(shards.map(({ length }) => length)).toEqual([2, 2, 3]);
    expect(shards.flat().sort()).toEqual(repo.problems());
  });
});

describe('standard input', () => {
  test('is linted under its file name', () => {
    const folder = project(config);
    expect(folder.problems(['--stdin-filename', 'x.scss'], { input: `// one\n${empty}` })).toEqual([
      'x.scss:2:3 block-no-empty',
    ]);
  });

  test('with --fix, the text takes standard output and the report standard error', () => {
    const { stdout, stderr, status } = project(config).run(['--fix'], { input: long + empty });
    expect([stdout, status]).toEqual([`a { color: #fff }\n${empty}`, 2]);
    expect(stderr).toContain('block-no-empty');
  });

  test('an ignored text comes back unchanged', () => {
    const folder = project({ ...config, '.stylelintignore': 'x.css' });
    expect(folder.run(['--fix', '--stdin-filename', 'x.css'], { input: long })).toMatchObject({
      stdout: long,
      status: 0,
    });
  });

  test('when empty it counts only with --stdin', () => {
    const folder = project({ ...config, 'a.css': empty });
    expect([[], ['--stdin']].map((args) => folder.run(args, { input: '' }).status)).toEqual([2, 0]);
  });
});

describe('output', () => {
  test('--output-file gets the report without colors, and --stderr moves it', () => {
    const folder = project({ ...config, 'a.css': empty });
    const { stdout, stderr } = folder.run(['-o', 'out/report.txt', '--color', '--stderr']);
    expect([stdout, stderr.includes('\x1B[')]).toEqual(['', true]);
    expect(folder.read('out/report.txt')).toBe(folder.run([]).stdout);
  });

  test('a pipe gets no escape codes, and a closed one ends the command quietly', () => {
    const folder = project({ ...config, 'a.css': empty.repeat(20_000) });
    const { stdout, stderr } = spawnSync('sh', ['-c', '"$@" a.css | head -n 3', 'sh', process.execPath, cli], {
      cwd: folder.root,
      env: folder.env,
      encoding: 'utf8',
    });
    expect([stdout.includes('block-no-empty'), stdout.includes('\x1B'), stderr]).toEqual([true, false, '']);
  });

  test('a custom formatter gets the results and the return value, from a flag or the configuration', () => {
    const format = '(results, { errored }) => `${results.length} ${errored}`';
    const folder = project({
      'format.mjs': `export default ${format};`,
      'stylelint.config.mjs': `export default { rules: { 'block-no-empty': true }, formatter: (...all) => 'own ' + (${format})(...all) };`,
      'a.css': empty,
    });
    expect([['--custom-formatter', 'format.mjs'], []].map((args) => folder.run(args).stdout)).toEqual([
      '1 true\n',
      'own 1 true\n',
    ]);
  });

  test('--compute-edit-info gives each fix as one replacement', () => {
    const [{ warnings }] = JSON.parse(
      project({ ...config, 'a.css': long }).run(['--compute-edit-info', '-f', 'json']).stdout,
    );
    expect(warnings[0].fix).toEqual({ range: [15, 18], text: '' });
  });

  test('--compute-edit-info anchors an insertion after all that the texts share', () => {
    const folder = project({
      '.stylelintrc.json': { rules: { 'rule-empty-line-before': 'always' } },
      'a.css': 'a {}\nb {}',
    });
    const [{ warnings }] = JSON.parse(folder.run(['--compute-edit-info', '-f', 'json']).stdout);
    expect(warnings[0].fix).toEqual({ range: [4, 5], text: '\n\n' });
  });

  test('--print-config shows the configuration of a file', () => {
    expect(JSON.parse(project(config).run(['--print-config', 'a.css']).stdout).rules['block-no-empty']).toEqual([true]);
  });

  test('--timing lists phases and rules', () => {
    expect(project({ ...config, 'a.css': long }).run(['--timing']).stderr).toMatch(
      /parse +[\d.]+ ms[^]*color-hex-length +[\d.]+ ms/,
    );
  });

  test('without a configuration, errors are still caught and one note says so', () => {
    const { stdout, stderr } = project({ 'a.css': 'a { colr: red }', 'b.scss': '$a: 1; a { top: $a }' }).run([]);
    expect(stdout).toContain('did you mean "color"?');
    expect(stderr.match(/No Stylelint configuration/g)).toHaveLength(1);
  });
});

describe('suppressions', () => {
  test('hide a file’s errors of a rule until there are more of them', () => {
    const repo = repository({ ...config, 'a.css': empty + empty + long });
    expect(repo.run(['--suppress']).status).toBe(0);
    expect(JSON.parse(repo.read('stylelint-suppressions.json'))).toEqual({
      'a.css': { 'block-no-empty': { count: 2 } },
    });
    expect(repo.problems()).toEqual(['a.css:3:12 color-hex-length']);
    repo.write({ 'a.css': `${empty}${empty}b {}` });
    expect(repo.problems()).toHaveLength(3);
    expect(repo.problems(['diff'])).toEqual(['a.css:3:3 block-no-empty']);
  });

  test('recording one rule or one file keeps the rest', () => {
    const kept = { 'a.css': { other: { count: 1 } }, 'b.css': { 'block-no-empty': { count: 5 } } };
    const folder = project({ ...config, 'a.css': empty, 'own/stylelint-suppressions.json': kept });
    folder.run(['a.css', '--suppress', 'block-no-empty', '--suppress-location', 'own']);
    expect(JSON.parse(folder.read('own/stylelint-suppressions.json'))).toEqual({
      ...kept,
      'a.css': { other: { count: 1 }, 'block-no-empty': { count: 1 } },
    });
  });

  test('a broken file is named, and left alone', () => {
    const folder = project({ ...config, 'a.css': empty, 'stylelint-suppressions.json': '[' });
    expect(folder.run(['--suppress'])).toMatchObject({
      status: 78,
      stderr: expect.stringContaining('stylelint-suppressions.json'),
    });
    expect(fs.readFileSync(folder.path('stylelint-suppressions.json'), 'utf8')).toBe('[');
  });
});

test('a selector that does not parse fails the run, and is listed as Stylelint lists it', () => {
  const folder = project({ '.stylelintrc.json': { rules: { 'selector-class-pattern': '^a' } }, 'a.css': 'a: b {}' });
  expect(folder.run(['-f', 'unix'])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('a.css:1:1: This selector'),
  });
  expect(JSON.parse(folder.run(['-f', 'json']).stdout)).toMatchObject([
    { errored: true, warnings: [], parseErrors: [{ line: 1, stylelintType: 'parseError' }] },
  ]);
});

test('files of a type that an override gives a syntax count as stylesheets, in a diff too', () => {
  const overrides = [{ files: ['**/*.{php,erb}', 'assets/**'], customSyntax: 'postcss-html' }];
  const repo = repository({ '.stylelintrc.json': { rules: { 'block-no-empty': true }, overrides } });
  repo.write({ 'a.php': '<style>a {}</style>', 'assets/b.txt': '<style>a {}</style>' });
  for (const args of [[], ['diff']]) expect(repo.problems(args)).toEqual(['a.php:1:10 block-no-empty']);
});
