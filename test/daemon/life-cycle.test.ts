import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { cli, packageRoot } from '../support.js';
import { config, eventually, isRunning, served, withDaemon, withPlugin } from './support.js';
import { spawnSync } from 'node:child_process';

const problem = ['a.css:1:3 block-no-empty'];
const sheet = { 'a.css': 'a {}\n' };

test('the first command lints by itself and starts the daemon, later ones share it, and stop ends it', () => {
  const repo = served(sheet);
  expect(repo.status()).toMatchObject({ running: false });
  expect(repo.problems()).toEqual(problem);
  const { pid, socket, linted } = repo.status();
  expect(linted).toBe(0);
  expect(repo.problems()).toEqual(problem);
  expect(repo.status()).toMatchObject({ running: true, pid, linted: 0, cached: 1 });
  expect(repo.run(['daemon', 'stop']).status).toBe(0);
  expect([isRunning(pid), fs.existsSync(socket)]).toEqual([false, false]);
  expect(repo.run(['daemon', 'log']).stdout).toContain('stopping: asked to');
});

test.each([
  [['--no-daemon'], {}],
  [[], { HEMLINE_DAEMON: '0' }],
  [[], { HEMLINE_DAEMON: undefined, CI: 'true' }],
])('no daemon starts with %j and %j', (args, env) => {
  const repo = served(sheet);
  expect(repo.problems(args, { env })).toEqual(problem);
  expect(repo.daemons()).toEqual([]);
});

test('only the owner can reach the socket', () => {
  const repo = served();
  const { socket } = repo.start();
  expect([fs.statSync(path.dirname(socket)).mode & 0o777, fs.statSync(socket).mode & 0o777]).toEqual([0o700, 0o600]);
});

test.each([
  ['open to others', (folder) => (fs.mkdirSync(folder), fs.chmodSync(folder, 0o777))],
  ['a link', (folder) => fs.symlinkSync(path.dirname(folder), folder)],
  ['impossible to make', (folder) => (fs.rmdirSync(path.dirname(folder)), fs.writeFileSync(path.dirname(folder), ''))],
])('a socket folder that is %s is not used', (_, spoil) => {
  const repo = served(sheet);
  spoil(repo.socketFolder);
  const { stdout, stderr, status } = repo.run(['-f', 'json']);
  expect([repo.list(JSON.parse(stdout)), status]).toEqual([problem, 2]);
  expect(stderr).toContain(repo.socketFolder);
  expect(repo.daemons()).toEqual([]);
});

test('a project with a long path gets a short socket path', () => {
  const repo = served();
  const cwd = repo.path(`${'long/'.repeat(30)}inner`);
  repo.write({ [path.relative(repo.root, path.join(cwd, 'a.css'))]: 'a {}' });
  repo.git('init', '-q', cwd);
  const { socket, root } = repo.start({ cwd });
  expect([root, socket.length < 104]).toEqual([cwd, true]);
  expect(repo.run([], { cwd })).toMatchObject({ status: 2, stderr: '' });
});

test('after a kill, five clients at once get one new daemon and five right answers', async () => {
  const repo = served(sheet);
  const { pid } = repo.start();
  process.kill(pid, 'SIGKILL');
  await eventually(() => expect(isRunning(pid)).toBe(false));
  const clients = Array.from({ length: 5 }, () => repo.spawn(['-f', 'json']));
  await Promise.all(clients.map(({ ended }) => ended));
  for (const { out, err } of clients) expect([repo.list(JSON.parse(out)), err]).toEqual([problem, '']);
  expect(repo.processes()).toHaveLength(1);
});

test('a command does not leave behind a daemon that is still starting', async () => {
  const waitsForGate = `
    const fs = require('fs');
    if (process.argv[1].endsWith('daemon.cjs')) {
      fs.writeFileSync('waiting', '');
      while (!fs.existsSync('gate')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }`;
  const repo = served({ ...sheet, 'slow.cjs': waitsForGate });
  const slow = repo.spawn(['a.css'], { NODE_OPTIONS: `--require ${repo.path('slow.cjs')}` });
  await eventually(() => expect(fs.existsSync(repo.path('waiting'))).toBe(true));
  const winner = repo.start();
  expect(repo.problems()).toEqual(problem);
  await setImmediate();
  expect(slow.exitCode).toBe(null);
  repo.write({ gate: '' });
  expect(await slow.ended).toBe(2);
  expect(repo.processes()).toEqual([winner.pid]);
});

test('a daemon of another build is replaced', async () => {
  const repo = served(sheet);
  const current = repo.start();
  const copy = path.join(repo.home, 'upgraded');
  for (const name of ['dist', 'package.json'])
    fs.cpSync(path.join(packageRoot, name), path.join(copy, name), { recursive: true });
  fs.symlinkSync(path.join(packageRoot, 'node_modules'), path.join(copy, 'node_modules'));
  for (const name of fs
    .readdirSync(path.join(copy, 'dist'), { recursive: true })
    .filter((each) => /\.c?js$/.test(each))) {
    const file = path.join(copy, 'dist', name);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(current.build, '99.0.0+next'));
  }
  const upgraded = spawnSync(process.execPath, [path.join(copy, path.relative(packageRoot, cli)), 'a.css'], {
    cwd: repo.root,
    env: repo.env,
    encoding: 'utf8',
  });
  expect(upgraded).toMatchObject({ status: 2, stderr: '' });
  expect(repo.status().build).toBe('99.0.0+next');
  await eventually(() => expect(isRunning(current.pid)).toBe(false));
});

