// The command as teams really run it: from hooks and scripts, in monorepos, and with mistakes.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { cli, project, repository } from '../support.js';

const config = { '.stylelintrc.json': { rules: { 'length-zero-no-unit': true, 'block-no-empty': true } } };
const BAD = 'a { top: 0px }\n';
const problem = (file) => `${file}:1:11 length-zero-no-unit`;

test.each(['\n', ' \r\n', `refs/heads/a ${'1'.repeat(40)} refs/heads/a ${'0'.repeat(40)}\n`])(
  '%j on standard input means the project',
  (input) => {
    expect(project({ ...config, 'a.css': BAD }).problems([], { input })).toEqual([problem('a.css')]);
  },
);

test('--fix says so when empty input makes it fix the project', () => {
  expect(project({ ...config, 'a.css': BAD }).run(['--fix'], { input: '' }).stderr).toContain('the whole project');
});

test.runIf(fs.existsSync('/dev/full'))('a report that cannot be written fails the run', () => {
  const full = fs.openSync('/dev/full', 'w');
  const { status, stderr } = project({ ...config, 'a.css': 'a { top: 0 }' }).run(['-f', 'json'], {
    stdio: ['ignore', full, 'pipe'],
  });
  fs.closeSync(full);
  expect([status, stderr]).toEqual([1, 'hemline: Cannot write to standard output: the disk is full\n']);
});

test('a mistyped name beside a real one gets a note', () => {
  const { status, stderr } = project({ ...config, 'a.css': 'a { top: 0 }' }).run(['a.css', 'b.css']);
  expect([status, stderr]).toEqual([0, 'hemline: There is no file "b.css"\n']);
});

test('** inside braces also matches no folder', () => {
  expect(project({ ...config, 'x/a.css': BAD }).problems(['{y/*,x/**}/*.css'])).toEqual([problem('x/a.css')]);
});

test("a package's ignore file holds for the whole project and for diff, but not for named files", () => {
  const repo = repository({ ...config, 'web/.stylelintignore': 'vendor/' });
  repo.write({ 'web/vendor/v.css': BAD, 'web/a.css': BAD });
  for (const args of [[], ['diff'], ['diff', 'web']]) expect(repo.problems(args)).toEqual([problem('web/a.css')]);
  expect(repo.problems(['web/vendor/v.css'])).toEqual([problem('web/vendor/v.css')]);
});

test('a nested configuration can give files a syntax', () => {
  const overrides = [{ files: ['**/*.tpl'], customSyntax: 'postcss-scss' }];
  const repo = repository({
    ...config,
    'a.tpl': BAD,
    'x/y/a.tpl': BAD,
    'x/.stylelintrc.json': { extends: '../.stylelintrc.json', overrides },
  });
  for (const args of [[], ['.']]) expect(repo.problems(args)).toEqual([problem('x/y/a.tpl')]);
});

test('a path through a link is the same file', () => {
  const repo = repository({ ...config, 'src/a.css': '' });
  repo.write({ 'src/a.css': BAD });
  fs.symlinkSync(repo.root, `${repo.home}/link`);
  fs.symlinkSync('src', repo.path('alias'));
  for (const input of [`${repo.home}/link/src`, `${repo.home}/link/src/*.css`, 'alias'])
    expect(repo.problems(['diff', input])).toEqual([problem('src/a.css')]);
});

test('--fix keeps out of a nested work tree unless it is named', () => {
  const repo = repository({ ...config, 'a.css': BAD });
  repo.git('worktree', 'add', '-q', 'other');
  for (const input of ['.', '**/*.css'])
    expect(repo.run([input, '--fix']).stderr).toContain('other is another Git work tree');
  expect([repo.read('a.css'), repo.read('other/a.css')]).toEqual(['a { top: 0 }\n', BAD]);
  repo.run(['other', '--fix']);
  expect(repo.read('other/a.css')).toBe('a { top: 0 }\n');
});

