// The nodes of a selector while they are being built.
import type { SelectorNode } from './selector.js';
import type { TextPart } from './span.js';

const NO_ARGUMENTS: readonly ComplexDraft[] = [];

/** One class serves every type of node, so that the code that reads them stays monomorphic. */
export class Draft {
  to = 0;
  text = '';
  namespace: string | undefined = undefined;
  colons = 0;
  head: TextPart | undefined = undefined;
  operator: TextPart | undefined = undefined;
  value: TextPart | undefined = undefined;
  args = NO_ARGUMENTS;
  next: Draft | undefined = undefined;

  constructor(
    readonly type: SelectorNode['type'],
    readonly from: number,
    public name: string,
    readonly parent: ComplexDraft,
    readonly prev: Draft | undefined,
  ) {}

  /** `written` is the colons and the name, which end at `to`. */
  namePseudo(written: string, to: number): void {
    this.head = { from: this.from, to, text: written };
    while (written[this.colons] === ':') this.colons++;
    this.name = written.slice(this.colons).toLowerCase();
  }

  endAt(to: number, source: string): void {
    this.to = to;
    this.text = source.slice(this.from, to);
  }
}

export class ComplexDraft {
  readonly type = 'complex';
  to = 0;
  text = '';
  children: Draft[] = [];
  /** For `perSelector`. */
  facts: unknown[] | undefined = undefined;

  /** `from` holds only if it stays empty. */
  constructor(
    public from: number,
    readonly parent: Draft | undefined,
  ) {}

  add(type: SelectorNode['type'], from: number, name: string): Draft {
    const { children } = this;
    const prev = children.length ? children[children.length - 1] : undefined;
    const draft = new Draft(type, from, name, this, prev);
    if (prev) prev.next = draft;
    children.push(draft);
    return draft;
  }

  finish(source: string): this {
    // An array that was grown keeps room for sixteen more.
    const children = (this.children = this.children.slice());
    const first = children[0];
    if (first) this.from = first.from - (first.namespace === undefined ? 0 : first.namespace.length + 1);
    this.to = first ? (children[children.length - 1] as Draft).to : this.from;
    this.text = source.slice(this.from, this.to);
    return this;
  }
}
