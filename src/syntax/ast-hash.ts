// Hashes of what a stylesheet says, blind to how it is laid out: whitespace without meaning, line ends and semicolons.
import { Hash, PROSE, SELECTOR, VALUE, type Spacing } from './hash.js';
import type { Span } from './span.js';
import type { ChildNode, Container, Stylesheet } from './tree.js';

const KINDS = { rule: 1, 'at-rule': 2, declaration: 3, comment: 4 };
const BLOCK = 5;
const TAKES_SELECTOR = new Set(['scope', 'custom-selector', 'page', 'nest', 'extend', 'at-root']);

export function astHash({ text, roots }: Stylesheet): string {
  const hash = new Hash();
  let hostStart = 0;
  for (const root of roots) {
    // The markup around a `<style>` element counts, or an edit to it would pass for formatting.
    hash.text(text, hostStart, root.start, PROSE).number(root.children.length);
    root.children.forEach((node) => hash.number(topLevelHash(text, node)));
    hostStart = root.end;
  }
  return hash.text(text, hostStart, text.length, PROSE).toString();
}

function addChildren(hash: Hash, text: string, { children }: Container): Hash {
  for (let node = children[0]; node; node = node.next) addNode(hash, text, node);
  return hash.number(children.length);
}

function addNode(hash: Hash, text: string, node: ChildNode): Hash {
  const { start, end } = bodyOf(node);
  hash.number(KINDS[node.type]).text(text, node.start, nameEnd(node), PROSE).text(text, start, end, spacingOf(node));
  return node.type !== 'comment' && node.block ? addChildren(hash.number(BLOCK), text, node) : hash;
}

/** A top-level node outlives edits to the rest of its file. */
const known = new WeakMap<ChildNode, number>();

function topLevelHash(text: string, node: ChildNode): number {
  let hash = known.get(node);
  if (hash === undefined) known.set(node, (hash = addNode(new Hash(), text, node).value));
  return hash;
}

/** What stands between a node's name and its block or semicolon. Of a comment, its words. */
export function bodyOf(node: ChildNode): Span {
  if (node.type === 'comment') return node.content;
  return { start: nameEnd(node), end: node.block?.start ?? node.end - (node.semicolon ? 1 : 0) };
}

export function spacingOf(node: ChildNode): Spacing {
  if (node.type === 'comment') return PROSE;
  return node.type === 'rule' || (node.type === 'at-rule' && TAKES_SELECTOR.has(node.name)) ? SELECTOR : VALUE;
}

function nameEnd(node: ChildNode): number {
  if (node.type === 'declaration') return node.property.end;
  return node.type === 'at-rule' ? node.head.end : node.start;
}
