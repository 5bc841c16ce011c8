// Builds the tree of an ordinary value, several times faster than the general parser does. Nearly all real ones are
// ordinary: closed, and with no escapes, comments, URLs or Unicode ranges. A test holds the two to the same trees.
import { Draft, type DraftTree } from './value-draft.js';

const UNUSUAL = /\\|\/\*|u(?:rl\(|\+)/i;
export const LONE_VARIABLE = /^var\(--[\w-]+\)$/;
const WORD = /[^\0- ,:/()'"]+/y;
const WORD_IN_CALC = /[*/]|[^\0- ,:/*()'"]+/y;

/** Deeper nesting is left to the general parser, and so to its limit. */
const MAX_DEPTH = 16;

/** Nothing if the value is not ordinary. */
export function scanOrdinaryValue(text: string): DraftTree | undefined {
  if (LONE_VARIABLE.test(text)) return loneVariable(text);
  if (UNUSUAL.test(text)) return undefined;
  const scanner = new Scanner(text);
  const nodes = scanner.list(undefined, 0);
  return nodes && scanner.at === text.length ? { nodes, all: scanner.all.slice() } : undefined;
}

/** In a stylesheet built on design tokens, half of all values. */
function loneVariable(text: string): DraftTree {
  const name = text.slice(4, -1);
  const fn = new Draft('function', 0, text.length, text, 'var', undefined, undefined);
  const word = new Draft('word', 4, text.length - 1, name, name.toLowerCase(), fn, undefined);
  fn.head = { from: 0, to: 3, text: 'var' };
  fn.children = [word];
  return { nodes: [fn], all: [fn, word] };
}

class Scanner {
  readonly all: Draft[] = [];
  at = 0;

  constructor(private readonly text: string) {}

  /** Reads up to a closing parenthesis or the end. */
  list(parent: Draft | undefined, depth: number): Draft[] | undefined {
    const { text } = this;
    const word = parent?.head?.text === 'calc' ? WORD_IN_CALC : WORD;
    const siblings: Draft[] = [];
    let prev: Draft | undefined;
    while (this.at < text.length && text[this.at] !== ')') {
      if (text.charCodeAt(this.at) <= 0x20) this.at++;
      else if ((prev = this.node(word, parent, prev, depth))) siblings.push(prev);
      else return undefined;
    }
    // An array that was grown keeps room for sixteen more.
    return siblings.slice();
  }

  private node(word: RegExp, parent: Draft | undefined, prev: Draft | undefined, depth: number): Draft | undefined {
    const { text, at: from } = this;
    const char = text.charAt(from);
    const isString = char === '"' || char === "'";
    word.lastIndex = from;
    const isWord = word.test(text);
    if (isWord) this.at = word.lastIndex;
    else if (isString) this.at = text.indexOf(char, from + 1) + 1;
    else if (char !== '(') this.at++;
    if (isString && !this.at) return undefined;

    const written = text.slice(from, this.at);
    const isSign = word === WORD_IN_CALC && (char === '*' || char === '/');
    const isFunction = char === '(' || (isWord && !isSign && this.at < text.length && text[this.at] === '(');
    const type = isFunction ? 'function' : isWord ? 'word' : isString ? 'string' : 'separator';
    const name = isString ? written.slice(1, -1) : written.toLowerCase();
    const draft = new Draft(type, from, this.at, written, name, parent, prev);
    this.all.push(draft);
    if (type === 'word' && char <= '9') draft.readNumber(written);
    return !isFunction || (depth < MAX_DEPTH && this.arguments(draft, depth + 1)) ? draft : undefined;
  }

  private arguments(fn: Draft, depth: number): boolean {
    fn.head = { from: fn.from, to: fn.to, text: fn.text };
    this.at++;
    const children = this.list(fn, depth);
    if (!children || this.at === this.text.length) return false;
    fn.children = children;
    fn.to = ++this.at;
    fn.text = this.text.slice(fn.from, fn.to);
    return true;
  }
}
