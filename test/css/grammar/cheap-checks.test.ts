// Each cheap check may say "I cannot tell", but must never disagree with the library that it spares.
import { calc } from '@csstools/css-calc';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { kinds } from '../../../scripts/grammar/kinds.js';
import { lexer as builtLexer } from '../../../scripts/grammar/lexer.js';
import { shapeTables, tableIndexes } from '../../../src/css/generated/shapes.js';
import { createLexer, parseErrorOffset } from '../../../src/css/grammar/css-tree.js';
import { definitionsWith } from '../../../src/css/grammar/definitions.js';
import { mixedSumIn } from '../../../src/css/grammar/math.js';
import { hasKnownShape, isForeignKeyword } from '../../../src/css/grammar/shapes.js';
import { isPlainlyWellFormed } from '../../../src/css/grammar/well-formed.js';
import { parseAnyQueries, parseCommonQuery } from '../../../src/css/media-queries.js';

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 7, numRuns });
const runsOf = (pieces, maxLength) => fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength });

describe('shapes', () => {
  const lexer = createLexer(definitionsWith([]));
  const subjectOf = (key) => {
    const [atRule, descriptor] = key.slice(1).split(' ');
    return key[0] === '@' ? { atRule, descriptor } : { property: key };
  };
  /** One subject for each table. */
  const subjects = [...new Map(Object.entries(JSON.parse(tableIndexes)).map(([key, index]) => [index, key]))];

  /** Random texts of each kind, so that the patterns are held to what their samples promise. */
  const members = Object.fromEntries(
    Object.entries(kinds).map(([kind, [pattern, ...samples]]) => {
      const source = pattern.replace(/^\(\?!.*?\$\)/, '').replaceAll('\\s', ' ');
      return [
        `<${kind}`,
        [...samples, ...sample(fc.stringMatching(new RegExp(`^(?:${source})$`), { size: 'xsmall' }), 30)],
      ];
    }),
  );

  test('every sample has the pattern of its kind', () => {
    for (const [pattern, ...samples] of Object.values(kinds)) {
      for (const each of samples) expect(each).toMatch(new RegExp(`^(?:${pattern})$`));
    }
  });

  test('whatever has a known shape fits the grammar', () => {
    const numbers = sample(fc.noBias(fc.nat()), 5000);
    let turn = 0;
    const pick = (items) => items[numbers[turn++ % numbers.length] % items.length];
    const disagreements = [];
    let settled = 0;
    for (const [index, key] of subjects) {
      const [classes, shapes] = shapeTables[index].split('\n');
      const write = (letter) => {
        const member = pick(classes.split(';')[letter.charCodeAt(0) - 65].split(' '));
        return members[member] ? pick(members[member]) : member;
      };
      const item = () => [...pick(shapes.split(' ')).replace(',', '')].map(write).join(' ');
      for (let run = 0; run < 40; run++) {
        const text = Array.from({ length: pick([1, 1, 2, 3]) }, item).join(', ');
        if (!hasKnownShape(key, text)) continue;
        settled++;
        if (typeof lexer(subjectOf(key), text) !== 'string') disagreements.push(`${key}: ${text}`);
      }
    }
    expect(disagreements).toEqual([]);
    expect(settled).toBeGreaterThan(5000);
  });

  test('the lexer refuses each foreign keyword, at the same place', () => {
    const { types, properties } = definitionsWith([]);
    /** Every word of a definition, and of those that it refers to. */
    function wordsOf(definition, found = new Set(['flexx', 'auto', 'none'])) {
      for (const word of definition?.match(/[a-z][a-z-]*/gi) ?? []) {
        if (found.has(word)) continue;
        found.add(word);
        for (const table of [types, properties]) if (Object.hasOwn(table, word)) wordsOf(table[word], found);
      }
      return found;
    }
    const refused = subjects.flatMap(([, property]) =>
      [...wordsOf(properties[property])]
        .map((word) => word.toLowerCase())
        .filter((word) => property[0] !== '@' && isForeignKeyword(property, word))
        .map((word) => ({ property, word, at: lexer({ property }, `${word} `) })),
    );
    expect(refused.filter(({ word, at }) => at.from !== 0 || at.to !== word.length)).toEqual([]);
    expect(refused.length).toBeGreaterThan(1000);
  });

  test.each([
    ['margin', '0 auto -1.5REM'],
    ['border', '1px solid rgba(0, 0, 0, .5)'],
    ['box-shadow', '0 1px 2px #0003, inset 0 0 1px red'],
    ['font-family', 'Open Sans, "Segoe UI", sans-serif'],
    ['transition', 'opacity .2s ease-in, top 1s'],
    ['transform', 'translate(-50%, 0) rotate(45deg)'],
    ['background', 'linear-gradient(to right, #000, transparent 50%)'],
    ['width', 'calc(100% - (2 * 1em))'],
    ['@font-face src', 'url(a.woff2) format("woff2"), local("A")'],
    ['@supports', '(display: grid) and (gap: 0)'],
    ['@keyframes', 'fade'],
  ])('%s: %s needs no lexer', (key, text) => expect(hasKnownShape(key, text)).toBe(true));

  test.each([
    ['padding', '-1px'],
    ['margin', '0 0 0 0 0'],
    ['margin', '0, 0'],
    ['margin', ''],
    ['margin', '0\u00a0'],
    ['color', '#12345'],
    ['color', 'blac\u212a'],
    ['font-weight', '1001'],
    ['transition', 'top 1s,'],
    ['animation-name', 'a, inherit'],
  ])('%s: %s is left to the lexer', (key, text) => expect(hasKnownShape(key, text)).toBe(false));
});

