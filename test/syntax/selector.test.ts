import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAnySelector } from '../../src/syntax/selector-parser.js';
import { scanOrdinarySelector } from '../../src/syntax/selector-scanner.js';

const piece = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.constantFrom(
      'a',
      'B-1',
      '.c',
      '.2_d',
      '#e',
      '&',
      '*',
      ':hover',
      '::Before',
      '[f]',
      '[g|="h ]"]',
      "[i$='']",
      '[j=k]',
      '2n',
    ),
  },
  { weight: 6, arbitrary: fc.constantFrom(' ', '  ', '\n\t', ' \r\n ', '>', ' + ', '~ ', ',', ' ,\n') },
  fc.constantFrom('(', ')', ':', '.', '|', '%', '\\:', '/**/', 'é', '[l i]', '"m"'),
);
const { selector } = fc.letrec((tie) => ({
  selector: fc
    .array(
      fc.oneof(
        { maxDepth: 2 },
        { weight: 8, arbitrary: piece },
        tie('selector').map((inner) => `:not(${inner})`),
      ),
      { minLength: 1, maxLength: 6 },
    )
    .map((pieces) => pieces.join('')),
}));

const flatten = ({ list, all, error }) =>
  JSON.stringify({ list, all, error }, (key, value) => (/^(parent|prev|next)$/.test(key) ? value?.from : value));

test('the scanner gives the general parser’s tree, or none', () => {
  let scanned = 0;
  for (const text of fc.sample(selector, { seed: 1, numRuns: 20_000 })) {
    const tree = scanOrdinarySelector(text);
    if (tree && ++scanned) expect(flatten(tree), JSON.stringify(text)).toBe(flatten(parseAnySelector(text, text)));
  }
  expect(scanned).toBeGreaterThan(5000);
});
