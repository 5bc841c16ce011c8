import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../../support.js';
import { diffOf, problemsOf, repoWith, rule, rules } from './harness.js';

const old = rule('.a', 'colr: red', 'top: 0px') + rule('.b', 'left: 0px');
const edited = old + rule('.c', 'widht: 0');
const inFile = (name) => [`${name}:9 property-no-unknown new`];

describe('a renamed and edited file reports only the edit', () => {
  const renamed = () => {
    const repo = repoWith({ 'a.css': old, 'gone.css': rule('.z', 'colr: red') });
    repo.write({ 'a.css': null, 'gone.css': null, 'ui/b.css': edited });
    return repo;
  };

  test('untracked, staged and committed', async () => {
    const repo = renamed();
    expect(await diffOf(repo)).toMatchObject({
      problems: inFile('ui/b.css'),
      summary: { files: 2, existing: 3, fixed: 1 },
    });
    repo.git('add', '-A');
    expect(await problemsOf(repo, { staged: true })).toEqual(inFile('ui/b.css'));
    repo.commit();
    expect(await problemsOf(repo, { base: 'HEAD~1' })).toEqual(inFile('ui/b.css'));
  });

  test('when only the new name is given', async () => {
    expect(await problemsOf(renamed(), { files: ['ui/b.css'] })).toEqual(inFile('ui/b.css'));
  });

  test('when it is minified too', async () => {
    const repo = renamed();
    repo.write({ 'ui/b.css': edited.replace(/\s/g, '') });
    expect(await problemsOf(repo, { scope: 'new' })).toEqual(['ui/b.css:1 property-no-unknown new']);
  });
});

test('a file that is only renamed is a changed file without changed lines', async () => {
  const repo = repoWith({ 'a.css': old });
  repo.git('mv', 'a.css', 'b.css');
  expect(await diffOf(repo)).toMatchObject({ problems: [], summary: { files: 1, existing: 3, fixed: 0 } });
  expect(await problemsOf(repo, { scope: 'files', staged: true })).toHaveLength(3);
});

test('a copy has only new problems', async () => {
  const repo = repoWith({ 'a.css': old });
  repo.write({ 'b.css': old });
  expect(await problemsOf(repo, { scope: 'new' })).toHaveLength(3);
});

test.each([
  [{ '.stylelintignore': 'vendor' }, {}],
  [{}, { ignoreFiles: ['vendor/**'] }],
])('a file that moves out of an ignored folder has only new problems', async (files, config) => {
  const repo = repoWith({ 'vendor/a.css': old, ...files }, config);
  repo.git('mv', 'vendor/a.css', 'a.css');
  expect((await diffOf(repo)).summary).toMatchObject({ files: 1, new: 3, existing: 0, fixed: 0 });
});

test('what is ignored, no stylesheet, a link, or the same after all is left out', async () => {
  const repo = repoWith({
    '.gitignore': 'dist',
    '.stylelintignore': 'vendor',
    'mode.css': old,
    'kept.css': old,
    'back.css': old,
  });
  repo.write({ 'dist/a.css': old, 'vendor/a.css': old, 'a.txt': old, 'back.css': edited });
  repo.git('add', 'back.css');
  repo.write({ 'back.css': old });
  repo.git('rm', '--cached', 'kept.css');
  fs.chmodSync(repo.path('mode.css'), 0o755);
  fs.symlinkSync('mode.css', repo.path('link.css'));
  expect(await diffOf(repo, { scope: 'files' })).toMatchObject({ results: [], summary: { files: 0 } });
});

test("Git's diff settings have no effect", async () => {
  const repo = repoWith({ 'a.css': old, '.gitattributes': '*.css -diff' });
  const settings = {
    'diff.noprefix': 'true',
    'diff.external': 'false',
    'diff.context': '9',
    'diff.renames': 'copies',
    'color.ui': 'always',
    'status.showUntrackedFiles': 'no',
    'status.showStash': 'true',
  };
  for (const setting of Object.entries(settings)) repo.git('config', ...setting);
  repo.commit({ 'a.css': edited });
  repo.write({ 'b.css': 'b {}' });
  expect(await problemsOf(repo, { base: 'HEAD~1', scope: 'lines' })).toEqual([
    ...inFile('a.css'),
    'b.css:1 block-no-empty new',
  ]);
});

test('any name is reported like any other', async () => {
  const names = ['-a.css', 'a b.css', 'a"b\'.css', '[id].css', 'line\nbreak.css', ':(top)a.css', 'é 日本.css'].sort();
  const all = (text) => Object.fromEntries(names.map((name) => [name, text]));
  const repo = repoWith(all(old));
  repo.write(all(edited));
  expect(await problemsOf(repo)).toEqual(names.flatMap(inFile));
  expect(await problemsOf(repo, { files: ['[id].css'] })).toEqual(inFile('[id].css'));
  repo.commit();
  expect(await problemsOf(repo, { base: 'HEAD~1' })).toEqual(names.flatMap(inFile));
});

test('a path that names nothing is an error, and a deleted one is not', async () => {
  const repo = repoWith({ 'ui/a.css': old });
  repo.write({ ui: null });
  await expect(diffOf(repo, { files: ['main'] })).rejects.toThrow(/"main".*--base/);
  expect(await problemsOf(repo, { files: ['ui', 'ui/a.css'] })).toEqual([]);
});

