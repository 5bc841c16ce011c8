import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ADDED, align } from '../../../src/workspace/diff/align.js';
import { problemsOf, repoWith } from './harness.js';

const SEED = 4;

const declaration = fc.constantFrom(
  'top: 0px',
  'top: 0',
  'colr: red',
  'color: #ffffff',
  'margin: 0px 0px',
  'left: 1px',
);
const styleRule = fc.record({
  selector: fc.constantFrom('a', '#b', '.c > .d', '#e, .f'),
  declarations: fc.array(declaration, { maxLength: 4 }),
  inMedia: fc.boolean(),
});
const layout = fc.record({
  indent: fc.constantFrom('', '  ', '\t', '      '),
  newline: fc.constantFrom('\n', '\r\n', ' '),
  gap: fc.constantFrom('', '\n', '\n\n\n', '/* shift */\n'),
  colon: fc.constantFrom(':', ': '),
});

const printRule = ({ selector, declarations, inMedia }, { indent, newline, gap, colon }) => {
  const lines = [`${selector} {`, ...declarations.map((each) => `${indent}${each.replace(': ', colon)};`), '}'];
  return (
    gap + (inMedia ? ['@media print {', ...lines.map((line) => indent + line), '}'] : lines).join(newline) + newline
  );
};

const change = fc.array(fc.record({ rule: styleRule, from: layout, to: layout, rank: fc.nat(5) }), {
  minLength: 2,
  maxLength: 12,
});

test('reindenting, shifting, moving and renaming give nothing new, and one injected problem gives that one', async () => {
  // Every sample is a folder of one repository, since Git's start-up would otherwise take most of the time.
  const samples = fc.sample(fc.record({ change, renamed: fc.boolean(), at: fc.nat() }), { seed: SEED, numRuns: 200 });
  const filesOf = (toEntry) => Object.fromEntries(samples.map(toEntry));
  const tag = (i) => `.sample-${i} { top: 0 }\n`;
  const repo = repoWith(
    filesOf(({ change }, i) => [`${i}/a.css`, tag(i) + change.map(({ rule, from }) => printRule(rule, from)).join('')]),
  );
  repo.write(filesOf(({ renamed }, i) => (renamed ? [`${i}/a.css`, null] : [`${i}/a.css`, ''])));

  const nameOf = ({ renamed }, i) => `${i}/${renamed ? 'b' : 'a'}.css`;
  const textOf = ({ change, at }, i, injected = []) => {
    const parts = change.toSorted((a, b) => a.rank - b.rank);
    return (
      tag(i) +
      parts
        .map(({ rule, to }, k) =>
          printRule(
            k === at % parts.length ? { ...rule, declarations: [...rule.declarations, ...injected] } : rule,
            to,
          ),
        )
        .join('')
    );
  };
  repo.write(filesOf((sample, i) => [nameOf(sample, i), textOf(sample, i)]));
  expect(await problemsOf(repo, { scope: 'new' })).toEqual([]);

  const injected = samples.map((sample, i) => [nameOf(sample, i), textOf(sample, i, ['right: 0px'])]);
  repo.write(Object.fromEntries(injected));
  const expected = injected.map(
    ([name, text]) => `${name}:${text.split('right')[0].split('\n').length} length-zero-no-unit new`,
  );
  expect((await problemsOf(repo, { scope: 'new' })).sort()).toEqual(expected.sort());
});

test('aligned lines are equal and in order, and as many as can be', () => {
  const lines = fc.array(fc.constantFrom('a {', '  b', '  c', '}', '', 'd {'), { maxLength: 30, size: 'max' });
  const longestCommon = (before, after) =>
    before
      .reduce(
        (row, line) =>
          after.reduce((next, other, j) => [...next, line === other ? row[j] + 1 : Math.max(row[j + 1], next[j])], [0]),
        Array(after.length + 1).fill(0),
      )
      .at(-1);
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const pairs = [...align(before, after).entries()].filter(([, origin]) => origin !== ADDED);
      expect(
        pairs.every(([line, origin], i) => after[line] === before[origin] && origin > (pairs[i - 1]?.[1] ?? -1)),
      ).toBe(true);
      expect(pairs).toHaveLength(longestCommon(before, after));
    }),
    { seed: SEED, numRuns: 500 },
  );
});

test('thousands of edits to a large file leave its other lines unchanged', () => {
  const before = Array.from({ length: 20_000 }, (_, i) => [`.a${i} {`, '  top: 0;', '  left: 0;', '}']).flat();
  const after = before.map((line, i) => (i % 16 === 1 ? '  left: 0;' : line));
  expect(align(before, after).filter((origin) => origin === ADDED)).toHaveLength(5000);
});