test('each major version of Node keeps its own daemon, and stop ends them all', async () => {
  const repo = served({
    ...sheet,
    'other-node.cjs': "Object.defineProperty(process.versions, 'node', { value: '99.0.0' });",
  });
  const env = { NODE_OPTIONS: `--require ${repo.path('other-node.cjs')}` };
  const [other, own] = [repo.start({ env }), repo.start()];
  expect(other.pid).not.toBe(own.pid);
  expect([repo.problems([], { env }), repo.problems()]).toEqual([problem, problem]);
  expect([isRunning(other.pid), isRunning(own.pid)]).toEqual([true, true]);
  repo.run(['daemon', 'stop']);
  await eventually(() => expect([isRunning(other.pid), isRunning(own.pid)]).toEqual([false, false]));
});

test('it exits when idle', async () => {
  const repo = served();
  const { pid } = repo.start({ env: { HEMLINE_IDLE_SECONDS: '1' } });
  await eventually(() => expect(isRunning(pid)).toBe(false));
  expect(repo.run(['daemon', 'log']).stdout).toContain('stopping: idle');
});

test.each([
  ['project', (repo) => repo.root],
  ['socket', (repo) => repo.status().socket],
])('it exits when its %s is deleted', async (_, target) => {
  const repo = served();
  const { pid } = repo.start();
  fs.rmSync(target(repo), { recursive: true });
  await eventually(() => expect(isRunning(pid)).toBe(false));
});

test('a project that is deleted and made again gets a new daemon, with no note', async () => {
  const repo = served(sheet);
  const { pid } = repo.start();
  // Held still, so that it finds the new folder in place when it next looks.
  process.kill(pid, 'SIGSTOP');
  fs.rmSync(repo.root, { recursive: true });
  repo.write({ ...config, ...sheet });
  process.kill(pid, 'SIGCONT');
  const { stdout, stderr } = repo.run(['-f', 'json']);
  expect([repo.list(JSON.parse(stdout)), stderr]).toEqual([problem, '']);
  expect(repo.status().pid).not.toBe(pid);
  await eventually(() => expect(isRunning(pid)).toBe(false));
});

test('a relative runtime folder is ignored, so that nothing lands in the project', () => {
  const repo = served(sheet);
  const env = { XDG_RUNTIME_DIR: '.', TMPDIR: repo.env.XDG_RUNTIME_DIR };
  expect(repo.problems(['--no-daemon', '--no-cache'], { env })).toEqual(problem);
  expect(fs.readdirSync(repo.root).sort()).toEqual(['.git', '.stylelintrc.json', 'a.css']);
  expect(fs.existsSync(repo.path('.git/hemline'))).toBe(false);
});

test('stop ends a daemon whose pid file is gone', async () => {
  const repo = served();
  const { pid, socket } = repo.start();
  fs.rmSync(socket.replace(/sock$/, 'pid'));
  expect(repo.run(['daemon', 'stop'])).toMatchObject({ status: 0, stderr: '' });
  await eventually(() => expect(isRunning(pid)).toBe(false));
});

test('clients of a stuck daemon fall back, and stop still ends it', () => {
  const repo = served(sheet);
  const { pid } = repo.start();
  process.kill(pid, 'SIGSTOP');
  const { stdout, stderr } = repo.run(['-f', 'json']);
  expect(repo.list(JSON.parse(stdout))).toEqual(problem);
  expect(stderr).toContain('does not answer');
  expect(repo.run(['daemon', 'stop']).status).toBe(0);
  expect(isRunning(pid)).toBe(false);
});

test('a client whose daemon dies in the middle of its request still gets its answer', () => {
  const killsDaemon =
    "if (require('fs').existsSync('once')) { require('fs').rmSync('once'); process.kill(process.pid, 'SIGKILL'); }";
  const repo = withDaemon({ ...sheet, ...withPlugin(killsDaemon), once: '' });
  expect(repo.problems()).toEqual(problem);
  expect(repo.daemons()).toEqual([]);
});

test('the log holds what plugins print, and stays bounded', async () => {
  const repo = withDaemon({
    ...sheet,
    ...withPlugin("for (let i = 0; i < 400; i++) console.log('x'.repeat(3000)); console.log('last');"),
  });
  expect(repo.problems()).toEqual(problem);
  await eventually(() => expect(repo.run(['daemon', 'log']).stdout).toContain('last'));
  expect(repo.run(['daemon', 'log']).stdout.length).toBeLessThan(300_000);
});
