import { expect, test } from 'vitest';
import { shardOf } from '../../src/workspace/shard.js';

const names = Array.from({ length: 1001 }, (_, i) => `src/${i}.css`);
const split = (list) => [1, 2, 3, 4].map((index) => shardOf(list, { index, count: 4 }));

test('shards are even and whole, in whatever order the files come', () => {
  expect(split(names).map(({ size }) => size)).toEqual([250, 250, 250, 251]);
  expect(
    split(names)
      .flatMap((shard) => [...shard])
      .sort(),
  ).toEqual(names.toSorted());
  expect(split(names.toReversed())).toEqual(split(names));
});

test('a new file moves hardly any other', () => {
  const after = split(['a.css', ...names]);
  expect(split(names).flatMap((shard, i) => [...shard].filter((name) => !after[i].has(name))).length).toBeLessThan(5);
});
