import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { cli } from '../../support.js';
import { repoWith, rule } from './harness.js';

const old = rule('.old', 'top: 0px');

function withHook(flags, { name = 'pre-commit', daemon = '0' } = {}) {
  const repo = repoWith({ 'a.css': old, 'b.css': old });
  const env = { ...repo.env, HEMLINE_DAEMON: daemon };
  const script = `#!/bin/sh\nexec "${process.execPath}" "${cli}" diff ${flags}\n`;
  repo.write({ [`.git/hooks/${name}`]: script });
  fs.chmodSync(repo.path(`.git/hooks/${name}`), 0o755);
  return {
    ...repo,
    hooked: (...args) => spawnSync('git', [...args, '-m', 'Try'], { cwd: repo.root, env, encoding: 'utf8' }),
  };
}

test.each([
  ['without a daemon', '0'],
  ['with a daemon already up', '1'],
])("a hook sees the commit's own index, %s", (_, daemon) => {
  const repo = withHook('--staged', { daemon });
  const options = { env: { HEMLINE_DAEMON: daemon } };
  if (daemon === '1') {
    onTestFinished(() => void repo.run(['daemon', 'stop'], options));
    expect(repo.run(['daemon', 'start'], options).status).toBe(0);
  }
  repo.write({ 'a.css': old + rule('a', 'colr: red'), 'b.css': old + rule('b', 'top: 0') });
  const refused = { status: 1, stderr: expect.stringContaining('a.css:5:3') };
  expect(repo.hooked('commit', '-a')).toMatchObject(refused);
  expect(repo.hooked('commit', 'a.css')).toMatchObject(refused);
  repo.git('add', 'a.css');
  expect(repo.hooked('commit')).toMatchObject(refused);
  expect(repo.hooked('commit', 'b.css')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('in this process'),
  });
});

test.each([[[]], [['-a']], [['a.css']]])(
  'git commit %j commits what the hook fixed, and leaves a clean tree',
  (args) => {
    const repo = withHook('--staged --fix');
    repo.write({ 'a.css': old + rule('a', 'top: 0px') });
    if (!args.length) repo.git('add', 'a.css');
    expect(repo.hooked('commit', ...args).status).toBe(0);
    expect(`${repo.git('show', 'HEAD:a.css')}\n`).toBe(old + rule('a', 'top: 0'));
    expect(repo.git('status', '--short')).toBe('');
  },
);

test('a pre-merge-commit hook does not blame the merge for what it brings in', () => {
  const repo = withHook('--staged', { name: 'pre-merge-commit' });
  repo.git('checkout', '-q', '-b', 'theirs');
  repo.commit({ 'a.css': old + rule('a', 'colr: red') });
  repo.git('checkout', '-q', 'main');
  expect(repo.hooked('merge', '--no-ff', 'theirs')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('0 new'),
  });
});

test('a pre-merge-commit hook does not pass on fixes that Git would leave out', () => {
  const repo = withHook('--staged --fix', { name: 'pre-merge-commit' });
  const lines = ['a: 1', 'b: 1', 'c: 1', 'd: 1'].map((line) => `--${line}`);
  repo.commit({
    '.stylelintrc.json': { rules: { 'declaration-block-no-duplicate-properties': true } },
    'a.css': rule('a', ...lines),
  });
  repo.git('checkout', '-q', '-b', 'theirs');
  repo.commit({ 'a.css': rule('a', 'top: 0', ...lines) });
  repo.git('checkout', '-q', 'main');
  repo.commit({ 'a.css': rule('a', ...lines, 'top: 0') });
  expect(repo.hooked('merge', 'theirs')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Nothing was fixed'),
  });
});
