// What makes a problem the same problem in two versions of a file. An identity is `content-context`: a hash of the rule,
// the offending text and its node, then a hash of the blocks around that node. No position or message takes part.
import { bodyOf } from '../syntax/ast-hash.js';
import { Hash, PROSE } from '../syntax/hash.js';
import { memoizeByObject } from '../syntax/object-memo.js';
import { skipSpaceBack } from '../syntax/scan.js';
import { lastIndexFrom } from '../syntax/search.js';
import type { Span } from '../syntax/span.js';
import type { ChildNode, Container, Stylesheet } from '../syntax/tree.js';
import { addSpelled, nameOf } from './identity-spelling.js';
import { subjectOf, type Subject } from './identity-subjects.js';
import type { Problem } from './problem.js';

/** Where in a node a problem lies. */
const Place = { header: 0, before: 1, after: 2, opening: 3, closing: 4, blankLine: 5 };

/** The ends of two kinds of identity. */
const [OF_FILE, OF_NODE] = ['-file', '-node'];

/** Sets the `identity` of each problem. */
export function identify(sheet: Stylesheet, problems: readonly Problem[]): void {
  const identifier = new Identifier(sheet);
  for (const problem of problems) problem.identity = identifier.identityOf(problem);
}

/** The part of an identity that stays the same when a block around the problem is renamed or wrapped in another. */
export const contentOf = (identity: string): string => identity.slice(0, identity.indexOf('-'));

/** Whether the problem belongs to no node, so that any file may have one like it. */
export const isOfFile = (identity: string): boolean => identity.endsWith(OF_FILE);

/** Whether the context includes the node's own selector, prelude or comment, which the problem is not about. */
export const hasOwnContext = (identity: string): boolean => identity.endsWith(OF_NODE);

interface Header {
  /** The node's type, and the name of a property or at-rule. */
  readonly name: number;
  /** The header as the context of the node's children, with all the headers around it. */
  path?: number;
  items?: Item[];
  /** Many problems may span one long selector. */
  lastText?: Span & { readonly hash: number };
}

/** One entry of a list of selectors or values, or one line of a comment. An edit to one leaves the others' problems. */
interface Item {
  readonly start: number;
  readonly hash: number;
}

interface Anchor {
  readonly node: Container | ChildNode;
  readonly place: number;
}

const hashOfRule = (rule: string): Hash => new Hash().text(rule, 0, rule.length, PROSE);

/** A node outlives edits to other top-level blocks, and so do the identities of its problems. */
const knownIdentities = memoizeByObject<ChildNode, Map<string, string>>(() => new Map());

class Identifier {
  private readonly headers = new Map<ChildNode, Header>();

  constructor(private readonly sheet: Stylesheet) {}

  identityOf({ rule, line, column, endLine, endColumn }: Problem): string {
    const { lines, roots } = this.sheet;
    const start = lines.offsetAt({ line, column });
    const end = endLine && endColumn ? lines.offsetAt({ line: endLine, column: endColumn }) : start + 1;
    const root = lastFrom(roots, start);
    const spansRoot = root?.start === start && end > (root.children[0]?.end ?? start);
    const anchor = root && !spansRoot && subjectOf(rule) !== 'file' ? this.anchorOf(root, start) : undefined;
    if (!anchor || anchor.node.type === 'root') return `${hashOfRule(rule).toString()}-0${OF_FILE}`;

    const { node, place } = anchor;
    const known = knownIdentities(node);
    const key = `${start - node.start} ${end - node.start} ${place} ${rule}`;
    let identity = known.get(key);
    if (identity === undefined) known.set(key, (identity = this.identityAt(node, place, rule, { start, end })));
    return identity;
  }

  private identityAt(node: ChildNode, place: number, rule: string, { start, end }: Span): string {
    const hash = hashOfRule(rule);
    const subject = this.subjectIn(node, place, rule, { start, end });
    const header = this.headerOf(node);
    if (subject === 'block') return this.within(node.parent, hash);
    hash.number(header.name);
    if (subject === 'node') {
      hash.number(place);
      return node.type === 'declaration' ? this.within(node.parent, hash) : this.within(node, hash) + OF_NODE;
    }
    if (subject === 'text') {
      const items = (header.items ??= this.itemsOf(node));
      hash.number((lastFrom(items, start) ?? items[0])?.hash ?? 0);
    }
    return this.within(node.parent, hash.number(this.hashText(node, header, { start, end })));
  }

