// Selectors as immutable trees, without their comments.
import createParser, { type Node as LibraryNode, type Selector as LibrarySelector } from 'postcss-selector-parser';
import { memoize } from './memo.js';
import { afterClosing, skipSpace } from './scan.js';
import { textPartOf, type TextPart } from './span.js';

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

/** Parses a selector list. Equal texts share one tree. Offsets are unreliable in a selector with interpolation. */
export const parseSelector: (text: string) => ParsedSelector = memoize((text) => parseMaskedSelector(text, text));

const parser = createParser();

/** Parses `masked`, which is `text` with some comments blanked. The nodes quote `text`. */
export function parseMaskedSelector(text: string, masked: string): ParsedSelector {
  const all: Draft[] = [];

  function convertComplex(selector: LibrarySelector, parent: Draft | undefined): ComplexDraft {
    const children: Draft[] = [];
    const complex: ComplexDraft = { type: 'complex', from: 0, to: 0, text: '', children, parent };
    let prev: Draft | undefined;
    for (const node of selector.nodes) {
      if (node.type === 'comment' || node.type === 'root') continue;
      const draft = new Draft(node, text, masked, complex, prev);
      if (prev) prev.next = draft;
      prev = draft;
      children.push(draft);
      all.push(draft);
      if (node.type === 'pseudo') draft.args = node.nodes.map((argument) => convertComplex(argument, draft));
    }
    const first = children[0];
    complex.from = first
      ? first.from - (first.namespace === undefined ? 0 : first.namespace.length + 1)
      : selector.sourceIndex;
    complex.to = prev?.to ?? complex.from;
    complex.text = text.slice(complex.from, complex.to);
    return complex;
  }

  try {
    const list = parser.astSync(masked).nodes.map((selector) => convertComplex(selector, undefined));
    return { list, all, error: undefined } as ParsedSelector;
  } catch (error) {
    return { list: [], all: [], error: error instanceof Error ? error.message : String(error) };
  }
}

/** The nearest pseudo-class or pseudo-element around the node that passes the test. */
export function enclosingPseudo(node: SelectorNode, test: (pseudo: Pseudo) => boolean): Pseudo | undefined {
  let pseudo = node.parent.parent;
  while (pseudo && !test(pseudo)) pseudo = pseudo.parent.parent;
  return pseudo;
}

interface ComplexDraft {
  type: 'complex';
  from: number;
  to: number;
  text: string;
  children: Draft[];
  parent: Draft | undefined;
}

const NO_ARGUMENTS: readonly ComplexDraft[] = [];
const GAP = String.raw`(?:\s|/\*(?:(?!\*/)[^])*\*/)*`;
const WORD = String.raw`(?:\\[\da-fA-F]{1,6} ?|\\[^]|[^\s\\\]"'=|~^$*/]|[|~^$*](?!=)|/(?!\*))+`;
const STRING = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'`;
const ATTRIBUTE = new RegExp(
  String.raw`\[${GAP}(?:[\w*-]*\|(?!=))?(${WORD})(?:${GAP}([~|^$*]?=)${GAP}(${STRING}|${WORD})?)?`,
  'dy',
);

/** One class serves every type of node, so that the code that reads them stays monomorphic. */
class Draft {
  type: SelectorNode['type'];
  from: number;
  to: number;
  text: string;
  name: string;
  namespace: string | undefined = undefined;
  colons = 0;
  head: TextPart | undefined = undefined;
  operator: TextPart | undefined = undefined;
  value: TextPart | undefined = undefined;
  args = NO_ARGUMENTS;
  next: Draft | undefined = undefined;

  constructor(
    node: Exclude<LibraryNode, { type: 'comment' | 'root' | 'selector' }>,
    source: string,
    masked: string,
    readonly parent: ComplexDraft,
    readonly prev: Draft | undefined,
  ) {
    const written = (node as { raws?: { value?: string } }).raws?.value ?? node.value ?? '';
    this.type = node.type === 'tag' ? 'type' : node.type;
    this.name = node.value ?? '';
    this.from = node.sourceIndex;
    this.to = this.from + written.length;
    if (node.type === 'class' || node.type === 'id') this.to++;
    else if (node.type === 'pseudo') this.readPseudo(masked);
    else if (node.type === 'attribute') this.readAttribute(masked, node.attribute);
    else if (node.type === 'combinator' && node.value === ' ') this.to = skipSpace(masked, this.to - 1);
    else if (node.type === 'tag' || node.type === 'universal')
      this.readNamespace(node as { namespace?: string | true });
    this.text = source.slice(this.from, this.to);
  }

  private readPseudo(text: string): void {
    const written = this.name;
    this.head = { from: this.from, to: this.to, text: written };
    while (written[this.colons] === ':') this.colons++;
    this.name = written.slice(this.colons).toLowerCase();
    if (text[this.to] === '(') this.to = afterClosing(text, this.to);
  }

  private readAttribute(text: string, name: string): void {
    ATTRIBUTE.lastIndex = this.from;
    const [, head, operator, value] = ATTRIBUTE.exec(text)?.indices ?? [];
    this.name = name;
    this.to = afterClosing(text, this.from);
    this.head = head ? textPartOf(text, ...head) : textPartOf(text, this.from + 1, this.from + 1);
    this.operator = operator && textPartOf(text, ...operator);
    this.value = value && textPartOf(text, ...value);
  }

  private readNamespace({ namespace }: { namespace?: string | true }): void {
    this.namespace = namespace === true ? '' : namespace;
  }
}
