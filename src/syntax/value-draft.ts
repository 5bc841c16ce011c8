// The nodes of a value while they are being built.
import type { TextPart } from './span.js';

const NO_CHILDREN: readonly Draft[] = [];

const NUMBER = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/iy;

export interface DraftTree {
  readonly nodes: readonly Draft[];
  readonly all: readonly Draft[];
}

/** One class serves every type of node, so that the code that reads them stays monomorphic. */
export class Draft {
  digits = '';
  unit = '';
  unclosed = false;
  head: TextPart | undefined = undefined;
  children = NO_CHILDREN;
  next: Draft | undefined = undefined;

  constructor(
    public type: 'word' | 'number' | 'string' | 'separator' | 'unicode-range' | 'function',
    readonly from: number,
    public to: number,
    public text: string,
    public name: string,
    readonly parent: Draft | undefined,
    readonly prev: Draft | undefined,
  ) {
    if (prev) prev.next = this;
  }

  /** Makes a word a number, if it starts as one. */
  readNumber(word: string): void {
    NUMBER.lastIndex = 0;
    if (!NUMBER.test(word)) return;
    this.type = 'number';
    this.digits = word.slice(0, NUMBER.lastIndex);
    this.unit = word.slice(NUMBER.lastIndex);
    this.name = this.unit.toLowerCase();
  }
}
