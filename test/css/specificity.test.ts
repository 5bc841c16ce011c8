import { selectorSpecificity } from '@csstools/selector-specificity';
import fc from 'fast-check';
import createParser from 'postcss-selector-parser';
import { expect, test } from 'vitest';
import { formatSpecificity, specificityOf } from '../../src/css/specificity.js';
import { parseSelector } from '../../src/syntax/parse-selector.js';

const simple = ['.a', '#b', '[c]', ':hover', ':before', '::marker', '::view-transition-old(*)', ':nth-of-type(2n)'];
const openers = ':is( :NOT( :where( :has( :host( ::slotted( :global( :-webkit-any( :nth-child(odd_of_'.split(' ');

const { complex } = fc.letrec((tie) => ({
  complex: fc.array(tie('compound'), { minLength: 1, maxLength: 2 }).map((compounds) => compounds.join(' > ')),
  compound: fc.tuple(fc.constantFrom('', 'p', '*'), tie('part'), tie('part')).map((parts) => parts.join('')),
  part: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...simple),
    fc
      .tuple(fc.constantFrom(...openers), fc.array(tie('complex'), { minLength: 1, maxLength: 2 }))
      .map(([opener, list]) => `${opener.replaceAll('_', ' ')}${list.join(', ')})`),
  ),
}));

test('agrees with @csstools/selector-specificity', () =>
  fc.assert(
    fc.property(complex, (text) => {
      const { a, b, c } = selectorSpecificity(createParser().astSync(text));
      expect(formatSpecificity(specificityOf(parseSelector(text).list[0]))).toBe(`${a},${b},${c}`);
    }),
    { seed: 1, numRuns: 200 },
  ));