describe('line ends', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const config = { rules: { linebreaks: 'unix' } };

  test.each([
    ['core.autocrlf', (repo) => repo.git('config', 'core.autocrlf', 'true')],
    ['eol', (repo) => repo.commit({ '.gitattributes': '*.css text eol=crlf' })],
  ])('under %s, one edited line is one changed line', async (_, setUp) => {
    const repo = repoWith({ 'a "b".css': old }, config);
    setUp(repo);
    repo.write({ 'a "b".css': crlf(old.replace('colr', 'kolor')) });
    const { results } = await diffOf(repo);
    expect(new Set(results[0].warnings.map(({ line }) => line))).toEqual(new Set([2]));
  });

  test('without conversion, changing them causes new problems', async () => {
    const repo = repoWith({ 'a.css': 'a { top: 0 }\n' }, config);
    repo.write({ 'a.css': crlf('a { top: 0 }\n') });
    expect(await problemsOf(repo)).toEqual(['a.css:1 linebreaks new']);
  });
});

test('a base in UTF-16 is read as text', async () => {
  const repo = repoWith({ 'a.css': Buffer.from(`\uFEFF${old}`, 'utf16le') });
  repo.write({ 'a.css': edited });
  expect(await problemsOf(repo)).toEqual(inFile('a.css'));
});

describe('the command works', () => {
  const found = ['ui/a.css:9:3 property-no-unknown'];

  test('from a subfolder', () => {
    const repo = repoWith({ 'ui/a.css': old, 'docs/readme.txt': '' });
    repo.write({ 'ui/a.css': edited });
    expect(repo.problems(['diff'], { cwd: repo.path('docs') })).toEqual(found);
    expect(repo.problems(['diff', 'a.css'], { cwd: repo.path('ui') })).toEqual(found);
  });

  test('in a linked work tree with a detached head', () => {
    const repo = repoWith({ 'ui/a.css': old });
    repo.git('worktree', 'add', '--detach', '../linked');
    repo.write({ '../linked/ui/a.css': edited });
    expect(repo.problems(['diff', '--base', 'main'], { cwd: repo.path('../linked') })).toEqual([
      `../linked/${found[0]}`,
    ]);
  });

  test('in a submodule', () => {
    const repo = repoWith({});
    repo.git('-c', 'protocol.file.allow=always', 'submodule', 'add', repoWith({ 'a.css': old }).root, 'ui');
    repo.write({ 'ui/a.css': edited });
    expect(repo.problems(['diff'], { cwd: repo.path('ui') })).toEqual(found);
  });

  test('before the first commit', async () => {
    const repo = project({ '.stylelintrc.json': { rules }, 'a.css': 'a {}', 'b.css': 'b {}' });
    repo.git('init', '-q');
    repo.git('add', 'a.css');
    expect(repo.problems(['diff'])).toEqual(['a.css:1:3 block-no-empty', 'b.css:1:3 block-no-empty']);
    expect(await diffOf(repo, { staged: true })).toMatchObject({
      problems: ['a.css:1 block-no-empty new'],
      base: { commit: null },
    });
  });

  test('in a repository that hashes with SHA-256', async () => {
    const repo = project({ '.stylelintrc.json': { rules }, 'a.css': old });
    repo.git('init', '-q', '--object-format=sha256');
    repo.commit();
    repo.write({ 'a.css': `${old}a { top: 0px }` });
    repo.git('add', '.');
    expect(await problemsOf(repo, { staged: true, fix: true })).toEqual([]);
    expect(repo.git('show', ':a.css')).toBe(`${old}a { top: 0 }`);
  });

  test('or says that there is no repository', () => {
    expect(project().run(['diff'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not in a Git repository'),
    });
  });
});

test('a sparse checkout reads from Git what it lacks', async () => {
  const repo = repoWith({ 'in/a.css': old, 'out/b.css': old });
  repo.commit({ 'out/b.css': edited });
  repo.git('sparse-checkout', 'set', 'in');
  expect(await problemsOf(repo, { base: 'HEAD~1' })).toEqual(inFile('out/b.css'));
});

test('reading neither needs nor rewrites the index', async () => {
  const repo = repoWith({ 'a.css': old, 'b.css': old });
  repo.write({ 'a.css': edited });
  fs.utimesSync(repo.path('b.css'), 1, 1);
  const index = fs.readFileSync(repo.path('.git/index'));
  expect(await problemsOf(repo)).toEqual(inFile('a.css'));
  expect(fs.readFileSync(repo.path('.git/index'))).toEqual(index);
  repo.write({ '.git/index.lock': '' });
  expect(await problemsOf(repo)).toEqual(inFile('a.css'));
});

test('shards share out the changed files', async () => {
  const repo = repoWith({});
  repo.write({ 'a.css': 'a {}', 'b.css': 'a {}', 'c.css': 'a {}', 'd.css': 'a {}' });
  const shards = await Promise.all([1, 2].map((index) => problemsOf(repo, { shard: { index, count: 2 } })));
  expect(shards.flat().sort()).toEqual(await problemsOf(repo));
  expect(shards[0]).toHaveLength(2);
});

test('3,000 changed files, half of them renamed, give a full result', async () => {
  const many = (toEntry) => Object.fromEntries(Array.from({ length: 3000 }, (_, i) => toEntry(i)));
  const text = (i) => rule(`.a${i}`, 'colr: red');
  const repo = repoWith(many((i) => [`${i % 2 ? 'old' : 'same'}/${i}.css`, text(i)]));
  repo.write({ old: null, ...many((i) => [i % 2 ? `new/n${i}.css` : `same/${i}.css`, `${text(i)}b {}\n`]) });
  const { problems, summary } = await diffOf(repo);
  expect(summary).toMatchObject({ files: 3000, new: 3000, existing: 3000, fixed: 0 });
  expect(problems.filter((problem) => problem.endsWith(':4 block-no-empty new'))).toHaveLength(3000);
});
