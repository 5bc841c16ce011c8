// Declaration values and at-rule preludes as immutable trees, without their whitespace and comments.
import { memoize } from './memo.js';
import type { TextPart } from './span.js';
import { parseAnyValue } from './value-parser.js';
import { scanOrdinaryValue } from './value-scanner.js';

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
export const parseValue = memoize((text) => (scanOrdinaryValue(text) ?? parseAnyValue(text, text)) as ParsedValue);

/** Parses `masked`, which is `text` with some comments blanked. The nodes quote `text`. */
export const parseMaskedValue = (text: string, masked: string) => parseAnyValue(text, masked) as ParsedValue;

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
