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

/** A top-level node, or all that is inside it. Only the listeners of the former may look at the statements around it. */
export type Half = 'node' | 'inside';

/** What the rules made of one half of a block. */
interface Result {
  /** Each fact follows the index of its list. */
  readonly facts: readonly unknown[];
  /** Their offsets count from the start of the block. */
  readonly findings: readonly Finding[];
  /** Most rules that see every block look only at these. */
  readonly atRules: readonly ChildNode[];
}

/** The result for the `node` holds while it has the same statements on either side. */
interface Block extends Readonly<Record<Half, Result | undefined>> {
  readonly before: ChildNode | undefined;
  readonly after: ChildNode | undefined;
}

export interface BlockVisitor {
  /** Takes a half whose facts and findings are remembered. */
  visitKnown(node: ChildNode, half: Half, findings: readonly Finding[], atRules: readonly ChildNode[]): void;
  /** Takes any other, and gives the findings that `visitKnown` would not make again; nothing if it cannot tell. */
  visitAnew(node: ChildNode, half: Half): readonly Finding[] | undefined;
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
    const take = (node: ChildNode, half: Half, known: Result | undefined): Result | undefined =>
      known ? recall(known, node, half, lists, visitor) : learn(node, half, lists, visitor);
    let before: ChildNode | undefined;
    let after: ChildNode | undefined;
    for (let node = root.children[0]; node; node = node.next) {
      if (!node.prev || node.type !== 'comment') after = statementAfter(node);
      const known = this.blocks.get(node);
      // What follows the last statement can change while every node stays.
      const isAmongSame = after && known?.after === after && known.before === before;
      // The listeners inside may count on those of the node having run.
      const own = take(node, 'node', isAmongSame && known.inside ? known.node : undefined);
      const inside = take(node, 'inside', known?.inside);
      if (!known || own !== known.node || inside !== known.inside)
        this.blocks.set(node, { before, after, node: own, inside });
      if (node.type !== 'comment') before = node;
    }
    this.lastFacts = lists.map((list, i) => {
      const last = this.lastFacts[i];
      return (list.all = last && isSame(last, list.all) ? last : list.all);
    });
  }
}

function recall(known: Result, node: ChildNode, half: Half, lists: readonly FactList[], visitor: BlockVisitor): Result {
  const { facts } = known;
  for (let i = 0; i < facts.length; i += 2) lists[facts[i] as number]?.all.push(facts[i + 1]);
  visitor.visitKnown(node, half, movedAll(known.findings, node.start), known.atRules);
  return known;
}

/** Nothing if the result cannot be used again. */
function learn(node: ChildNode, half: Half, lists: readonly FactList[], visitor: BlockVisitor): Result | undefined {
  const lengths = lists.map(({ all }) => all.length);
  const findings = visitor.visitAnew(node, half);
  if (!findings?.every(isMovable)) return undefined;
  return {
    facts: factsSince(lists, lengths),
    findings: movedAll(findings, -node.start),
    atRules: atRulesIn(node, half),
  };
}

function factsSince(lists: readonly FactList[], lengths: readonly number[]): unknown[] {
  const facts: unknown[] = [];
  lists.forEach(({ all }, index) => {
    for (let i = lengths[index] as number; i < all.length; i++) facts.push(index, all[i]);
  });
  return facts;
}

function atRulesIn(node: ChildNode, half: Half): ChildNode[] {
  if (half === 'node') return node.type === 'at-rule' ? [node] : [];
  const found: ChildNode[] = [];
  if (node.type !== 'comment') eachDescendant(node, (each) => each.type === 'at-rule' && found.push(each));
  return found;
}
