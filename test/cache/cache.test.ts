import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Cache } from '../../src/cache/cache.js';
import { loadSqlite } from '../../src/cache/database.js';
import { LocalWorkspace } from '../../src/workspace/local-workspace.js';
import { cli, project, repository } from '../support.js';

const files = {
  '.stylelintrc.json': { rules: { 'block-no-empty': true, 'color-hex-length': ['short', { severity: 'warning' }] } },
  'a.css': 'a {}',
  'src/b.css': 'b { color: #ffffff }',
};
const problems = ['a.css:1:3 block-no-empty', 'src/b.css:1:12 color-hex-length'];
const DATABASE = '.git/hemline/cache.sqlite';

async function counts(root, request = {}) {
  const workspace = new LocalWorkspace(root);
  return (await workspace.lint(request).finally(() => workspace.close())).counts;
}

test('a second run lints nothing, and gives the same report and exit code', async () => {
  const repo = repository(files);
  const [first, second] = [repo.run(['--max-warnings', '0', 'src']), repo.run(['--max-warnings', '0', 'src'])];
  expect([second.status, second.stdout]).toEqual([2, first.stdout]);
  expect(await counts(repo.root)).toEqual({ linted: 1, cached: 1 });
  expect(await counts(repo.root)).toEqual({ linted: 0, cached: 2 });
});

test('--no-cache neither reads nor writes it', async () => {
  const repo = repository(files);
  expect(repo.problems(['--no-cache'])).toEqual(problems);
  expect(fs.existsSync(repo.path('.git/hemline'))).toBe(false);
  repo.run([]);
  expect(await counts(repo.root, { cache: false })).toEqual({ linted: 2, cached: 0 });
});

test.each([
  ['--fix', '\uFEFFb { color: #fff }\r\ni {}'],
  ['--fix-dry-run', '\uFEFFb { color: #ffffff }\r\ni {}'],
])('after %s, the fixed text needs no linting, and only that has its problems', async (flag, text) => {
  const repo = repository({ ...files, 'src/b.css': '\uFEFFb { color: #ffffff }\r\ni {}' });
  repo.run([flag]);
  expect(fs.readFileSync(repo.path('src/b.css'), 'utf8')).toBe(text);
  expect(await counts(repo.root)).toEqual(flag === '--fix' ? { linted: 0, cached: 2 } : { linted: 1, cached: 1 });
  expect(repo.run(['-f', 'json']).stdout).toBe(repo.run(['-f', 'json', '--no-cache']).stdout);
});

test('a rewrite of the same size and time is seen', () => {
  const repo = repository(files);
  const rewrite = (text) => (repo.write({ 'a.css': text }), fs.utimesSync(repo.path('a.css'), 1e9, 1e9));
  rewrite('a {   }');
  expect(repo.problems(['a.css'])).toHaveLength(1);
  rewrite('a {b:c}');
  expect(repo.problems(['a.css'])).toEqual([]);
});

test('a clone at another path, a linked work tree and a moved file all hit', async () => {
  const repo = repository(files);
  repo.run([]);
  const [clone, linked] = [path.join(repo.home, 'clone'), path.join(repo.home, 'linked')];
  repo.git('clone', '-q', '.', clone);
  fs.cpSync(repo.path('.git/hemline'), path.join(clone, '.git/hemline'), { recursive: true });
  repo.git('worktree', 'add', '-q', linked);
  repo.git('mv', 'a.css', 'src/moved.css');
  for (const root of [clone, linked, repo.root]) expect(await counts(root)).toEqual({ linted: 0, cached: 2 });
  expect(fs.readFileSync(repo.path(DATABASE)).includes(repo.home)).toBe(false);
});

test('reformatting a reference file spares its dependants', async () => {
  const config = { referenceFiles: ['tokens.css'], rules: { 'no-unknown-custom-properties': true } };
  const repo = repository({
    '.stylelintrc.json': config,
    'tokens.css': ':root{--a:0}',
    'a.css': 'a { top: var(--a) }',
  });
  await counts(repo.root);
  repo.write({ 'tokens.css': ':root {\n  --a: 0;\n}\n' });
  expect(await counts(repo.root)).toEqual({ linted: 1, cached: 1 });
});

