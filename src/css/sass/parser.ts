// Parses Sass expressions. It accepts any text: what is missing becomes an empty node, and what is unknown a word.
import { checkDepth } from '../../syntax/limits.js';
import { isSpaceAt } from '../../syntax/scan.js';
import { textPartOf, type TextPart } from '../../syntax/span.js';
import { Draft, type SassNode } from './nodes.js';
import * as token from './scanner.js';

/** Binary operators, from the loosest to the tightest. */
const LEVELS = [['='], ['or'], ['and'], ['==', '!='], ['<', '<=', '>', '>='], ['+', '-'], ['*', '/', '%']];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));

/** The higher it is, the tighter a binary operator binds. */
export const precedenceOf = (operator: string): number => PRECEDENCE.get(operator) ?? 0;

export class Parser extends token.Scanner {
  private depth = 0;
  /** The bracket that ends the innermost group. */
  private closer = '';

  /** All the rest of the text. */
  expression(): Draft {
    return this.commaList(this.items((first) => first));
  }

  /** A name with its namespace and its arguments, which may be left out or follow a space, as a mixin's do. */
  signature(): Draft {
    this.skipGap();
    const from = this.at;
    const namespace = this.namespace();
    const name = this.name(this.at);
    return this.call(from, namespace, name, this.take('('));
  }

  private node(type: SassNode['type'], from: number, children?: readonly Draft[], to = this.at): Draft {
    return new Draft(type, this.text, from, to, children);
  }

  /** A node that reaches from its first child to its last. */
  private around(type: SassNode['type'], children: readonly Draft[]): Draft {
    return this.node(type, children[0]?.from ?? this.at, children, children.at(-1)?.to);
  }

  private list(separator: string, items: readonly Draft[]): Draft {
    if (items.length < 2) return items[0] ?? this.node('empty', this.at);
    const list = this.around('list', items);
    list.separator = separator;
    return list;
  }

  private commaList(items: readonly Draft[]): Draft {
    return this.list('comma', items);
  }

  /** The items between commas, up to the closing bracket. `finish` reads what may follow an item's first part. */
  private items(finish: (first: Draft) => Draft): Draft[] {
    const items: Draft[] = [];
    for (this.skipGap(); this.next !== '' && this.next !== this.closer; this.skipGap()) {
      if (!this.take(',')) items.push(finish(this.spaceList(this.closer === ')')));
    }
    return items;
  }

  /** Reads the items of a group whose opening bracket has been read. */
  private enclosed(closer: string, finish: (first: Draft) => Draft): Draft[] {
    const outer = this.closer;
    checkDepth(++this.depth * 2, 'parentheses and operators');
    this.closer = closer;
    const items = this.items(finish);
    this.take(closer);
    this.closer = outer;
    this.depth--;
    return items;
  }

  private endsItem(): boolean {
    const { next } = this;
    if (next === '.') return this.closer === ')' && this.text.startsWith('...', this.at);
    return next === '' || next === ',' || next === this.closer;
  }

  private spaceList(isKey: boolean): Draft {
    const items: Draft[] = [];
    for (this.skipGap(); !this.endsItem() && !(isKey && this.next === ':'); this.skipGap()) items.push(this.binary(0));
    return this.list('space', items);
  }

  private binary(lowest: number): Draft {
    let left = this.operand();
    for (let operator; (operator = this.binaryOperator());) {
      const level = precedenceOf(operator.text);
      if (level < lowest) break;
      this.at = operator.to;
      left = this.around('operation', [left, this.binary(level + 1)]);
      left.operator = operator;
    }
    return left;
  }

  /** The `-` of `1 -2` and of `1 -auto` starts the next item of a list, but that of `1-2` and `1 -$a` subtracts. */
  private binaryOperator(): TextPart | undefined {
    this.skipGap();
    if (!this.sees(token.OPERATOR)) return undefined;
    const startsItem =
      this.next === '-' &&
      (this.sees(token.NAME_START) || (isSpaceAt(this.text, this.at - 1) && this.sees(token.DIGITS)));
    return startsItem ? undefined : textPartOf(this.text, this.at, token.OPERATOR.lastIndex);
  }

