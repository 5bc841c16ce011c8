// Project code that misbehaves costs no more than the files that it fails on.
import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DaemonClient } from '../../src/daemon/client.js';
import { eventually, plugin, withDaemon, withPlugin } from './support.js';

const sheets = { 'a.css': 'a {}', 'b.css': 'b {}', 'c.css': 'c {}' };
const problems = ['a.css:1:3 block-no-empty', 'b.css:1:3 block-no-empty', 'c.css:1:3 block-no-empty'];

describe.each([
  ['with the daemon', []],
  ['without it', ['--no-daemon']],
])('%s', (_, args) => {
  test('a plugin that dies as it loads fails the run once, and no file is blamed', () => {
    const repo = withDaemon({ ...sheets, ...withPlugin(''), 'plugin.cjs': 'process.exit(3);' });
    expect(repo.run(args)).toMatchObject({ status: 78, stdout: '', stderr: expect.stringContaining('crashed') });
    repo.write({ 'plugin.cjs': plugin('') });
    expect(repo.problems(args)).toEqual(problems);
  });

  test('project code reads relative paths from the folder of the command', () => {
    const repo = withDaemon({
      'word.txt': 'outer',
      'inner/word.txt': 'inner',
      'inner/a.css': 'a { top: 0 }',
      ...withPlugin("report(require('fs').readFileSync('word.txt', 'utf8'));"),
    });
    const [{ warnings }] = JSON.parse(repo.run([...args, '-f', 'json'], { cwd: repo.path('inner') }).stdout);
    expect(warnings.map(({ text }) => text)).toEqual([expect.stringContaining('inner')]);
  });
});

test('a timer that throws between requests harms neither the daemon nor the next answer', async () => {
  const timer = `const fs = require('fs');
    setInterval(() => { if (fs.existsSync('trigger')) { fs.rmSync('trigger'); throw new Error('late'); } }, 5);`;
  const repo = withDaemon({ ...sheets, ...withPlugin(timer) });
  const client = await repo.connect();
  expect(repo.list((await client.call('lint', { cache: false })).results)).toEqual(problems);
  repo.write({ trigger: '' });
  await eventually(() => expect(fs.existsSync(repo.path('trigger'))).toBe(false));
  expect(repo.list((await client.call('lint', { cache: false })).results)).toEqual(problems);
});

test.each([
  ['cancels', (client) => client.call('cancel', { id: 1 })],
  ['leaves', (client) => client.socket.destroy()],
])('a client that %s frees the thread that hangs on its file', async (_, giveUp) => {
  const hangs = "if (text.includes('loop')) { require('fs').appendFileSync('hung', 'x'); for (;;); }";
  const repo = withDaemon({ ...sheets, ...withPlugin(hangs) });
  // More than there are threads.
  for (let count = 1; count <= 5; count++) {
    const client = await repo.connect();
    void client.send('lint', { code: 'loop {}', timeout: 3600 });
    await eventually(() => expect(repo.read('hung')).toHaveLength(count));
    await giveUp(client);
  }
  expect(repo.problems()).toEqual(problems);
});

test('a run that is cancelled on its last file writes no fix', async () => {
  const waits = `const fs = require('fs');
    fs.writeFileSync('started', '');
    while (!fs.existsSync('go')) await new Promise((resolve) => setTimeout(resolve, 5));`;
  const repo = withDaemon({
    'a.css': 'a { color: #ffffff }',
    'plugin.cjs': plugin(waits),
    '.stylelintrc.json': { plugins: ['./plugin.cjs'], rules: { 'test/rule': true, 'color-hex-length': 'short' } },
  });
  const client = await repo.connect();
  const run = client.send('lint', { fix: true });
  await eventually(() => repo.read('started'));
  await client.call('cancel', { id: 1 });
  repo.write({ go: '' });
  expect((await run).error?.code).toBe(-32800);
  expect(repo.read('a.css')).toBe('a { color: #ffffff }');
});

test('a configuration whose promise rejects in the command’s own process is named, with no stack trace', () => {
  const config = "Promise.reject(new Error('late')); module.exports = { rules: {} };";
  const repo = withDaemon({ ...sheets, '.stylelintrc.json': null, 'stylelint.config.cjs': config });
  const { status, stderr } = repo.run(['--no-daemon']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*stylelint\.config\.cjs:1:\d+ crashed: late\n$/)]);
});

test('a client with more slow requests than can run at once does not take the daemon for stuck', async () => {
  const waits = "while (!require('fs').existsSync('go')) await new Promise((resolve) => setTimeout(resolve, 5));";
  const repo = withDaemon(withPlugin(waits));
  const client = await DaemonClient.open(repo.start().socket, repo.root);
  onTestFinished(() => (vi.useRealTimers(), client.close()));
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const answers = Promise.all(Array.from({ length: 20 }, () => client.lint({ code: 'a {}', timeout: 3600 })));
  for (let ping = 0; ping < 8; ping++) {
    vi.advanceTimersByTime(1000);
    await eventually(() => expect(client.missedPings).toBe(0));
  }
  repo.write({ go: '' });
  expect((await answers).map(({ results }) => results[0].warnings.length)).toEqual(Array(20).fill(1));
});
