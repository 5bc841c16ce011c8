// Declaration values and at-rule preludes as immutable trees, without their whitespace and comments.
import parseWithLibrary, { type Node as LibraryNode } from 'postcss-value-parser';
import { checkDepth } from './limits.js';
import { memoize } from './memo.js';
import type { TextPart } from './span.js';

interface ValueNodeBase extends TextPart {
  /** In lower case: a function's name, a number's unit, the text of a word or separator. For a string, its content. */
  readonly name: string;
  readonly parent: ValueFunction | undefined;
  readonly prev: ValueNode | undefined;
  readonly next: ValueNode | undefined;
}

/** Anything between spaces and separators that is no number: `red`, `#fff`, `$gap`, `+`, the inside of a bare `url()`. */
export interface ValueWord extends ValueNodeBase {
  readonly type: 'word';
}

/** A word that starts as a number does. Its unit is all the rest, so the unit of `1px*2` is `px*2`. */
export interface ValueNumber extends ValueNodeBase {
  readonly type: 'number';
  readonly digits: string;
  /** As written; empty for a plain number. */
  readonly unit: string;
}

export interface ValueString extends ValueNodeBase {
  readonly type: 'string';
}

/** A comma, colon or slash, without the space around it. */
export interface ValueSeparator extends ValueNodeBase {
  readonly type: 'separator';
}

export interface ValueUnicodeRange extends ValueNodeBase {
  readonly type: 'unicode-range';
}

/** A function, or bare parentheses, whose name is empty. */
export interface ValueFunction extends ValueNodeBase {
  readonly type: 'function';
  /** The name as written. */
  readonly head: TextPart;
  readonly children: readonly ValueNode[];
  readonly unclosed: boolean;
}

export type ValueNode = ValueWord | ValueNumber | ValueString | ValueSeparator | ValueUnicodeRange | ValueFunction;

export interface ParsedValue {
  /** The top level. */
  readonly nodes: readonly ValueNode[];
  /** Every node at any depth, in source order. */
  readonly all: readonly ValueNode[];
}

/** Parses any text in the form of a value. Equal texts share one tree. */
export const parseValue: (text: string) => ParsedValue = memoize((text) => parseMaskedValue(text, text));

/** Parses `masked`, which is `text` with some comments blanked. The nodes quote `text`. */
export function parseMaskedValue(text: string, masked: string): ParsedValue {
  const all: Draft[] = [];

  function convert(nodes: LibraryNode[], parent: Draft | undefined, depth: number): Draft[] {
    checkDepth(depth, 'parentheses');
    const siblings: Draft[] = [];
    let prev: Draft | undefined;
    for (const node of nodes) {
      if (node.type === 'space' || node.type === 'comment') continue;
      const draft = new Draft(node, text, parent, prev);
      if (prev) prev.next = draft;
      prev = draft;
      siblings.push(draft);
      all.push(draft);
      if (node.type === 'function') draft.children = convert(node.nodes, draft, depth + 1);
    }
    return siblings;
  }

  return { nodes: convert(parseWithLibrary(masked).nodes, undefined, 0), all } as ParsedValue;
}

/** The runs of nodes between commas. */
export function splitAtCommas(nodes: readonly ValueNode[]): ValueNode[][] {
  let group: ValueNode[] = [];
  const groups = [group];
  for (const node of nodes) {
    if (node.type === 'separator' && node.name === ',') groups.push((group = []));
    else group.push(node);
  }
  return groups;
}

/** The nearest function around the node that passes the test. */
export function enclosingFunction(node: ValueNode, test: (fn: ValueFunction) => boolean): ValueFunction | undefined {
  let fn = node.parent;
  while (fn && !test(fn)) fn = fn.parent;
  return fn;
}

/** Whether any function around the node has a name, as written, that passes the test. */
export const isInsideFunction = (node: ValueNode, matches: (name: string) => boolean): boolean =>
  node.parent !== undefined && (matches(node.parent.head.text) || isInsideFunction(node.parent, matches));

const NO_CHILDREN: readonly Draft[] = [];

/** One class serves every type of node, so that the code that reads them stays monomorphic. */
class Draft {
  type: ValueNode['type'];
  from: number;
  to: number;
  text: string;
  name: string;
  digits = '';
  unit = '';
  unclosed = false;
  head: TextPart | undefined = undefined;
  children = NO_CHILDREN;
  next: Draft | undefined = undefined;

  constructor(
    node: Exclude<LibraryNode, { type: 'space' | 'comment' }>,
    source: string,
    readonly parent: Draft | undefined,
    readonly prev: Draft | undefined,
  ) {
    this.type = node.type === 'div' ? 'separator' : node.type;
    this.from =
      node.type === 'div' ? source.indexOf(node.value, node.sourceIndex + node.before.length) : node.sourceIndex;
    this.to = node.type === 'div' ? this.from + 1 : Math.min(node.sourceEndIndex, source.length);
    this.text = source.slice(this.from, this.to);
    this.name = node.type === 'string' ? node.value : node.value.toLowerCase();
    if (node.type === 'function') {
      this.head = { from: this.from, to: this.from + node.value.length, text: node.value };
      this.unclosed = node.unclosed ?? false;
    } else if (node.type === 'word' && !isBareUrl(parent, prev)) {
      const number = parseWithLibrary.unit(node.value);
      if (!number) return;
      this.type = 'number';
      this.digits = number.number;
      this.unit = number.unit;
      this.name = number.unit.toLowerCase();
    }
  }
}

const isBareUrl = (parent: Draft | undefined, prev: Draft | undefined): boolean => parent?.name === 'url' && !prev;
