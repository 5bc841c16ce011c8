// Finds what a plugin did to a PostCSS tree. The tree is written out before and after, and the two texts are compared
// between the nodes that stayed in place, which takes linear time however much changed.
import type { AnyNode, Stringifier } from 'postcss';
import { BOM } from '../syntax/parse.js';
import { editsBetween, splitByLine, transpose, type EditGroup } from './text-changes.js';

/** A node with its place in the text that the tree gave. */
interface Placed {
  readonly node: AnyNode;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Placed[];
}

export interface Rendering {
  readonly text: string;
  readonly root: Placed;
}

export function render(root: AnyNode, stringify: Stringifier): Rendering {
  const spans = new Map<AnyNode, { start: number; end: number }>();
  let text = '';
  stringify(root, (given = '', node) => {
    const piece = !text && given.startsWith(BOM) ? given.slice(1) : given;
    const start = text.length;
    text += piece;
    if (node) spans.set(node, { start: spans.get(node)?.start ?? start, end: text.length });
  });
  const childrenOf = (parent: AnyNode, from: number, to: number): Placed[] => {
    const placed: Placed[] = [];
    const nodes = (parent as { nodes?: AnyNode[] }).nodes ?? [];
    for (const node of nodes.flatMap<AnyNode>((each) => (each.type === 'root' ? each.nodes : each))) {
      // Not every syntax tells which node it is writing.
      const { start = -1, end = -1 } = spans.get(node) ?? {};
      if (start < (placed.at(-1)?.end ?? from) || end > to) continue;
      // A semicolon comes and goes with what follows it, so it counts as lying between the nodes.
      const stop = end > start && text[end - 1] === ';' ? end - 1 : end;
      placed.push({ node, start, end: stop, children: childrenOf(node, start, stop) });
    }
    return placed;
  };
  return { text, root: { node: root, start: 0, end: text.length, children: childrenOf(root, 0, text.length) } };
}

/** The changes to `source`, which `before` was parsed from. Each can be applied without the others. */
export function changesBetween(before: Rendering, after: Rendering, source: string): EditGroup[] {
  const comparison = new Comparison(before.text, after.text);
  comparison.compare(before.root, after.root);
  // Some syntaxes do not write a file back quite as it was.
  return before.text === source ? comparison.changes : transpose(comparison.changes, before.text, source);
}

class Comparison {
  private readonly separate: EditGroup[] = [];
  private readonly losses: EditGroup[] = [];
  private readonly gains: EditGroup[] = [];

  constructor(
    private readonly oldText: string,
    private readonly newText: string,
  ) {}

  /** Nodes that vanish in one place while others appear in another may have moved, and half a move would lose code. */
  get changes(): EditGroup[] {
    const { separate, losses, gains } = this;
    const uneven = [...losses, ...gains];
    return [
      ...separate,
      ...(losses.length && gains.length ? [uneven.flat().sort((a, b) => a.start - b.start)] : uneven),
    ];
  }

  compare(old: Placed, now: Placed): void {
    if (this.oldText.slice(old.start, old.end) === this.newText.slice(now.start, now.end)) return;
    let [i, j, oldAt, newAt] = [0, 0, old.start, now.start];
    const stops: [number, number][] = [
      ...unmoved(old.children, now.children),
      [old.children.length, now.children.length],
    ];
    for (const [nextI, nextJ] of stops) {
      const [was, is] = [old.children[nextI], now.children[nextJ]];
      const texts = [
        this.oldText.slice(oldAt, was?.start ?? old.end),
        this.newText.slice(newAt, is?.start ?? now.end),
      ] as const;
      if (texts[0] !== texts[1])
        this.addGap(oldAt, ...texts, old.children.slice(i, nextI), now.children.slice(j, nextJ));
      if (!was || !is) return;
      this.compare(was, is);
      [i, j, oldAt, newAt] = [nextI + 1, nextJ + 1, was.end, is.end];
    }
  }

  private addGap(at: number, from: string, to: string, gone: readonly Placed[], come: readonly Placed[]): void {
    const held = new Set(gone.map(({ node }) => node));
    const isReordered = come.some(({ node }) => held.has(node));
    if (gone.length !== come.length)
      (gone.length > come.length ? this.losses : this.gains).push(editsBetween(at, from, to));
    else if (isReordered) this.separate.push(editsBetween(at, from, to));
    else for (const change of splitByLine(at, from, to)) this.separate.push(change);
  }
}

/** The indexes in both lists of each node that no other node has passed. */
function unmoved(old: readonly Placed[], now: readonly Placed[]): [number, number][] {
  const indexes = new Map(now.map(({ node }, index) => [node, index]));
  const kept = old.flatMap(({ node }, i): [number, number][] => {
    const j = indexes.get(node);
    return j === undefined ? [] : [[i, j]];
  });
  let least = Infinity;
  const passesNone = kept.toReversed().filter(([, j]) => j === (least = Math.min(least, j)));
  const candidates = new Set(passesNone);
  let greatest = -1;
  return kept.filter((pair) => pair[1] === (greatest = Math.max(greatest, pair[1])) && candidates.has(pair));
}
