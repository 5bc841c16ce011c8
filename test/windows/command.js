// What differs on Windows. It uses Node's own test runner, since Vitest's native parts are not installed for Wine.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { lint } from '../../dist/index.js';

const cli = path.join(import.meta.dirname, '../../dist/cli.cjs');
const rules = { 'length-zero-no-unit': true };
const BAD = 'a { top: 0px }\r\n';

function project(t, files, config = { rules }) {
  const home = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'hl-')));
  const root = path.join(home, 'project');
  const env = { ...process.env, CI: '', HEMLINE_DAEMON: '0', XDG_CACHE_HOME: home, XDG_RUNTIME_DIR: home };
  const self = {
    root,
    lowerRoot: root[0].toLowerCase() + root.slice(1),
    env,
    read: (file) => fs.readFileSync(path.join(root, file), 'utf8'),
    write(entries) {
      for (const [file, text] of Object.entries(entries)) {
        fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
        fs.writeFileSync(path.join(root, file), text);
      }
    },
    run: (args, options) =>
      spawnSync(process.execPath, [cli, ...args], { cwd: root, env, encoding: 'utf8', ...options }),
    /** The names of the files that have problems. */
    failing: (args, options) => namesIn(JSON.parse(self.run([...args, '-f', 'json'], options).stdout)),
  };
  self.write({ 'package.json': '{}', '.stylelintrc.json': JSON.stringify(config), ...files });
  t.after(() => {
    self.run(['daemon', 'stop']);
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });
  return self;
}

const namesIn = (results) =>
  results.filter(({ warnings }) => warnings.length).map(({ source }) => path.basename(source));

async function until(holds) {
  for (const deadline = Date.now() + 60_000; !holds(); await pause(50)) assert.ok(Date.now() < deadline, String(holds));
}

test('piped input is fixed, and the project is not', (t) => {
  const repo = project(t, { 'a.css': BAD });
  assert.equal(repo.run(['--fix'], { input: 'b { left: 0px }' }).stdout, 'b { left: 0 }');
  assert.equal(repo.read('a.css'), BAD);
});

test('without input the project is fixed, and keeps its line ends', (t) => {
  const repo = project(t, { 'a.css': BAD });
  assert.equal(repo.run(['--fix'], { stdio: 'ignore' }).status, 0);
  assert.equal(repo.read('a.css'), 'a { top: 0 }\r\n');
});

test('the case of a drive letter or folder changes nothing', async (t) => {
  const config = { rules: {}, ignoreFiles: ['src/skip.css'], overrides: [{ files: ['src/*.css'], rules }] };
  const repo = project(t, { 'src/a.css': BAD, 'src/skip.css': BAD }, config);
  const { root, lowerRoot } = repo;
  for (const [cwd, named] of [
    [root, lowerRoot],
    [lowerRoot, root],
    [lowerRoot, lowerRoot],
    [root, root.toUpperCase()],
  ]) {
    const files = ['a.css', 'skip.css'].map((name) => path.join(named, 'src', name));
    assert.deepEqual(repo.failing([...files, '-c', '.stylelintrc.json'], { cwd }), ['a.css']);
    assert.deepEqual(repo.failing([...files, '-c', path.join(named, '.stylelintrc.json')], { cwd }), ['a.css']);
    assert.deepEqual(namesIn((await lint({ cwd, files, config, cache: false })).results), ['a.css']);
    assert.deepEqual(namesIn((await lint({ cwd, code: BAD, codeFilename: files[0], config })).results), ['a.css']);
  }
});

test('both spellings of the drive share a daemon', (t) => {
  const repo = project(t, { 'a.css': BAD });
  const env = { ...repo.env, HEMLINE_DAEMON: '1' };
  const pidIn = (cwd) => JSON.parse(repo.run(['daemon', 'start', '--json'], { cwd, env }).stdout).pid;
  assert.equal(pidIn(repo.root), pidIn(repo.lowerRoot));
  assert.deepEqual(repo.failing(['a.css'], { cwd: repo.lowerRoot, env }), ['a.css']);
});

test('globs may have backslashes between folders, or as escapes', (t) => {
  const repo = project(t, { 'app/(shop)/[id]/a.css': BAD, 'app/b.css': BAD });
  assert.deepEqual(repo.failing(['app\\*.css']), ['b.css']);
  assert.deepEqual(repo.failing(['app/\\(shop\\)/\\[id\\]/*.css']), ['a.css']);
  assert.deepEqual(repo.failing(['app\\(shop)\\[id]\\a.css']), ['a.css']);
});

test('the cache works', (t) => {
  const repo = project(t, { 'a.css': BAD });
  assert.equal(repo.run(['a.css']).stderr, '');
  assert.equal(JSON.parse(repo.run(['cache', 'status', '--json']).stdout).entries > 0, true);
});

test('writes in node_modules do not lint the project again', async (t) => {
  // Each time that the plugin runs, it adds a character to its log. Starting a process keeps its results out of the cache.
  const plugin = `module.exports = { ruleName: 't/log', rule: () => (root) => {
    require('child_process').spawnSync(process.execPath, ['-e', '']);
    require('fs').appendFileSync(__dirname + '/../log', require('path').basename(root.source.input.file)[0]); } };`;
  const repo = project(
    t,
    { 'a.css': BAD, 'b.css': '', 'p.cjs': plugin },
    { plugins: ['./p.cjs'], rules: { ...rules, 't/log': true } },
  );
  const watch = spawn(process.execPath, [cli, 'watch'], { cwd: repo.root, env: repo.env });
  let output = '';
  watch.stdout.on('data', (chunk) => (output += chunk));
  try {
    await until(() => output.includes('length-zero-no-unit'));
    for (let i = 0; i < 20; i++) repo.write({ [`node_modules/p${i}/package.json`]: '{}' });
    repo.write({ 'b.css': 'b { left: 0em }' });
    await until(() => output.includes('0em'));
    const before = repo.read('../log').replaceAll('b', '');
    for (let i = 0; i < 20; i++) repo.write({ [`node_modules/p${i}/package.json`]: '{ }' });
    repo.write({ 'b.css': 'b { left: 0rem }' });
    await until(() => output.includes('0rem'));
    assert.equal(repo.read('../log').replaceAll('b', ''), before);
  } finally {
    watch.kill();
    await once(watch, 'close');
  }
});
