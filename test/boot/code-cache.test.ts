import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { served, withPlugin } from '../daemon/support.js';

const LARGE = 'a { top: 0 }\n'.repeat(10_000);

function setUp() {
  const repo = served({ 'one/a.css': LARGE, 'two/a.css': LARGE, 'three/a.css': 'a { top: 0 }' });
  const file = () =>
    path.join(
      repo.socketFolder,
      fs.readdirSync(repo.socketFolder).find((name) => /command\.code$/.test(name)),
    );
  /** Lints a folder, and gives the compiled code that is kept afterwards. */
  function codeAfter(folder) {
    expect(repo.run(['--no-daemon', '--no-cache'], { cwd: repo.path(folder) })).toMatchObject({
      status: 0,
      stderr: '',
    });
    return fs.readFileSync(file());
  }
  return { file, codeAfter };
}

test('each large project adds to the compiled code once, and a small one never', () => {
  const { codeAfter } = setUp();
  const kept = ['one', 'one', 'two', 'one', 'two', 'three'].map(codeAfter);
  expect(kept.map((code) => kept.findIndex((other) => other.equals(code)))).toEqual([0, 0, 2, 2, 2, 2]);
});

test('the first run keeps the code of its worker, and the second has nothing to add', () => {
  const repo = served({ ...withPlugin(''), 'a.css': LARGE });
  function keptAfterRun() {
    expect(repo.run(['--no-daemon', '--no-cache'])).toMatchObject({ status: 0, stderr: '' });
    const names = fs.readdirSync(repo.socketFolder).filter((name) => name.endsWith('worker.code'));
    return names.map((name) => fs.statSync(path.join(repo.socketFolder, name)).ino);
  }
  const first = keptAfterRun();
  expect(first).toHaveLength(1);
  expect(keptAfterRun()).toEqual(first);
});

test('damaged code is replaced', () => {
  const { file, codeAfter } = setUp();
  const damaged = codeAfter('one').fill(7, 1000, 2000);
  fs.writeFileSync(file(), damaged);
  expect(codeAfter('one').equals(damaged)).toBe(false);
});
