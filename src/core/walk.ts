// The one walk: every rule hears about the nodes that it subscribed to, and nothing is parsed that no rule asked for.
import { isPlainRule } from '../css/dialect.js';
import type { LanguageOptions } from '../css/language-options.js';
import { LimitError } from '../syntax/limits.js';
import type { Span } from '../syntax/span.js';
import {
  fragmentOf,
  type AtRule,
  type ChildNode,
  type Declaration,
  type Node,
  type Root,
  type StyleRule,
  type Stylesheet,
} from '../syntax/tree.js';
import type { ValueNode } from '../syntax/value.js';
import type { Edit, Fix, Target, TextEdit } from './edit.js';
import { UNPARSED_SELECTOR, type Finding, type Presentation } from './problem.js';
import type { Report, Visitor } from './rule.js';
import type { ActiveRule } from './settings.js';

export interface WalkInput {
  readonly rules: readonly ActiveRule[];
  readonly languageOptions: LanguageOptions;
  readonly references: readonly Root[];
  /** Wraps each call into a rule, so that a caller with a clock can time it. */
  readonly measure?: ((rule: string, call: () => void) => void) | undefined;
}

/** A rule threw. The file cannot count as checked. */
export class RuleCrash extends Error {
  constructor(rule: string, cause: unknown) {
    super(`the rule ${rule} crashed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** Runs the rules over a stylesheet. Throws a `RuleCrash` or a `LimitError`. */
export function runRules(sheet: Stylesheet, input: WalkInput): Finding[] {
  const findings: Finding[] = [];
  for (const root of sheet.roots) new Walk(sheet, root, input, findings).run();
  return findings;
}

const UNPARSED: Presentation = {
  name: UNPARSED_SELECTOR,
  severity: 'error',
  defaultSeverity: 'error',
  disableFix: true,
  reportDisables: false,
};

interface Listener {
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

class Walk {
  private readonly on = noListeners();
  private readonly inValue;
  private readonly inPrelude;
  private readonly inSelector;
  private visiting: Node;

  constructor(
    sheet: Stylesheet,
    private readonly root: Root,
    { rules, languageOptions, references, measure }: WalkInput,
    private readonly findings: Finding[],
  ) {
    const { on } = this;
    this.visiting = root;
    for (const active of rules) {
      const { name, primary, options } = active;
      const report = this.reporter(active);
      const visitor = active.rule.create({ primary, options, report, sheet, root, languageOptions, references });
      for (const event in visitor) {
        const visit = visitor[event as keyof Visitor] as Listener['visit'] | undefined;
        if (!visit) continue;
        const timed: Listener['visit'] | undefined =
          measure && ((subject, owner) => measure(name, () => visit(subject, owner)));
        on[event as keyof Visitor].push({ rule: name, visit: timed ?? visit });
      }
    }
    this.inValue = byType<ValueNode['type']>({
      function: on.valueFunction,
      number: on.valueNumber,
      string: on.valueString,
      word: on.valueWord,
    });
    this.inPrelude = byType<ValueNode['type']>({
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

  run(): void {
    const { on, root } = this;
    emit(on.root, root);
    emit(on.container, root);
    for (const node of root.children) this.visit(node);
    this.visiting = root;
    emit(on.end);
  }

  private visit(node: ChildNode): void {
    const { on } = this;
    this.visiting = node;
    if (node.type === 'comment') return emit(on.comment, node);
    if (node.type === 'declaration') this.visitDeclaration(node);
    else if (node.type === 'rule') this.visitStyleRule(node);
    else this.visitAtRule(node);
    if (!node.block) return;
    emit(on.block, node);
    emit(on.container, node);
    for (let child = node.children[0]; child; child = child.next) this.visit(child);
  }

  private visitDeclaration(declaration: Declaration): void {
    emit(this.on.declaration, declaration);
    if (this.inValue) emitEach(this.inValue, declaration.value.parsed.all, declaration);
  }

  private visitAtRule(atRule: AtRule): void {
    emit(this.on.atRule, atRule);
    if (this.inPrelude) emitEach(this.inPrelude, atRule.prelude.parsed.all, atRule);
  }

  private visitStyleRule(rule: StyleRule): void {
    const { on, inSelector } = this;
    emit(on.styleRule, rule);
    if (!(inSelector ?? on.selector.length) || !isPlainRule(rule)) return;
    if (rule.selector.parsed.error !== undefined) return this.reportUnparsed(rule);
    emit(on.selector, rule);
    if (inSelector) emitEach(inSelector, rule.selector.parsed.all, rule);
  }

  private reportUnparsed({ selector: { start, end } }: StyleRule): void {
    const message = 'This selector does not parse, so no rule could check it';
    this.findings.push({ start, end, rule: UNPARSED, message });
  }

  private reporter(rule: ActiveRule): Report {
    return (at, message, details) => {
      const { start, end } = this.locate(at);
      const edits = details?.fix && !rule.disableFix ? this.locateFix(details.fix) : undefined;
      const related = details?.related && this.locate(details.related);
      this.findings.push({ start, end, rule, message, args: details?.args, edits, related });
    };
  }

  private locate(at: Target): Span {
    if ('start' in at) return at;
    const fragment = fragmentOf(this.visiting);
    if (!fragment) throw new Error('a part can be reported only while its node is visited');
    return fragment.locate(at);
  }

  private locateFix(fix: Fix): TextEdit[] | undefined {
    const edits = ([] as Edit[]).concat(fix).map(({ at, text }) => {
      const { start, end } = this.locate(at);
      return { start, end, text };
    });
    return edits.length ? edits.sort((a, b) => a.start - b.start || a.end - b.end) : undefined;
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
