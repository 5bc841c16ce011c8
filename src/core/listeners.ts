// The listeners of one event. The list lasts from file to file, so that each name is sorted out only once.
import { LimitError } from '../syntax/limits.js';
import { RuleCrash } from './errors.js';
import type { NameFilter } from './rule.js';

export type Visit = (subject?: unknown, owner?: unknown) => void;

export interface Subscriber {
  readonly name: string;
  /** Its place among the rules, which is the order of calls. */
  readonly index: number;
}

interface Listener {
  readonly rule: string;
  readonly filter: NameFilter | undefined;
  /** None while the rule does not listen in the current file. */
  visit: Visit | undefined;
}

const MAX_NAMES = 4096;
const DASH = 0x2d;
const DOLLAR = 0x24;

function accepts(filter: NameFilter | undefined, name: string): boolean {
  if (!filter) return true;
  if (typeof filter === 'function') return filter(name);
  return 'has' in filter ? filter.has(name) : filter.includes(name);
}

export class Listeners {
  /** Whether any rule listens in the current file. */
  isWanted = false;
  private readonly byRule: Listener[] = [];
  private all: Listener[] = [];
  /** None while no listener has a filter. */
  private byName: Map<string, Listener[]> | undefined = undefined;

  add(rule: Subscriber, filter: NameFilter | undefined, visit: Visit): void {
    this.isWanted = true;
    const known = this.byRule[rule.index];
    if (known) return void (known.visit = visit);
    this.byRule[rule.index] = { rule: rule.name, filter, visit };
    this.all = this.byRule.filter(Boolean);
    if (filter ?? this.byName) this.byName = new Map();
  }

  clear(): void {
    if (!this.isWanted) return;
    this.isWanted = false;
    this.all.forEach((listener) => (listener.visit = undefined));
  }

  emit(subject?: unknown, owner?: unknown): void {
    if (this.isWanted) call(this.all, subject, owner);
  }

  emitNamed(subject: { readonly name: string }, owner?: unknown): void {
    const { byName } = this;
    if (!this.isWanted) return;
    if (!byName) return call(this.all, subject, owner);
    let { name } = subject;
    const first = name.length ? name.charCodeAt(0) : 0;
    if (first === DOLLAR) name = '$';
    else if (first === DASH && name.startsWith('--')) name = '--';
    const listeners = byName.get(name) ?? this.sortOut(byName, name);
    if (listeners.length) call(listeners, subject, owner);
  }

  private sortOut(byName: Map<string, Listener[]>, name: string): Listener[] {
    const listeners = this.all.filter(({ filter }) => accepts(filter, name));
    if (byName.size >= MAX_NAMES) byName.clear();
    byName.set(name, listeners);
    return listeners;
  }
}

/** This runs millions of times, mostly before V8 has optimized it, and until then `for…of` costs a call a step. */
function call(listeners: readonly Listener[], subject: unknown, owner: unknown): void {
  let i = 0;
  try {
    for (; i < listeners.length; i++) (listeners[i] as Listener).visit?.(subject, owner);
  } catch (error) {
    throw error instanceof LimitError ? error : new RuleCrash((listeners[i] as Listener).rule, error);
  }
}
