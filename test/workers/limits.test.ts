import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { Cache } from '../../src/cache/cache.js';
import { flagsFor } from '../../src/workers/compiler.js';
import { withPlugin } from '../daemon/support.js';
import { project } from '../support.js';

afterEach(() => vi.restoreAllMocks());

test('V8 flags are set only for a tested Node that was started in a usual way', () => {
  expect(flagsFor('24.1.0', ['--max-old-space-size=4096', '--require', './hook.cjs'], 'builtIn')).toContain('--no-opt');
  expect(flagsFor('24.1.0', ['--jitless'], 'builtIn')).toBeUndefined();
  expect(flagsFor('99.0.0', [], 'builtIn')).toBeUndefined();
});

test.each([
  ['builtIn', 'usual'],
  ['short', 'usual'],
  ['projectCode', 'usual'],
  ['roomyHeap', 'usualHeap'],
])('after the flags for %s and then %s, V8 takes its compiled code again', (...kinds) => {
  const script = `const tag = v8.cachedDataVersionTag();
    for (const flags of ${JSON.stringify(kinds.flatMap((kind) => flagsFor(process.versions.node, [], kind) ?? []))})
      v8.setFlagsFromString(flags);
    v8.cachedDataVersionTag() === tag`;
  expect(execFileSync(process.execPath, ['-p', script], { encoding: 'utf8' })).toContain('true');
});

test('the time that a file spends without a core does not count against its limit', () => {
  const sleeps = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000);';
  const { problems } = project({ ...withPlugin(sleeps), 'a.css': 'a {}' });
  expect(problems(['--timeout', '2'])).toEqual(['a.css:1:3 block-no-empty']);
});

test('a plugin that waits for ever is still stopped', () => {
  const { problems } = project({ ...withPlugin('await new Promise(() => {});'), 'a.css': 'a {}' });
  expect(problems(['--timeout', '0.2'])).toEqual(['a.css:1:1 UncheckedFile']);
});

test('a file that exhausts the heap is named, and the others are linted', () => {
  const big = Array.from({ length: 200_000 }, (_, i) => `.a${i}{top:${i}px}`).join('\n');
  const { run, list } = project({
    '.stylelintrc': { rules: { 'block-no-empty': true } },
    'big.css': big,
    'a.css': 'a {}',
  });
  const { stdout } = run(['a.css', 'big.css', '-f', 'json'], { env: { NODE_OPTIONS: '--max-old-space-size=64' } });
  expect(list(JSON.parse(stdout))).toEqual(['a.css:1:3 block-no-empty', 'big.css:1:1 UncheckedFile']);
  expect(stdout).toContain('--max-old-space-size');
});

test.runIf(process.platform === 'linux')('a cache on a network file system keeps no write-ahead log', () => {
  const file = project().path('cache.sqlite');
  const key = { contentHash: 'a', fingerprint: 'b' };
  const storesWithLog = () => {
    const cache = new Cache(file);
    cache.write([[key, { problems: [] }]]);
    expect(cache.read([key])).toEqual([{ problems: [] }]);
    const hasLog = fs.existsSync(`${file}-wal`);
    cache.close();
    return hasLog;
  };
  expect(storesWithLog()).toBe(true);
  vi.spyOn(fs, 'statfsSync').mockReturnValue({ type: 0x6969 });
  expect(storesWithLog()).toBe(false);
});
