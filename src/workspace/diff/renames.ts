// Which deleted file each added one used to be. Git cannot say so for an untracked file, nor for a reformatted one.
import path from 'node:path';
import { Outline } from './outline.js';

export interface NamedText {
  readonly path: string;
  readonly text: string;
}

/** A statement that more files than this have says little about any of them, and would make the search quadratic. */
const MAX_OWNERS = 32;
const MAX_CANDIDATES = 8;

/** Maps the paths of added files to those of deleted ones. A pair shares at least half of the smaller one's statements. */
export function findRenames(deleted: readonly NamedText[], added: readonly NamedText[]): Map<string, string> {
  const renames = new Map<string, string>();
  const taken = new Set<string>();
  const pair = (to: NamedText, from: NamedText | undefined) => {
    if (!from || renames.has(to.path) || taken.has(from.path)) return;
    renames.set(to.path, from.path);
    taken.add(from.path);
  };
  const remaining = () =>
    [deleted.filter((file) => !taken.has(file.path)), added.filter((file) => !renames.has(file.path))] as const;

  for (const keyOf of [(file: NamedText) => `${nameOf(file)}/${file.text}`, (file: NamedText) => file.text]) {
    const [olds, news] = remaining();
    const same = indexBy(olds, (file) => [keyOf(file)]);
    for (const file of news) pair(file, same.get(keyOf(file))?.pop());
  }
  for (const { to, from } of similarPairs(...remaining())) pair(to, from);
  return renames;
}

const nameOf = (file: NamedText) => path.basename(file.path);

interface Outlined extends NamedText {
  readonly statements: ReadonlySet<number>;
}

const outlined = (file: NamedText): Outlined => ({
  ...file,
  statements: new Set(new Outline(file.text).statements.flatMap(({ hash }) => hash ?? [])),
});

/** The likeliest first. */
function similarPairs(deleted: readonly NamedText[], added: readonly NamedText[]) {
  if (!deleted.length || !added.length) return [];
  const cluesOf = (file: Outlined) => [nameOf(file), ...file.statements];
  const owners = indexBy(deleted.map(outlined), cluesOf);
  const pairs = added.map(outlined).flatMap((to) => {
    const votes = new Map<Outlined, number>();
    for (const clue of cluesOf(to)) {
      const files = owners.get(clue) ?? [];
      if (files.length <= MAX_OWNERS) for (const file of files) votes.set(file, (votes.get(file) ?? 0) + 1);
    }
    const candidates = [...votes].sort(([, a], [, b]) => b - a).slice(0, MAX_CANDIDATES);
    return candidates.map(([from]) => ({ to, from, likeness: likenessOf(from.statements, to.statements) }));
  });
  return pairs.filter(({ likeness }) => likeness > 0).sort((a, b) => b.likeness - a.likeness);
}

function likenessOf(one: ReadonlySet<number>, other: ReadonlySet<number>): number {
  let shared = 0;
  for (const statement of one) if (other.has(statement)) shared++;
  return shared && shared * 2 >= Math.min(one.size, other.size) ? shared / (one.size + other.size) : 0;
}

function indexBy<T, K>(items: readonly T[], keysOf: (item: T) => Iterable<K>): Map<K, T[]> {
  const index = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const list = index.get(key);
      if (list) list.push(item);
      else index.set(key, [item]);
    }
  }
  return index;
}