test('a result that is stored late is there for the next read, the next process and after closing', async () => {
  const file = path.join(project({}).root, 'cache.sqlite');
  const [cache, other] = [new Cache(file), new Cache(file)];
  onTestFinished(() => other.close());
  const keyOf = (contentHash) => ({ contentHash, fingerprint: 'f' });
  const store = (name) => cache.writeSoon([[keyOf(name), { problems: [], astHash: name }]]);
  const hashIn = (reader, name) => reader.read([keyOf(name)])[0]?.astHash;

  store('read');
  expect(hashIn(cache, 'read')).toBe('read');
  store('later');
  await new Promise((resolve) => setImmediate(resolve));
  expect(hashIn(other, 'later')).toBe('later');
  store('closed');
  cache.close();
  expect(hashIn(other, 'closed')).toBe('closed');
});

test('several runs at once all get right results, and leave a sound cache', async () => {
  const repo = repository(files);
  const run = () =>
    promisify(execFile)(process.execPath, [cli, '.', '-f', 'json'], { cwd: repo.root, env: repo.env }).catch(
      (exit) => exit,
    );
  for (const { stdout, stderr } of await Promise.all(Array.from({ length: 6 }, run))) {
    expect([repo.list(JSON.parse(stdout)), stderr]).toEqual([problems, '']);
  }
  expect(await counts(repo.root)).toEqual({ linted: 0, cached: 2 });
});

const editBytes = (change) => (file) => fs.writeFileSync(file, change(fs.readFileSync(file)));
const execute = (sql) => (file) => new (loadSqlite())(file).exec(sql).close();

test.each([
  ['junk', editBytes(() => 'junk'.repeat(500))],
  ['cut short', editBytes((bytes) => bytes.subarray(0, 5000))],
  ['overwritten after its header', editBytes((bytes) => bytes.fill(7, 4096))],
  [
    'damaged inside a row',
    editBytes((bytes) => Buffer.from(bytes.toString('latin1').replace('"line":1', '"line":7'), 'latin1')),
  ],
  ['from another version', execute('PRAGMA user_version = 999')],
  ['without its table', execute('DROP TABLE results')],
])('a database that is %s is rebuilt', async (_, spoil) => {
  const repo = repository(files);
  repo.run([]);
  spoil(repo.path(DATABASE));
  expect(repo.problems()).toEqual(problems);
  expect(await counts(repo.root)).toEqual({ linted: 0, cached: 2 });
});

test('a cache that cannot be opened is skipped, with a note', () => {
  const repo = repository({ ...files, '.git/hemline': 'a file in place of the folder' });
  const { stdout, stderr } = repo.run(['-f', 'json']);
  expect(repo.list(JSON.parse(stdout))).toEqual(problems);
  expect(stderr).toContain('Linting without the cache');
});

test.each([
  ['read-only', 'query_only = ON', 'readonly'],
  ['on a full disk', 'max_page_count = 1', 'full'],
])('a database that is %s still gives right results', async (_, pragma, cause) => {
  const repo = repository(files);
  repo.run([]);
  repo.write({ 'many.css': 'a {}\n'.repeat(500) });
  const workspace = new LocalWorkspace(repo.root);
  // File modes do not stop a superuser, and a disk cannot be filled portably, so SQLite is told to behave so.
  const cache = await workspace.cache();
  cache.status();
  cache.database.sqlite.pragma(pragma);
  const { results, notes } = await workspace.lint({}).finally(() => workspace.close());
  expect(repo.list(results)).toHaveLength(502);
  expect(notes.join()).toContain(cause);
});