  private within(context: Container | ChildNode, content: Hash): string {
    return `${content.toString()}-${this.pathOf(context).toString(36)}`;
  }

  /** The rule's subject, unless the mark shows that this problem has another. */
  private subjectIn(node: ChildNode, place: number, rule: string, span: Span): Subject {
    const subject = subjectOf(rule);
    if (subject === 'block') return node.type === 'declaration' || place === Place.header ? 'block' : 'node';
    if (subject === 'node' || place !== Place.header) return 'node';
    if (node.type === 'rule' || node.type === 'comment') return 'text';
    if (span.end <= bodyOf(node).start) return rule.includes('value') ? 'text' : 'node';
    if (subject !== 'name' || span.start > node.start) return subject;
    return node.type === 'declaration' ? 'node' : 'text';
  }

  private anchorOf(container: Container, at: number): Anchor {
    const node = lastFrom(container.children, at);
    if (!node || at >= node.end) return this.anchorInGap(container, node, at);
    const isInBlock = node.type !== 'comment' && node.block && at >= node.block.start;
    return isInBlock ? this.anchorOf(node, at) : { node, place: Place.header };
  }

  /** Braces belong to their block, and space to the node on its line. */
  private anchorInGap(container: Container, previous: ChildNode | undefined, at: number): Anchor {
    const { lines } = this.sheet;
    const block = container.type === 'root' ? undefined : container.block;
    const next = previous ? previous.next : container.children[0];
    const line = lines.lineAt(at);
    if (at === block?.start) return { node: container, place: Place.opening };
    if (at + 1 === block?.end) return { node: container, place: Place.closing };
    if (previous && previous.end > lines.startOf(line)) return { node: previous, place: Place.after };
    if (next && next.start <= lines.endOf(line)) return { node: next, place: Place.before };
    return { node: container, place: Place.blankLine };
  }

  /** A problem with a whole node has no text of its own, so that it outlives edits inside that node. */
  private hashText(node: ChildNode, header: Header, { start, end }: Span): number {
    const { text } = this.sheet;
    const body = bodyOf(node);
    const nodeEnd = node.type === 'comment' || node.block ? node.end : skipSpaceBack(text, body.end);
    if (start === node.start && end >= nodeEnd) return 0;
    if (header.lastText?.start !== start || header.lastText.end !== end) {
      const hash = addSpelled(new Hash(), text.slice(start, Math.min(end, body.end)), node).value;
      header.lastText = { start, end, hash };
    }
    return header.lastText.hash;
  }

  private itemsOf(node: ChildNode): Item[] {
    const body = bodyOf(node);
    const items: Item[] = [];
    let { start } = body;
    for (const item of this.sheet.text.slice(start, body.end).split(node.type === 'comment' ? '\n' : ',')) {
      items.push({ start, hash: addSpelled(new Hash(), item, node).value });
      start += item.length + 1;
    }
    return items;
  }

  private headerOf(node: ChildNode): Header {
    let header = this.headers.get(node);
    if (!header) {
      const name = `${node.type} ${nameOf(node)}`;
      this.headers.set(node, (header = { name: new Hash().text(name, 0, name.length, PROSE).value }));
    }
    return header;
  }

  private pathOf(node: Container | ChildNode): number {
    if (node.type === 'root') return 0;
    const header = this.headerOf(node);
    if (header.path !== undefined) return header.path;
    const { start, end } = bodyOf(node);
    const hash = new Hash().number(this.pathOf(node.parent)).number(header.name);
    return (header.path = addSpelled(hash, this.sheet.text.slice(start, end), node).value);
  }
}

/** The last of the ordered things that starts at or before the offset. */
function lastFrom<T extends { readonly start: number }>(things: readonly T[], offset: number): T | undefined {
  return things[lastIndexFrom(things, offset)];
}
