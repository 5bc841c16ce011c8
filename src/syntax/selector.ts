// Selectors as immutable trees, without their comments.
import type { TextPart } from './span.js';

/** One selector of a comma-separated list, without the space and comments around it. It may be empty. */
export interface ComplexSelector extends TextPart {
  readonly type: 'complex';
  readonly children: readonly SelectorNode[];
  /** The pseudo-class or pseudo-element whose argument it is. */
  readonly parent: Pseudo | undefined;
}

interface SelectorNodeBase extends TextPart {
  readonly parent: ComplexSelector;
  readonly prev: SelectorNode | undefined;
  readonly next: SelectorNode | undefined;
}

export interface SimpleSelector extends SelectorNodeBase {
  /** Arguments are parsed as selectors too, so the `2n` of `:nth-child(2n)` is a `type`. */
  readonly type: 'class' | 'id' | 'type' | 'universal' | 'nesting' | 'string';
  /** In its own case and without `.` or `#`; escapes in a class or ID are resolved. */
  readonly name: string;
  /** What stands before the `|` of a type or universal selector. The node starts after that `|`. */
  readonly namespace: string | undefined;
}

export interface Combinator extends SelectorNodeBase {
  readonly type: 'combinator';
  /** A descendant combinator is named by one space and covers its gap up to any comment; the others cover only their sign. */
  readonly name: string;
}

export interface Pseudo extends SelectorNodeBase {
  readonly type: 'pseudo';
  /** In lower case, without colons. */
  readonly name: string;
  readonly colons: number;
  /** The colons and the name, as written. */
  readonly head: TextPart;
  /** Empty without parentheses. */
  readonly args: readonly ComplexSelector[];
}

export interface AttributeSelector extends SelectorNodeBase {
  readonly type: 'attribute';
  /** In its own case, without a namespace. */
  readonly name: string;
  readonly head: TextPart;
  readonly operator: TextPart | undefined;
  /** With its quotes, if it has any. */
  readonly value: TextPart | undefined;
}

export type SelectorNode = SimpleSelector | Combinator | Pseudo | AttributeSelector;

export interface ParsedSelector {
  /** The top level; empty if the text does not parse. */
  readonly list: readonly ComplexSelector[];
  /** Every node at any depth, in source order. */
  readonly all: readonly SelectorNode[];
  /** Why the text does not parse. */
  readonly error: string | undefined;
}

/** The nearest pseudo-class or pseudo-element around the node that passes the test. */
export function enclosingPseudo(node: SelectorNode, test: (pseudo: Pseudo) => boolean): Pseudo | undefined {
  let pseudo = node.parent.parent;
  while (pseudo && !test(pseudo)) pseudo = pseudo.parent.parent;
  return pseudo;
}