test('if the addon does not load, linting goes on and says how to fix it', () => {
  const repo = repository({
    ...files,
    'no-addon.cjs': "process.dlopen = () => { throw new Error('NODE_MODULE_VERSION differs'); };",
  });
  const { stdout, stderr } = repo.run(['-f', 'json'], {
    env: { NODE_OPTIONS: `--require ${repo.path('no-addon.cjs')}` },
  });
  expect(repo.list(JSON.parse(stdout))).toEqual(problems);
  expect(stderr).toContain('the SQLite addon does not load. Install Hemline again');
});

test('over months its size stays bounded, and what is in use stays', () => {
  const file = project().path('cache.sqlite');
  const cache = new Cache(file, 200_000);
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers({ toFake: ['Date'] });
  const key = (name) => ({ contentHash: name, fingerprint: 'f' });
  const outcome = { problems: [{ text: 'x'.repeat(2000) }], astHash: 'h' };
  cache.write([[key('kept'), outcome]]);
  for (let day = 0; day < 100; day++) {
    vi.advanceTimersByTime(86_400_000);
    expect(cache.read([key('kept')])).toEqual([outcome]);
    cache.write(Array.from({ length: 10 }, (_, i) => [key(`${day} ${i}`), outcome]));
  }
  expect(cache.read([key('0 0'), key('99 0')])).toEqual([undefined, outcome]);
  cache.close();
  expect(fs.statSync(file).size).toBeLessThan(300_000);
});

test('the commands show and clear it, in the user’s cache folder outside Git or where they are told', () => {
  const folder = project(files);
  const status = (...args) => JSON.parse(folder.run(['cache', 'status', '--json', ...args]).stdout);
  folder.run([]);
  folder.run(['a.css', '--cache-location', 'own/']);
  expect(status()).toMatchObject({ entries: 2, file: expect.stringContaining(folder.env.XDG_CACHE_HOME) });
  expect(status('--cache-location', 'own')).toMatchObject({ entries: 1, file: folder.path('own/cache.sqlite') });
  folder.run(['cache', 'clear']);
  expect(status().entries).toBe(0);
});

const otherDatabase = (version) => execute(`CREATE TABLE notes (text); PRAGMA user_version = ${version}`);

test.each([
  ['a cache of Stylelint', (file) => fs.writeFileSync(file, '[{"a.css":"1"},{"size":4}]')],
  ['a single byte', (file) => fs.writeFileSync(file, 'x')],
  ['a database without a version', otherDatabase(0)],
  ['a database of our version', otherDatabase(1)],
  ['a database of another version', otherDatabase(7)],
])('a --cache-location that names %s leaves it as it is', (_, make) => {
  const repo = repository(files);
  make(repo.path('.stylelintcache'));
  const before = fs.readFileSync(repo.path('.stylelintcache'));
  const { stdout, stderr } = repo.run(['-f', 'json', '--cache-location', '.stylelintcache']);
  expect(repo.list(JSON.parse(stdout))).toEqual(problems);
  expect(stderr).toContain("it is not Hemline's cache");
  expect(repo.run(['cache', 'clear', '--cache-location', '.stylelintcache']).status).toBe(1);
  expect(fs.readFileSync(repo.path('.stylelintcache'))).toEqual(before);
  expect(repo.git('status', '--porcelain')).toBe('?? .stylelintcache');
});

test.each([
  ['cut short', editBytes((bytes) => bytes.subarray(0, 200))],
  ['from another version', execute('PRAGMA user_version = 999')],
  ['from another version, and unmarked', execute('PRAGMA user_version = 999; PRAGMA application_id = 0')],
])('a cache of ours at a --cache-location that is %s is rebuilt', async (_, spoil) => {
  const repo = repository(files);
  const request = { cacheLocation: '.stylelintcache' };
  await counts(repo.root, request);
  spoil(repo.path('.stylelintcache'));
  expect(await counts(repo.root, request)).toEqual({ linted: 2, cached: 0 });
  expect(await counts(repo.root, request)).toEqual({ linted: 0, cached: 2 });
});
