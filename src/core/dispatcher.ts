// A group of rules, sorted by what they subscribed to. Nothing is parsed that none of them asked for.
import { isPlainRule } from '../css/dialect.js';
import { LimitError } from '../syntax/limits.js';
import type { ChildNode, Node, StyleRule } from '../syntax/tree.js';
import type { Visitor } from './rule.js';

/** A rule threw. The file cannot count as checked. */
export class RuleCrash extends Error {
  constructor(rule: string, cause: unknown) {
    super(`the rule ${rule} crashed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

export interface Listener {
  readonly rule: string;
  readonly visit: (subject?: unknown, owner?: unknown) => void;
}

type Listeners = Record<keyof Visitor, Listener[]>;

const noListeners = (): Listeners => ({
  root: [], end: [], styleRule: [], atRule: [], declaration: [], comment: [], block: [], container: [],
  valueFunction: [], valueNumber: [], valueString: [], valueWord: [],
  preludeFunction: [], preludeNumber: [], preludeString: [], preludeWord: [],
  selector: [], attributeSelector: [], classSelector: [], combinator: [], idSelector: [], pseudo: [], typeSelector: [],
}); // prettier-ignore

/** The listeners for each type of node in a value, prelude or selector; nothing if no rule wants any. */
function byType<K extends string>(table: Partial<Record<K, Listener[]>>): Map<string, Listener[]> | undefined {
  const wanted = Object.entries<Listener[] | undefined>(table).filter(
    (entry): entry is [string, Listener[]] => !!entry[1]?.length,
  );
  return wanted.length ? new Map(wanted) : undefined;
}

export class Dispatcher {
  private readonly on = noListeners();
  private readonly inValue;
  private readonly inPrelude;
  private readonly inSelector;

  constructor(
    listeners: readonly (readonly [keyof Visitor, Listener])[],
    private readonly onUnparsed: (rule: StyleRule) => void,
  ) {
    const { on } = this;
    for (const [event, listener] of listeners) on[event].push(listener);
    this.inValue = byType({
      function: on.valueFunction,
      number: on.valueNumber,
      string: on.valueString,
      word: on.valueWord,
    });
    this.inPrelude = byType({
      function: on.preludeFunction,
      number: on.preludeNumber,
      string: on.preludeString,
      word: on.preludeWord,
    });
    this.inSelector = byType({
      attribute: on.attributeSelector,
      class: on.classSelector,
      combinator: on.combinator,
      id: on.idSelector,
      pseudo: on.pseudo,
      type: on.typeSelector,
    });
  }

  emit(event: 'root' | 'container' | 'end', node?: Node): void {
    emit(this.on[event], node);
  }

  /** Calls the listeners for one node and the parts of its value, prelude or selector, but not for its children. */
  dispatch(node: ChildNode): void {
    const { on, inValue, inPrelude } = this;
    if (node.type === 'comment') return emit(on.comment, node);
    if (node.type === 'declaration') {
      emit(on.declaration, node);
      if (inValue) emitEach(inValue, node.value.parsed.all, node);
    } else if (node.type === 'at-rule') {
      emit(on.atRule, node);
      if (inPrelude) emitEach(inPrelude, node.prelude.parsed.all, node);
    } else this.dispatchStyleRule(node);
    if (!node.block) return;
    emit(on.block, node);
    emit(on.container, node);
  }

  private dispatchStyleRule(rule: StyleRule): void {
    const { on, inSelector } = this;
    emit(on.styleRule, rule);
    if (!(inSelector ?? on.selector.length) || !isPlainRule(rule)) return;
    if (rule.selector.parsed.error !== undefined) return this.onUnparsed(rule);
    emit(on.selector, rule);
    if (inSelector) emitEach(inSelector, rule.selector.parsed.all, rule);
  }
}

// These two run millions of times, mostly before V8 has optimized them, and until then `for…of` costs a call a step.

function emit(listeners: readonly Listener[], subject?: unknown, owner?: unknown): void {
  let i = 0;
  try {
    for (; i < listeners.length; i++) (listeners[i] as Listener).visit(subject, owner);
  } catch (error) {
    throw error instanceof LimitError ? error : new RuleCrash((listeners[i] as Listener).rule, error);
  }
}

function emitEach(listeners: Map<string, Listener[]>, nodes: readonly { type: string }[], owner: Node): void {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i] as { type: string };
    const interested = listeners.get(node.type);
    if (interested) emit(interested, node, owner);
  }
}
