import { expect, test } from 'vitest';
import { diffOf, repoWith, rule } from './harness.js';

test('with details, a result lists its changed lines', async () => {
  const repo = repoWith({ 'a.css': rule('a', 'top: 0', 'left: 0') });
  repo.write({ 'a.css': rule('a', 'top: 0px', 'left: 0', 'right: 0', 'bottom: 0'), 'b.css': 'a {\n}\n' });
  const changedLines = async (request) => (await diffOf(repo, request)).results.map((each) => each.changedLines);
  expect(await changedLines({ details: true })).toEqual([
    [
      [2, 2],
      [4, 5],
    ],
    [[1, 2]],
  ]);
  expect(await changedLines({})).toEqual([undefined, undefined]);
});