  private operand(): Draft {
    const before = this.at;
    this.skipGap();
    const { at: from, next } = this;
    if (this.endsItem()) return this.node('empty', before, undefined, before);
    if (next === '$') return this.variable(from, '');
    if (next === '"' || next === "'") return this.delimited('string', from, from + 1, next);
    if (next === '(') return this.parentheses();
    if (next === '[') return this.group('brackets', '[', ']');
    if (this.skip(token.DIGITS)) return this.number(from);
    if (this.skip(token.COLOR_BEFORE_MINUS)) return this.node('word', from);
    if (this.skip(token.SIGNED_WORD)) return this.wordOrCall(from, '', this.name(from));
    if (this.skip(token.BARE_URL)) return this.delimited('url', from, this.at, ')');
    if (this.skip(token.NOT)) return this.unary(from);
    if (this.sees(token.NAME_START)) {
      const namespace = this.namespace();
      return this.next === '$' ? this.variable(from, namespace) : this.wordOrCall(from, namespace, this.name(this.at));
    }
    this.at++;
    return next === '-' || next === '+' || next === '/' ? this.unary(from) : this.node('word', from);
  }

  private unary(from: number): Draft {
    const operator = textPartOf(this.text, from, this.at);
    checkDepth(++this.depth * 2, 'parentheses and operators');
    const operand = this.operand();
    this.depth--;
    const operation = this.node('operation', from, [operand], operand.to);
    operation.operator = operator;
    return operation;
  }

  private number(from: number): Draft {
    const digitsEnd = this.at;
    this.skip(token.UNIT);
    const number = this.node('number', from);
    number.unit = this.text.slice(digitsEnd, this.at);
    return number;
  }

  private namespace(): string {
    const from = this.at;
    return this.skip(token.NAMESPACE) ? this.text.slice(from, this.at - 1) : '';
  }

  private variable(from: number, namespace: string): Draft {
    const nameStart = ++this.at;
    this.skip(token.NAME_CHARACTERS);
    const variable = this.node(this.at > nameStart ? 'variable' : 'word', from);
    variable.namespace = namespace;
    variable.name = this.text.slice(nameStart, this.at);
    return variable;
  }

  private name(from: number): Draft {
    let interpolations: Draft[] | undefined;
    while (this.skip(token.NAME_CHARACTERS) && this.text.startsWith('#{', this.at)) {
      (interpolations ??= []).push(this.interpolation());
    }
    return this.node('word', from, interpolations);
  }

  private wordOrCall(from: number, namespace: string, name: Draft): Draft {
    if (this.next === '(') return this.call(from, namespace, name, this.take('('));
    return namespace ? this.node('word', from, name.children) : name;
  }

  private call(from: number, namespace: string, name: Draft, isOpen: boolean): Draft {
    const args = isOpen ? this.enclosed(')', (first) => this.argument(first)) : [];
    const call = this.node('call', from, [...name.children, ...args], isOpen ? this.at : name.to);
    call.namespace = namespace;
    call.name = name.text;
    call.head = textPartOf(this.text, from, name.to);
    call.arguments = args;
    return call;
  }

  private argument(first: Draft): Draft {
    const children = this.take(':') ? [first, this.spaceList(false)] : [first];
    const rest = this.take('...');
    const argument = rest ? this.node('argument', first.from, children) : this.around('argument', children);
    argument.key = children.length > 1 ? first : undefined;
    argument.rest = rest;
    return argument;
  }

  private parentheses(): Draft {
    const from = this.at++;
    const items = this.enclosed(')', (first) => this.entry(first));
    if (items.some(({ type }) => type === 'entry')) return this.node('map', from, items);
    return this.node('parentheses', from, [this.content(items)]);
  }

  private entry(first: Draft): Draft {
    if (!this.take(':')) {
      this.take('...');
      return first;
    }
    const entry = this.around('entry', [first, this.spaceList(false)]);
    entry.key = first;
    return entry;
  }

  /** The one child of a group that has just been closed. */
  private content(items: readonly Draft[]): Draft {
    return items.length ? this.commaList(items) : this.node('empty', this.at - 1, undefined, this.at - 1);
  }

  private group(type: SassNode['type'], opener: string, closer: string): Draft {
    const from = this.at;
    this.at += opener.length;
    return this.node(type, from, [this.content(this.enclosed(closer, (first) => first))]);
  }

  /** Reads the `#{…}` at the position. */
  interpolation(): Draft {
    return this.group('interpolation', '#{', '}');
  }

  /** A string or a bare URL, in which only escapes and interpolation have a meaning. */
  private delimited(type: SassNode['type'], from: number, inside: number, closer: string): Draft {
    let interpolations: Draft[] | undefined;
    for (this.at = inside; this.next !== closer && this.next !== '';) {
      if (this.text.startsWith('#{', this.at)) (interpolations ??= []).push(this.interpolation());
      else this.at += this.next === '\\' ? 2 : 1;
    }
    this.at = Math.min(this.at + 1, this.text.length);
    return this.node(type, from, interpolations);
  }
}
