import { expect, test } from 'vitest';
import { timeLimit } from '../../src/workers/runner.js';

const seconds = (kilobytes, runsProjectCode, options = {}) =>
  timeLimit({ text: ' '.repeat(1024 * kilobytes), plan: { runsProjectCode } }, options) / 1000;

test('the time for a file grows with its length, and faster under plugins', () => {
  expect([0, 160, 2048].map((size) => seconds(size, false))).toEqual([20, 20, 40]);
  expect([0, 160].map((size) => seconds(size, true))).toEqual([20, 180]);
});

test('--timeout holds for any file', () => expect(seconds(160, true, { timeout: 3 })).toBe(3));
