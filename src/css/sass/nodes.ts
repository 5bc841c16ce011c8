// The nodes of a Sass expression. They are immutable, and counted from the start of the value or prelude.
import type { TextPart } from '../../syntax/span.js';

interface NodeBase extends TextPart {
  readonly parent: SassNode | undefined;
  /** In source order. Space, comments and punctuation have no nodes. */
  readonly children: readonly SassNode[];
}

export interface SassNumber extends NodeBase {
  readonly type: 'number';
  /** As written; empty for a plain number. */
  readonly unit: string;
}

/**
 * Text, whose children are its interpolations. A `string` has quotes, and a `url` is a `url()` without them. A `word`
 * is all the rest: `red`, `#fff`, `null`, `&`, `#{$side}-top`, `!default`, or a character that Sass does not know.
 */
export interface SassText extends NodeBase {
  readonly type: 'string' | 'url' | 'word';
}

export interface SassVariable extends NodeBase {
  readonly type: 'variable';
  /** The `theme` of `theme.$gap`, or empty. */
  readonly namespace: string;
  /** As written, without the namespace and the `$`. */
  readonly name: string;
}

/** A call of a Sass or CSS function. Its children are the interpolations of its name, and then its arguments. */
export interface SassCall extends NodeBase {
  readonly type: 'call';
  /** The `math` of `math.div()`, or empty. */
  readonly namespace: string;
  /** As written, without the namespace. */
  readonly name: string;
  /** The namespace and the name. */
  readonly head: TextPart;
  readonly arguments: readonly SassArgument[];
}

export interface SassArgument extends NodeBase {
  readonly type: 'argument';
  /** The `$size` of `$size: 1px`. In a call it names a parameter, and reads no variable. */
  readonly key: SassNode | undefined;
  readonly value: SassNode;
  /** Whether `...` follows the value. */
  readonly rest: boolean;
}

/** Its children are its two operands, or the one of a unary operator. */
export interface SassOperation extends NodeBase {
  readonly type: 'operation';
  readonly operator: TextPart;
  /** None for a unary operator. */
  readonly left: SassNode | undefined;
  readonly right: SassNode;
}

export interface SassList extends NodeBase {
  readonly type: 'list';
  readonly separator: 'space' | 'comma';
}

/** Parentheses that hold a `key: value`. The features of a media query have this form too. */
export interface SassMap extends NodeBase {
  readonly type: 'map';
  readonly entries: readonly SassEntry[];
}

export interface SassEntry extends NodeBase {
  readonly type: 'entry';
  readonly key: SassNode;
  readonly value: SassNode;
}

/** `(…)`, `[…]` or `#{…}`, around one child. */
export interface SassGroup extends NodeBase {
  readonly type: 'parentheses' | 'brackets' | 'interpolation';
  readonly value: SassNode;
}

/** Stands where an expression could be, but is not: in `()`, or after the operator of `1 +`. */
export interface SassEmpty extends NodeBase {
  readonly type: 'empty';
}

export type SassNode =
  | SassNumber
  | SassText
  | SassVariable
  | SassCall
  | SassArgument
  | SassOperation
  | SassList
  | SassMap
  | SassEntry
  | SassGroup
  | SassEmpty;

const NONE: readonly Draft[] = [];

/** A node while it is parsed. One class serves every type, so that the code that reads them stays monomorphic. */
export class Draft {
  readonly text: string;
  parent: Draft | undefined = undefined;
  namespace = '';
  name = '';
  unit = '';
  separator = '';
  rest = false;
  head: TextPart | undefined = undefined;
  operator: TextPart | undefined = undefined;
  key: Draft | undefined = undefined;
  arguments = NONE;

  constructor(
    readonly type: SassNode['type'],
    source: string,
    readonly from: number,
    readonly to: number,
    readonly children = NONE,
  ) {
    this.text = source.slice(from, to);
    for (const child of children) child.parent = this;
  }

  get value(): Draft | undefined {
    return this.children.at(-1);
  }

  get left(): Draft | undefined {
    return this.children.at(-2);
  }

  get right(): Draft | undefined {
    return this.children.at(-1);
  }

  get entries(): readonly Draft[] {
    return this.children.filter(({ type }) => type === 'entry');
  }
}

/** The node and all nodes inside it, each before its children. */
export function flatten(root: SassNode): SassNode[] {
  const all: SassNode[] = [];
  // A long chain of operators is a deep tree, so this does not recurse.
  const pending = [root];
  for (let node; (node = pending.pop());) {
    all.push(node);
    for (let index = node.children.length; index-- > 0;) pending.push(node.children[index] as SassNode);
  }
  return all;
}

/** The nearest node around this one that passes the test. */
export function enclosing(node: SassNode, test: (outer: SassNode) => boolean): SassNode | undefined {
  let outer = node.parent;
  while (outer && !test(outer)) outer = outer.parent;
  return outer;
}
