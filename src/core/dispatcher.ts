// A group of rules, sorted by what they subscribed to. Nothing is parsed that none of them asked for.
import { isPlainRule } from '../css/dialect.js';
import type { ChildNode, Node, StyleRule } from '../syntax/tree.js';
import type { ValueNode } from '../syntax/value.js';
import { Listeners } from './listeners.js';
import type { Visitor } from './rule.js';

const EVENTS = [
  'root', 'end', 'styleRule', 'atRule', 'declaration', 'comment', 'block', 'container',
  'valueFunction', 'valueNumber', 'valueString', 'valueWord',
  'preludeFunction', 'preludeNumber', 'preludeString', 'preludeWord',
  'selector', 'attributeSelector', 'classSelector', 'combinator', 'idSelector', 'pseudo', 'typeSelector',
] as const; // prettier-ignore

const OTHER_NODES = EVENTS.filter((event) => !/^(?:root|end|atRule|prelude)/.test(event));

type Events = Readonly<Record<keyof Visitor, Listeners>>;

/** The listeners for each type of node in a value or prelude. */
class ValueListeners {
  constructor(
    private readonly functions: Listeners,
    private readonly numbers: Listeners,
    private readonly strings: Listeners,
    private readonly words: Listeners,
  ) {}

  get isWanted(): boolean {
    return this.functions.isWanted || this.numbers.isWanted || this.strings.isWanted || this.words.isWanted;
  }

  emit(nodes: readonly ValueNode[], owner: Node): void {
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i] as ValueNode;
      if (node.type === 'word') this.words.emitNamed(node, owner);
      else if (node.type === 'function') this.functions.emitNamed(node, owner);
      else if (node.type === 'number') this.numbers.emitNamed(node, owner);
      else if (node.type === 'string') this.strings.emit(node, owner);
    }
  }
}

export class Dispatcher {
  readonly on = Object.fromEntries(EVENTS.map((event) => [event, new Listeners()])) as Events;
  private readonly every = Object.values(this.on);
  private readonly otherNodes = OTHER_NODES.map((event) => this.on[event]);
  private readonly inValue;
  private readonly inPrelude;
  private readonly inSelector: readonly Listeners[];
  /** Whether any rule listens to other nodes than the root and at-rules. */
  wantsMoreThanAtRules = false;
  private wantsValues = false;
  private wantsPreludes = false;
  private wantsSelectorNodes = false;

  constructor(private readonly onUnparsed: (rule: StyleRule) => void) {
    const { on } = this;
    this.inValue = new ValueListeners(on.valueFunction, on.valueNumber, on.valueString, on.valueWord);
    this.inPrelude = new ValueListeners(on.preludeFunction, on.preludeNumber, on.preludeString, on.preludeWord);
    this.inSelector = [
      on.attributeSelector,
      on.classSelector,
      on.combinator,
      on.idSelector,
      on.pseudo,
      on.typeSelector,
    ];
  }

  /** Call it once the rules have subscribed. */
  start(): void {
    this.wantsMoreThanAtRules = this.otherNodes.some(({ isWanted }) => isWanted);
    this.wantsValues = this.inValue.isWanted;
    this.wantsPreludes = this.inPrelude.isWanted;
    this.wantsSelectorNodes = this.inSelector.some(({ isWanted }) => isWanted);
  }

  clear(): void {
    this.every.forEach((listeners) => listeners.clear());
  }

  /** Calls the listeners for one node and the parts of its value, prelude or selector, but not for its children. */
  dispatch(node: ChildNode): void {
    const { on } = this;
    if (node.type === 'declaration') {
      on.declaration.emitNamed(node);
      if (this.wantsValues) this.inValue.emit(node.value.parsed.all, node);
    } else if (node.type === 'at-rule') {
      on.atRule.emitNamed(node);
      if (this.wantsPreludes) this.inPrelude.emit(node.prelude.parsed.all, node);
    } else if (node.type === 'rule') this.dispatchStyleRule(node);
    else return on.comment.emit(node);
    if (!node.block) return;
    on.block.emit(node);
    on.container.emit(node);
  }

  private dispatchStyleRule(rule: StyleRule): void {
    const { on } = this;
    on.styleRule.emit(rule);
    if (!(this.wantsSelectorNodes || on.selector.isWanted) || !isPlainRule(rule)) return;
    const { error, all } = rule.selector.parsed;
    if (error !== undefined) return this.onUnparsed(rule);
    on.selector.emit(rule);
    if (!this.wantsSelectorNodes) return;
    for (let i = 0; i < all.length; i++) {
      const node = all[i] as (typeof all)[number];
      if (node.type === 'class') on.classSelector.emit(node, rule);
      else if (node.type === 'combinator') on.combinator.emit(node, rule);
      else if (node.type === 'pseudo') on.pseudo.emitNamed(node, rule);
      else if (node.type === 'type') on.typeSelector.emit(node, rule);
      else if (node.type === 'attribute') on.attributeSelector.emit(node, rule);
      else if (node.type === 'id') on.idSelector.emit(node, rule);
    }
  }
}
