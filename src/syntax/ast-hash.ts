// Hashes of what a stylesheet says, blind to how it is laid out: whitespace without meaning, line ends and semicolons.
import { Hash, PROSE, SELECTOR, VALUE, type Spacing } from './hash.js';
import type { Span } from './span.js';
import type { ChildNode, Container, Stylesheet } from './tree.js';

const KINDS = { rule: 1, 'at-rule': 2, declaration: 3, comment: 4 };
const TAKES_SELECTOR = new Set(['scope', 'custom-selector', 'page', 'nest', 'extend', 'at-root']);

export function astHash({ text, roots }: Stylesheet): string {
  const hash = new Hash();
  let hostStart = 0;
  for (const root of roots) {
    // The markup around a `<style>` element counts, or an edit to it would pass for formatting.
    addChildren(hash.text(text, hostStart, root.start, PROSE), text, root);
    hostStart = root.end;
  }
  return hash.text(text, hostStart, text.length, PROSE).toString();
}

function addChildren(hash: Hash, text: string, container: Container): Hash {
  for (const node of container.children)
    hash.number(container.type === 'root' ? topLevelHash(text, node) : hashNode(text, node));
  return hash.number(container.children.length);
}

function hashNode(text: string, node: ChildNode): number {
  const hash = hashHeader(text, node);
  return (node.type !== 'comment' && node.block ? addChildren(hash, text, node) : hash).value;
}

/** A top-level node outlives edits to the rest of its file. */
const known = new WeakMap<ChildNode, number>();

function topLevelHash(text: string, node: ChildNode): number {
  const hash = known.get(node) ?? hashNode(text, node);
  known.set(node, hash);
  return hash;
}

/** The hash of a node without its block. */
function hashHeader(text: string, node: ChildNode): Hash {
  const { start, end } = bodyOf(node);
  return hashName(text, node).text(text, start, end, spacingOf(node));
}

/** The hash of a node's type, and of the name of a property or at-rule. */
function hashName(text: string, node: ChildNode): Hash {
  return new Hash().number(KINDS[node.type]).text(text, node.start, nameEnd(node), PROSE);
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