test('the lexer has the patched grammar of css-tree, whole', () => {
  const { generic, ...expected } = builtLexer.dump();
  expect(generic).toBe(true);
  expect(definitionsWith([])).toEqual(expected);
});

test('whatever is plainly well formed parses', () => {
  const pieces = [...' ,/*()+-.#%"\'\\=[u1e', 'a', '--a', 'px', '1.5', 'var(', 'VAR(--a', 'url(', 'f(', '"a"', ' + '];
  const plain = sample(runsOf(pieces, 7), 20_000)
    .map((run) => run.join(''))
    .filter(isPlainlyWellFormed);
  expect(plain.length).toBeGreaterThan(1000);
  expect(plain.filter((text) => parseErrorOffset(text) !== undefined)).toEqual([]);
});

test('no sum of a number and a dimension goes unnoticed', () => {
  const { sum } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('1px', '2', '3%', '.5em', 'pi', 'var(--a)', 'var(--a, 1)', 'sign(1px)'),
      fc.tuple(fc.constantFrom('', 'calc', 'min', 'abs'), tie('sum')).map(([name, inside]) => `${name}(${inside})`),
    ),
    sum: fc
      .tuple(tie('term'), fc.constantFrom(' + ', ' - ', ' * ', '/'), tie('term'), fc.constantFrom('', ' + 1px'))
      .map((parts) => parts.join('')),
  }));
  let mixed = 0;
  for (const text of sample(sum, 1000).map((inside) => `calc(${inside})`)) {
    let complains = false;
    calc(text, { onParseError: () => (complains = true) });
    expect(mixedSumIn(text) !== undefined, text).toBe(complains);
    if (complains) mixed++;
  }
  expect(mixed).toBeGreaterThan(50);
});

test('a common media query is read as the library reads it', () => {
  const pieces = [
    'screen',
    'only print',
    '(color)',
    '(not)',
    '(min-width: 1.5em)',
    '(a:b)',
    '(width >= .5px)',
    '(--a)',
    '(a < 1e)',
  ];
  const common = sample(runsOf(pieces, 3), 300)
    .map((run) => run.join(' and '))
    .filter(parseCommonQuery);
  expect(common.length).toBeGreaterThan(50);
  for (const text of common) expect(parseCommonQuery(text), text).toEqual(parseAnyQueries(text));
});
