import { createHash } from 'node:crypto';

/**
 * The names that fall to one shard. Each name has a favourite shard, by its hash, and goes on to the next when that one
 * is full. So the shards are even, and a new or deleted file moves only a few others, which keeps their caches warm.
 */
export function shardOf(names: readonly string[], { index, count }: { index: number; count: number }): Set<string> {
  const hashed = names.map((name) => ({ name, hash: createHash('sha1').update(name).digest().readUInt32BE() }));
  hashed.sort((a, b) => a.hash - b.hash || (a.name < b.name ? -1 : 1));
  const room = Array.from({ length: count }, (_, shard) => Math.floor((names.length + shard) / count));
  const chosen = new Set<string>();
  for (const { name, hash } of hashed) {
    let shard = hash % count;
    while (!room[shard]) shard = (shard + 1) % count;
    room[shard] = (room[shard] ?? 0) - 1;
    if (shard === index - 1) chosen.add(name);
  }
  return chosen;
}