test('minified files are skipped unless they are named', () => {
  const repo = project({
    ...config,
    'a.min.css': BAD,
    'b.css': `/*! b */\n${'a{top:0px;left:1px}'.repeat(99)}`,
    'c.css': BAD,
  });
  expect(repo.problems()).toEqual([problem('c.css')]);
  expect(repo.run([]).stderr).toContain('Skipped 2 minified files');
  expect(repo.problems(['a.min.css'])).toEqual([problem('a.min.css')]);
});

test('--fix-dry-run prints a patch that Git applies, and writes nothing', () => {
  const files = { 'a.css': BAD, 'x y/b.css': '\uFEFFb {\r\n  top: 0px\r\n}' };
  const repo = repository({ ...config, ...files });
  const { status, stdout } = repo.run(['--fix-dry-run']);
  expect([status, repo.git('status', '-s')]).toEqual([0, '']);
  spawnSync('git', ['apply'], { cwd: repo.root, env: repo.env, input: stdout });
  for (const [name, text] of Object.entries(files)) expect(repo.read(name)).toBe(text.replace('0px', '0'));
});

test('rules whose fixes undo each other are named, and their fix is no longer offered', () => {
  const rules = { 'value-list-comma-space-after': 'always', 'value-list-comma-newline-after': 'always' };
  const { stdout, stderr } = project({ '.stylelintrc.json': { rules }, 'a.css': 'a { b: 1,2 }' }).run(['--fix']);
  expect(stderr).toContain(
    'a.css: the fixes of value-list-comma-newline-after and value-list-comma-space-after undo each other',
  );
  expect(stdout).not.toContain('fixable');
});

test('--only runs and fixes only the named rules, and refuses one that is not on', () => {
  const repo = project({ ...config, 'a.css': `${BAD}b {}` });
  expect(repo.problems(['--only', 'block-no-empty', '--fix'])).toEqual(['a.css:2:3 block-no-empty']);
  expect(repo.read('a.css')).toContain(BAD);
  expect(repo.run(['--only', 'block-no-emtpy'])).toMatchObject({
    status: 64,
    stderr: expect.stringContaining('did you mean "block-no-empty"'),
  });
  expect(repo.run(['--only', 'color-no-hex']).stderr).toContain('does not turn on');
});

test('--statistics counts by rule, and keeps a report for programs whole', () => {
  const repo = project({ ...config, 'a.css': `${BAD}${BAD}b {}` });
  const counts = '\n  2  length-zero-no-unit\n  1  block-no-empty\n';
  expect(repo.run(['--statistics']).stdout).toContain(counts);
  expect(repo.run(['--statistics', '-f', 'json']).stderr).toBe(counts);
});

test.each([
  ['--staged', 'hemline diff --staged'],
  ['--base=main', 'hemline diff --base'],
  ['--watch', 'hemline watch'],
  ['--format=json', '--formatter NAME'],
])('%s says what to type', (flag, advice) => expect(project().run([flag]).stderr).toContain(advice));

test('the list of rules marks those that are on', () => {
  const marked = project(config)
    .run(['rules'])
    .stdout.match(/\S+(?= +on )/g)
    .filter((word) => word.includes('-'));
  expect(marked).toEqual(expect.arrayContaining(['block-no-empty', 'length-zero-no-unit']));
  expect(marked).not.toContain('color-no-hex');
});

test.runIf(process.platform === 'linux')("the daemon keeps none of its starter's descriptors", () => {
  const repo = repository({ ...config, 'a.css': BAD });
  const env = { ...repo.env, HEMLINE_DAEMON: '1', XDG_RUNTIME_DIR: repo.home };
  spawnSync('bash', ['-c', '"$0" "$1" daemon start 200>lock', process.execPath, cli], { cwd: repo.root, env });
  try {
    const { pid } = JSON.parse(repo.run(['daemon', 'status', '--json'], { env }).stdout);
    expect(fs.readlinkSync(`/proc/${pid}/fd/200`)).toBe('/dev/null');
  } finally {
    repo.run(['daemon', 'stop'], { env });
  }
});
