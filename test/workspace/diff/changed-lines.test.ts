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

test.each([
  ['a rule', 'a {\n  top: 0;\n}\n', 'a {\n  top: 0px;\n}\n\nb {\n  left: 0;\n}\n', '2,2,4,7'],
  [
    'a nested rule',
    'a {\n  b {\n    top: 0;\n  }\n}\n',
    'a {\n  b {\n    top: 0px;\n  }\n}\nc {\n  d {\n    left: 0;\n  }\n}\n',
    '3,3,6,10',
  ],
])(
  'when the end of %s is edited and another is appended, the last brace is the added one',
  async (_, old, text, runs) => {
    const repo = repoWith({ 'a.css': old });
    repo.write({ 'a.css': text });
    const [{ changedLines }] = (await diffOf(repo, { details: true })).results;
    expect(changedLines.join()).toBe(runs);
  },
);
