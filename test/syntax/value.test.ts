import fc from 'fast-check';
import parseWithLibrary from 'postcss-value-parser';
import { expect, test } from 'vitest';
import { parseAnyValue } from '../../src/syntax/value-parser.js';
import { scanOrdinaryValue } from '../../src/syntax/value-scanner.js';

const PIECES = [
  ...['a', 'Red', '--Gap', '#fff', '$x', 'é', '1', '.5', '1PX', '-', '+', 'e', 'E3', '%', '!', '.', '#{', '}', ';'],
  ...[
    'calc(',
    'CALC(',
    'var(',
    'var(--A-1)',
    'url(',
    '(',
    ')',
    ')',
    ')',
    ',',
    ':',
    '/',
    '*',
    ' ',
    ' ',
    '\n',
    '"',
    "'",
    '"a b"',
  ],
  ...['\\', 'U+', '/*', '*/'],
];

const values = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join(''));

const plain = ({ nodes, all }) => {
  const indexOf = (node) => all.indexOf(node);
  const flat = all.map(({ parent, prev, next, children, ...rest }) => ({
    ...rest,
    links: [parent, prev, next, ...children].map(indexOf),
  }));
  return JSON.stringify({ nodes: nodes.map(indexOf), flat });
};

test('the scanner gives the tree of the general parser, or none', () => {
  let scanned = 0;
  for (const text of fc.sample(values, { seed: 7, numRuns: 20_000 })) {
    for (const value of [text, `calc(${text})`]) {
      const tree = scanOrdinaryValue(value);
      if (!tree) continue;
      scanned++;
      const [actual, expected] = [plain(tree), plain(parseAnyValue(value, value))];
      if (actual !== expected) expect(JSON.parse(actual), value).toEqual(JSON.parse(expected));
    }
  }
  expect(scanned).toBeGreaterThan(5000);
});

test('a number is split from its unit as the library splits it', () => {
  const words = fc.array(fc.constantFrom('1', '23', '.', '+', '-', 'e', 'E', 'px', '%'), {
    minLength: 1,
    maxLength: 6,
  });
  for (const word of fc.sample(words, { seed: 7, numRuns: 3000 }).map((pieces) => pieces.join(''))) {
    const [{ type, digits, unit }] = scanOrdinaryValue(word).nodes;
    expect(type === 'number' && { number: digits, unit }, word).toEqual(parseWithLibrary.unit(word));
  }
});
