import { expect, test } from 'vitest';
import { memoizeByObject } from '../../src/syntax/object-memo.js';

test('computes once for each object, also when the result is undefined', () => {
  let calls = 0;
  const nameOf = memoizeByObject((key: { name?: string }) => {
    calls++;
    return key.name;
  });
  const [named, unnamed] = [{ name: 'a' }, {}];
  expect([named, unnamed, named, unnamed].map(nameOf)).toEqual(['a', undefined, 'a', undefined]);
  expect(calls).toBe(2);
});
