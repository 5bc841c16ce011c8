// Builds the tree of an ordinary selector, several times faster than the general parser does. Nearly all real ones are
// ordinary: ASCII names, with no escapes, comments or namespaces. A test holds the two to the same trees.
import { skipSpace } from './scan.js';
import { ComplexDraft, type Draft } from './selector-draft.js';
import type { ParsedSelector } from './selector.js';
import { textPartOf } from './span.js';

const NAME = /[\w-]+/y;
const ATTRIBUTE = /\[([\w-]+)(?:([~|^$*]?=)("[^"\\\n]*"|'[^'\\\n]*'|[\w-]+))?\]/y;

/** Deeper nesting is left to the general parser, and so to its limit. */
const MAX_DEPTH = 16;

/** Nothing if the selector is not ordinary. */
export function scanOrdinarySelector(text: string): ParsedSelector | undefined {
  const scanner = new Scanner(text);
  const list = scanner.list(undefined, 0);
  return list && scanner.at === text.length
    ? ({ list, all: scanner.all.slice(), error: undefined } as ParsedSelector)
    : undefined;
}

const isSign = (char: string | undefined): boolean => char === '>' || char === '+' || char === '~';
const isEnd = (char: string | undefined): boolean => char === undefined || char === ',' || char === ')';

/** Each method gives nothing, or false, when it meets what is not ordinary. */
class Scanner {
  readonly all: Draft[] = [];
  at = 0;

  constructor(private readonly text: string) {}

  list(parent: Draft | undefined, depth: number): ComplexDraft[] | undefined {
    const list: ComplexDraft[] = [];
    for (; ; this.at++) {
      const complex = depth < MAX_DEPTH ? this.complex(parent, depth) : undefined;
      if (!complex) return undefined;
      list.push(complex);
      if (this.text[this.at] !== ',') return list.slice();
    }
  }

  private complex(parent: Draft | undefined, depth: number): ComplexDraft | undefined {
    const { text } = this;
    const complex = new ComplexDraft((this.at = skipSpace(text, this.at)), parent);
    for (let gap = this.at; ;) {
      if (isSign(text[this.at])) {
        this.add(complex, 'combinator', this.at, text.charAt(this.at)).endAt(this.at + 1, text);
        this.at = skipSpace(text, this.at + 1);
      } else if (gap < this.at) this.add(complex, 'combinator', gap, ' ').endAt(this.at, text);
      if (!this.simple(complex, depth)) return undefined;
      this.at = skipSpace(text, (gap = this.at));
      if (isEnd(text[this.at])) return complex.finish(text);
    }
  }

  private simple(complex: ComplexDraft, depth: number): boolean {
    const { text, at: from } = this;
    const char = text[from];
    let draft: Draft | undefined;
    if (char === '.' || char === '#') draft = this.named(complex, char === '.' ? 'class' : 'id', from + 1);
    else if (char === ':') draft = this.pseudo(complex, depth);
    else if (char === '[') draft = this.attribute(complex);
    else if (char === '&' || char === '*')
      draft = this.add(complex, char === '&' ? 'nesting' : 'universal', this.at++, char);
    else draft = this.named(complex, 'type', from);
    draft?.endAt(this.at, text);
    return draft !== undefined;
  }

  private named(complex: ComplexDraft, type: Draft['type'], nameStart: number): Draft | undefined {
    const from = this.at;
    NAME.lastIndex = nameStart;
    if (!NAME.test(this.text)) return undefined;
    return this.add(complex, type, from, this.text.slice(nameStart, (this.at = NAME.lastIndex)));
  }

  private pseudo(complex: ComplexDraft, depth: number): Draft | undefined {
    const { text, at: from } = this;
    const draft = this.named(complex, 'pseudo', from + (text[from + 1] === ':' ? 2 : 1));
    draft?.namePseudo(text.slice(from, this.at), this.at);
    if (!draft || text[this.at] !== '(') return draft;
    this.at++;
    const args = this.list(draft, depth + 1);
    if (!args || text[this.at++] !== ')') return undefined;
    draft.args = args;
    return draft;
  }

  private attribute(complex: ComplexDraft): Draft | undefined {
    const { text, at: from } = this;
    ATTRIBUTE.lastIndex = from;
    const [, name, operator] = ATTRIBUTE.exec(text) ?? [];
    if (!name) return undefined;
    this.at = ATTRIBUTE.lastIndex;
    const draft = this.add(complex, 'attribute', from, name);
    draft.head = textPartOf(text, from + 1, from + 1 + name.length);
    if (!operator) return draft;
    draft.operator = textPartOf(text, draft.head.to, draft.head.to + operator.length);
    draft.value = textPartOf(text, draft.operator.to, this.at - 1);
    return draft;
  }

  private add(complex: ComplexDraft, type: Draft['type'], from: number, name: string): Draft {
    const draft = complex.add(type, from, name);
    this.all.push(draft);
    return draft;
  }
}
