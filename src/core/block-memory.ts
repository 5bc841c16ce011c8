// What the last walk of a file found out about each top-level block, so that the next can skip those not edited.
import { eachDescendant, type ChildNode, type Root } from '../syntax/tree.js';
import type { Finding } from './problem.js';
import type { Facts } from './rule.js';

export class FactList<T = unknown> implements Facts<T> {
  all: T[] = [];

  add(fact: T): void {
    this.all.push(fact);
  }
}

/** What the rules made of one block. That holds while it has the same statements on either side. */
interface Block {
  readonly before: ChildNode | undefined;
  readonly after: ChildNode;
  /** Each fact follows the index of its list. */
  readonly facts: readonly unknown[];
  /** Their offsets count from the start of the block. */
  readonly findings: readonly Finding[];
  /** At any depth. Most rules that see every block look only at these. */
  readonly atRules: readonly ChildNode[];
}

export interface BlockVisitor {
  /** Takes a block whose facts and findings are remembered. */
  visitKnown(node: ChildNode, findings: readonly Finding[], atRules: readonly ChildNode[]): void;
  /** Takes any other, and gives the findings that `visitKnown` would not make again; nothing if it cannot tell. */
  visitAnew(node: ChildNode): readonly Finding[] | undefined;
}

/** A fix, or a message about another place, may depend on the lines around the block. */
const isMovable = ({ edits, related }: Finding): boolean => !edits && !related;

/** A message that is still a function would keep the whole old stylesheet alive. */
const moved = (finding: Finding, by: number): Finding => ({
  ...finding,
  start: finding.start + by,
  end: finding.end + by,
  stylelintStart: finding.stylelintStart === undefined ? undefined : finding.stylelintStart + by,
  message: typeof finding.message === 'string' ? finding.message : finding.message(),
});

const movedAll = (findings: readonly Finding[], by: number): readonly Finding[] =>
  findings.length ? findings.map((finding) => moved(finding, by)) : findings;

function statementAfter(node: ChildNode): ChildNode | undefined {
  let { next } = node;
  while (next?.type === 'comment') next = next.next;
  return next;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((fact, i) => fact === b[i]);

export class BlockMemory {
  private readonly blocks = new WeakMap<ChildNode, Block>();
  private lastFacts: unknown[][] = [];

  /** Visits each top-level node, and fills the lists with its facts. */
  walk(root: Root, lists: readonly FactList[], visitor: BlockVisitor): void {
    let before: ChildNode | undefined;
    let after: ChildNode | undefined;
    for (let node = root.children[0]; node; node = node.next) {
      if (!node.prev || node.type !== 'comment') after = statementAfter(node);
      const known = this.blocks.get(node);
      if (known && known.before === before && known.after === after) {
        const { facts } = known;
        for (let i = 0; i < facts.length; i += 2) lists[facts[i] as number]?.all.push(facts[i + 1]);
        visitor.visitKnown(node, movedAll(known.findings, node.start), known.atRules);
      } else {
        const lengths = lists.map(({ all }) => all.length);
        const findings = visitor.visitAnew(node);
        // What follows the last statement can change while every node stays.
        if (after && findings?.every(isMovable))
          this.blocks.set(node, {
            before,
            after,
            facts: factsSince(lists, lengths),
            findings: movedAll(findings, -node.start),
            atRules: atRulesIn(node),
          });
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

function factsSince(lists: readonly FactList[], lengths: readonly number[]): unknown[] {
  const facts: unknown[] = [];
  lists.forEach(({ all }, index) => {
    for (let i = lengths[index] as number; i < all.length; i++) facts.push(index, all[i]);
  });
  return facts;
}

function atRulesIn(node: ChildNode): ChildNode[] {
  const found: ChildNode[] = node.type === 'at-rule' ? [node] : [];
  if (node.type !== 'comment') eachDescendant(node, (each) => each.type === 'at-rule' && found.push(each));
  return found;
}
