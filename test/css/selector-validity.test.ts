import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grammarError, isOrdinary, mayBeMisused, misuses } from '../../src/css/selector-validity.js';
import { parseSelector } from '../../src/syntax/parse-selector.js';

test.each([
  'nav > a.b#c:hover::after, * + &.d',
  '.sm\\:w-1\\/2, .\\31 0',
  '[type="text" i], [ data-a ], [lang|=en]',
  'li:nth-child(2n + 1):not(.a, :is(p, i)):has(> b)',
  ':host(:not(.a)) ::slotted(p), ::part(a), :dir(rtl), :global(.a)',
])('settles %s without a second parser', (text) => expect(isOrdinary(text)).toBe(true));

test('never calls a selector ordinary that the strict parser refuses', () => {
  const pieces = String.raw`a .b #c :d ::e :is( :IS( :not( :host( ::slotted( :nth-child( :lang( :f( ) ) ) , > + 1 2n - [g = "h" ] | * & $ \31 . :`;
  const piece = fc.constantFrom(' ', ...pieces.split(' '));
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (parts) => {
      const text = parts.join('').trim();
      if (text && parseSelector(text).error === undefined && isOrdinary(text))
        expect(grammarError(text)).toBeUndefined();
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('never passes over a selector that misuses a pseudo-class or pseudo-element', () => {
  const piece = fc.constantFrom(
    ' ',
    ...'a .b :d ::e ::E :is( :not( :HAS( :has( :host( :dir( ::slotted( ) ) ) , >'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 7 }), (parts) => {
      const text = parts.join('').trim();
      if (!mayBeMisused(text)) expect(parseSelector(text).list.flatMap(misuses)).toEqual([]);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
