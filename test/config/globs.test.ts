import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OverrideIndex, overrideTest } from '../../src/config/globs.js';

const pathOf = (...parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }).map((all) => all.join('/'));

test('looking plain paths up gives what matching them does', () => {
  const file = pathOf('a', 'b', 'a.css', '.b.css', '[id].css', 'a b$.css').map((name) => `/p/${name}`);
  const glob = fc
    .tuple(
      fc.constantFrom('', '', './', '/p/', '../p/', '!'),
      pathOf('a', 'b', 'a.css', '.b.css', '[id].css', 'a b$.css', '*.css', '**'),
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(fc.array(glob, { maxLength: 3 }), { maxLength: 12 }), file, (lists, name) => {
      const expected = lists.flatMap((globs, index) => (overrideTest(globs, '/p')(name) ? [index] : []));
      expect(new OverrideIndex(lists, '/p').matching(name)).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});
