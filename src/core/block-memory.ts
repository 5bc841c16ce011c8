// What the last walk of a file found out about each top-level block, so that the next can skip those not edited.
import type { ChildNode, Root } from '../syntax/tree.js';
import type { Facts } from './rule.js';

export class FactList<T = unknown> implements Facts<T> {
  all: T[] = [];

  add(fact: T): void {
    this.all.push(fact);
  }
}

/** A block in which nothing was reported. That holds while it has the same statements on either side. */
interface CleanBlock {
  readonly before: ChildNode | undefined;
  readonly after: ChildNode;
  /** Each fact follows the index of its list. */
  readonly facts: readonly unknown[];
}

function statementAfter(node: ChildNode): ChildNode | undefined {
  let { next } = node;
  while (next?.type === 'comment') next = next.next;
  return next;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((fact, i) => fact === b[i]);

export class BlockMemory {
  private readonly blocks = new WeakMap<ChildNode, CleanBlock>();
  private lastFacts: unknown[][] = [];

  /**
   * Fills the lists with the facts of each block. `visitKnown` takes a block whose facts are remembered. `visitAnew`
   * takes any other, and tells whether it is clean.
   */
  walk(
    root: Root,
    lists: readonly FactList[],
    visitKnown: (node: ChildNode) => void,
    visitAnew: (node: ChildNode) => boolean,
  ): void {
    let before: ChildNode | undefined;
    let after: ChildNode | undefined;
    for (let node = root.children[0]; node; node = node.next) {
      if (!node.prev || node.type !== 'comment') after = statementAfter(node);
      const known = this.blocks.get(node);
      if (known && known.before === before && known.after === after) {
        const { facts } = known;
        for (let i = 0; i < facts.length; i += 2) lists[facts[i] as number]?.all.push(facts[i + 1]);
        visitKnown(node);
      } else {
        const facts = factsOf(node, lists, visitAnew);
        // What follows the last statement can change while every node stays.
        if (facts && after) this.blocks.set(node, { before, after, facts });
        else if (known) this.blocks.delete(node);
      }
      if (node.type !== 'comment') before = node;
    }
    this.lastFacts = lists.map((list, i) => {
      const last = this.lastFacts[i];
      return (list.all = last && isSame(last, list.all) ? last : list.all);
    });
  }
}

/** Nothing if the block is not clean. */
function factsOf(node: ChildNode, lists: readonly FactList[], visit: (node: ChildNode) => boolean) {
  const lengths = lists.map(({ all }) => all.length);
  if (!visit(node)) return undefined;
  const facts: unknown[] = [];
  lists.forEach(({ all }, index) => {
    for (let i = lengths[index] as number; i < all.length; i++) facts.push(index, all[i]);
  });
  return facts;
}
