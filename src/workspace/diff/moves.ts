// Pairs the problems that one file has lost with those that another has gained, when their code has moved.
import { isOfFile, contentOf } from '../../core/identity.js';
import type { Problem } from '../../core/problem.js';
import { matchByKey, type Pairing } from './pairing.js';

interface Unpaired {
  readonly problem: Problem;
  readonly identity: string;
  readonly file: Pairing;
}

function unpaired(files: readonly Pairing[], kind: 'fixed' | 'added'): Unpaired[] {
  return files.flatMap((file) =>
    [...file[kind]].flatMap((problem) => (problem.identity ? { problem, identity: problem.identity, file } : [])),
  );
}

function pairAll(matches: Iterable<[Unpaired, Unpaired]>): void {
  for (const [old, { file, problem }] of matches) file.pair(problem, old.problem, old.file);
}

/** Code that has moved as it was, under the same selectors and at-rules. */
export function pairMovedCode(files: readonly Pairing[]): void {
  const olds = unpaired(files, 'fixed').filter(({ identity }) => !isOfFile(identity));
  if (olds.length) pairAll(matchByKey(olds, unpaired(files, 'added'), ({ identity }) => identity));
}

/**
 * Blocks that have moved into or out of other blocks, and the space around any moved block. The identity of such a
 * problem says too little, so its statement must be the same, in a block that is gone from its old place.
 */
export function pairMovedBlocks(files: readonly Pairing[]): void {
  const withContentIn = (items: Unpaired[], others: Unpaired[]) => {
    const contents = new Set(others.map(({ identity }) => contentOf(identity)));
    return items.filter(({ identity }) => contents.has(contentOf(identity)));
  };
  const added = unpaired(files, 'added');
  const olds = withContentIn(added.length ? unpaired(files, 'fixed') : [], added).filter(({ problem, file }) =>
    file.oldOutline().hasExtraBlockAt(problem, file.newOutline()),
  );
  const news = withContentIn(added, olds).filter(({ problem, file }) =>
    file.newOutline().hasExtraBlockAt(problem, file.oldOutline()),
  );
  const keyIn = (outline: 'oldOutline' | 'newOutline') => (item: Unpaired) =>
    `${contentOf(item.identity)} ${item.file[outline]().at(item.problem)?.local}`;
  pairAll(matchByKey(olds, news, keyIn('oldOutline'), keyIn('newOutline')));
}
