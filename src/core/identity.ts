// What makes a problem the same problem in two versions of a file. An identity is `offence-context`: a hash of the rule,
// the offending text and its node, then a hash of the blocks around that node. No position or message takes part.
import { bodyOf, hashHeader, hashName, spacingOf } from '../syntax/ast-hash.js';
import { Hash, PROSE } from '../syntax/hash.js';
import { skipSpaceBack } from '../syntax/scan.js';
import { lastIndexFrom } from '../syntax/search.js';
import type { Span } from '../syntax/span.js';
import type { ChildNode, Container, Stylesheet } from '../syntax/tree.js';
import type { Problem } from './problem.js';

/** These concern the file, but point to its first or last character, which belongs to whatever node stands there. */
const FILE_RULES = new Set(['no-empty-source', 'no-missing-end-of-source-newline', 'unicode-bom']);

/** The places of a node that are not part of its header. */
const Place = { before: 1, after: 2, opening: 3, closing: 4, blankLine: 5 };

/** Sets the `identity` of each problem. */
export function identify(sheet: Stylesheet, problems: readonly Problem[]): void {
  const identifier = new Identifier(sheet);
  for (const problem of problems) problem.identity = identifier.identityOf(problem);
}

/** The part of an identity that stays the same when a block around the problem is renamed or wrapped in another. */
export const offenceOf = (identity: string): string => identity.slice(0, identity.indexOf('-'));

interface Header {
  readonly hash: number;
  /** The header as the context of the node's children, with all the headers around it. */
  readonly path: number;
  items?: Item[];
  /** Many problems may span one long selector. */
  lastOffence?: Span & { readonly hash: number };
}

/** One entry of a list of selectors or values, or one line of a comment. An edit to one leaves the others' problems. */
interface Item {
  readonly start: number;
  readonly hash: number;
}

class Identifier {
  private readonly headers = new Map<ChildNode, Header>();

  constructor(private readonly sheet: Stylesheet) {}

  identityOf({ rule, line, column, endLine, endColumn }: Problem): string {
    const { lines, roots } = this.sheet;
    const start = lines.offsetAt({ line, column });
    const end = endLine && endColumn ? lines.offsetAt({ line: endLine, column: endColumn }) : start + 1;
    const hash = new Hash().text(rule, 0, rule.length, PROSE);
    const root = lastFrom(roots, start);
    const spansRoot = root?.start === start && end > (root.children[0]?.end ?? start);
    const node = root && !spansRoot && !FILE_RULES.has(rule) ? this.addOffence(hash, root, { start, end }) : undefined;
    return `${hash.toString()}-${this.pathOf(node?.parent).toString(36)}`;
  }

  /** Adds what the span points to, and returns the node that it belongs to. */
  private addOffence(hash: Hash, container: Container, span: Span): Container | ChildNode {
    const node = lastFrom(container.children, span.start);
    if (!node || span.start >= node.end) return this.addGap(hash, container, node, span.start);
    if (node.type !== 'comment' && node.block && span.start >= node.block.start) {
      return this.addOffence(hash, node, span);
    }
    const header = this.headerOf(node);
    const items = (header.items ??= this.itemsOf(node));
    hash.number((lastFrom(items, span.start) ?? items[0])?.hash ?? 0).number(this.hashText(node, header, span));
    return node;
  }

  /** Braces belong to their block, and space to the node on its line. */
  private addGap(hash: Hash, container: Container, previous: ChildNode | undefined, at: number): Container | ChildNode {
    const { lines } = this.sheet;
    const block = container.type === 'root' ? undefined : container.block;
    const next = previous ? previous.next : container.children[0];
    const line = lines.lineAt(at);
    const anchor = (node: Container | ChildNode, place: number) => {
      hash.number(place).number(node.type === 'root' ? 0 : this.headerOf(node).hash);
      return node;
    };
    if (at === block?.start) return anchor(container, Place.opening);
    if (at + 1 === block?.end) return anchor(container, Place.closing);
    if (previous && previous.end > lines.startOf(line)) return anchor(previous, Place.after);
    if (next && next.start <= lines.endOf(line)) return anchor(next, Place.before);
    return anchor(container, Place.blankLine);
  }

  /** A problem with a whole node has no text of its own, so that it outlives edits inside that node. */
  private hashText(node: ChildNode, header: Header, { start, end }: Span): number {
    const body = bodyOf(node);
    const nodeEnd = node.type === 'comment' || node.block ? node.end : skipSpaceBack(this.sheet.text, body.end);
    if (start === node.start && end >= nodeEnd) return 0;
    if (header.lastOffence?.start !== start || header.lastOffence.end !== end) {
      const hash = new Hash().text(this.sheet.text, start, Math.min(end, body.end), spacingOf(node)).value;
      header.lastOffence = { start, end, hash };
    }
    return header.lastOffence.hash;
  }

  private itemsOf(node: ChildNode): Item[] {
    const { text } = this.sheet;
    const body = bodyOf(node);
    const name = hashName(text, node).value;
    const items: Item[] = [];
    let { start } = body;
    for (const item of text.slice(start, body.end).split(node.type === 'comment' ? '\n' : ',')) {
      items.push({ start, hash: new Hash().number(name).text(item, 0, item.length, spacingOf(node)).value });
      start += item.length + 1;
    }
    return items;
  }

  private headerOf(node: ChildNode): Header {
    let header = this.headers.get(node);
    if (!header) {
      const hash = hashHeader(this.sheet.text, node).value;
      header = { hash, path: new Hash().number(this.pathOf(node.parent)).number(hash).value };
      this.headers.set(node, header);
    }
    return header;
  }

  private pathOf(container: Container | undefined): number {
    return !container || container.type === 'root' ? 0 : this.headerOf(container).path;
  }
}

/** The last of the ordered things that starts at or before the offset. */
function lastFrom<T extends { readonly start: number }>(things: readonly T[], offset: number): T | undefined {
  return things[lastIndexFrom(things, offset)];
}
