// The one walk, which turns what rules report into findings.
import type { LanguageOptions } from '../css/language-options.js';
import { memoizeByObject } from '../syntax/object-memo.js';
import type { Span } from '../syntax/span.js';
import { fragmentOf, type ChildNode, type Node, type Root, type StyleRule, type Stylesheet } from '../syntax/tree.js';
import { FactList, type BlockMemory, type BlockVisitor, type Half } from './block-memory.js';
import { Dispatcher } from './dispatcher.js';
import type { Edit, Fix, Target, TextEdit } from './edit.js';
import type { Subscriber, Visit } from './listeners.js';
import { UNPARSED_SELECTOR, type Finding, type Presentation } from './problem.js';
import type { ChangeFacts, NameFilter, OpenFile, Report, Rule, Visitor } from './rule.js';
import type { ActiveRule } from './settings.js';
import { hasBehaviour, LATEST_STYLELINT, type Behaviour, type PluginVersions } from './stylelint-versions.js';

type Measure = (rule: string, call: () => void) => void;

export interface WalkInput {
  readonly rules: readonly ActiveRule[];
  readonly languageOptions: LanguageOptions;
  readonly references: readonly Root[];
  readonly path?: string | undefined;
  readonly change?: ChangeFacts | undefined;
  readonly open?: OpenFile | undefined;
  /** The major version of Stylelint to follow; by default the latest. */
  readonly stylelintVersion?: number | undefined;
  readonly pluginVersions?: PluginVersions | undefined;
  /** Wraps each call into a rule, so that a caller with a clock can time it. */
  readonly measure?: Measure | undefined;
}

/**
 * Runs the rules over a stylesheet. Throws a `RuleCrash` or a `LimitError`.
 *
 * With the `memory` of the file's last walk, most rules skip the top-level blocks that are not edited.
 */
export function runRules(sheet: Stylesheet, input: WalkInput, memory?: BlockMemory): Finding[] {
  return walkOf(input.rules).run(sheet, input, memory);
}

const walkOf = memoizeByObject((rules: readonly ActiveRule[]) => new Walk(rules));

const UNPARSED: Presentation = {
  name: UNPARSED_SELECTOR,
  severity: 'error',
  defaultSeverity: 'error',
  disableFix: true,
  reportDisables: false,
};

const noFile: OpenFile = () => undefined;

/** What a rule keeps from file to file. */
interface Member extends Subscriber {
  readonly active: ActiveRule;
  readonly report: Report;
  readonly tolerate: (at: Target) => void;
  /** Rules differ in shape, so V8 is slow to read these from them. */
  readonly create: Rule['create'];
  readonly filters: Partial<Record<keyof Visitor, NameFilter>> | undefined;
  readonly primary: unknown;
  readonly options: unknown;
  /** Whether it must see every block of the current file. */
  seesAll: boolean;
}

/** What a rule reports at the end may rest on any node that it has seen. */
const mustSeeAll = ({ perBlock, reads }: Rule, { end }: Visitor): boolean => !perBlock && (reads !== 'node' || !!end);

const measured =
  (measure: Measure, rule: string, visit: Visit): Visit =>
  (subject, owner) =>
    measure(rule, () => visit(subject, owner));

/** Walks one stylesheet at a time, always with the same rules. */
class Walk implements BlockVisitor {
  private readonly members: readonly Member[];
  private readonly all = new Dispatcher((rule) => this.reportUnparsed(rule));
  /** Only the rules that must see every block. */
  private readonly wholeFile = new Dispatcher((rule) => this.reportUnparsed(rule));
  private findings: Finding[] = [];
  private visiting: Node | undefined = undefined;
  private factLists: FactList[] = [];
  /** What the other rules have found in the current block, if that is to be remembered. */
  private blockFindings: Finding[] | undefined = undefined;
  private readonly order: ReadonlyMap<Presentation, number>;

  constructor(rules: readonly ActiveRule[]) {
    this.order = new Map(rules.map((active, index) => [active, index]));
    this.members = rules.map((active, index) => ({
      name: active.name,
      index,
      active,
      report: this.reporter(active, index),
      create: active.rule.create.bind(active.rule),
      filters: active.rule.only,
      primary: active.primary,
      options: active.options,
      seesAll: false,
      tolerate: (at) => {
        const { start, end } = this.locate(at);
        this.add(index, { start, end, rule: active, message: '', tolerated: true });
      },
    }));
  }

  run(sheet: Stylesheet, input: WalkInput, memory: BlockMemory | undefined): Finding[] {
    const findings: Finding[] = (this.findings = []);
    for (const root of sheet.roots) {
      // The last walk may have been cut short.
      this.clear();
      this.subscribe(sheet, root, input, !!memory);
      this.visitRoot(root, memory);
    }
    this.clear();
    this.findings = [];
    // The order must not tell which findings were remembered.
    const orderOf = ({ rule }: Finding) => this.order.get(rule) ?? -1;
    return findings.sort((a, b) => a.start - b.start || orderOf(a) - orderOf(b));
  }

  private clear(): void {
    this.visiting = undefined;
    this.factLists = [];
    this.blockFindings = undefined;
    this.all.clear();
    this.wholeFile.clear();
  }

  private subscribe(sheet: Stylesheet, root: Root, input: WalkInput, isIncremental: boolean): void {
    const { languageOptions, references, measure, path, change, open = noFile } = input;
    const follows = (behaviour: Behaviour) =>
      hasBehaviour(input.stylelintVersion ?? LATEST_STYLELINT, behaviour, input.pluginVersions);
    const collect = <T>() => {
      const list = new FactList<T>();
      this.factLists.push(list);
      return list;
    };
    this.members.forEach((member) => {
      const { name, create, filters, primary, options, report, tolerate } = member;
      const visitor = create({ primary, options, report, tolerate, sheet, root, languageOptions, references, path, change, open, follows, collect }); // prettier-ignore
      member.seesAll = isIncremental && mustSeeAll(member.active.rule, visitor);
      let event: keyof Visitor;
      for (event in visitor) {
        const own = visitor[event] as Visit | undefined;
        if (!own) continue;
        const visit = measure ? measured(measure, name, own) : own;
        this.all.on[event].add(member, filters?.[event], visit);
        if (member.seesAll) this.wholeFile.on[event].add(member, filters?.[event], visit);
      }
    });
    this.all.start();
    this.wholeFile.start();
  }

  private visitRoot(root: Root, memory: BlockMemory | undefined): void {
    const { all } = this;
    all.on.root.emit(root);
    all.on.container.emit(root);
    if (memory) memory.walk(root, this.factLists, this);
    else for (let node = root.children[0]; node; node = node.next) this.visit(node, all);
    this.visiting = undefined;
    all.on.end.emit();
  }

  visitKnown(node: ChildNode, half: Half, findings: readonly Finding[], atRules: readonly ChildNode[]): void {
    for (let i = 0; i < findings.length; i++) this.findings.push(findings[i] as Finding);
    if (this.wholeFile.wantsMoreThanAtRules) return this.visitHalf(node, half, this.wholeFile);
    for (let i = 0; i < atRules.length; i++) this.wholeFile.dispatch((this.visiting = atRules[i] as ChildNode));
  }

  visitAnew(node: ChildNode, half: Half): Finding[] | undefined {
    this.blockFindings = [];
    this.visitHalf(node, half, this.all);
    const findings = this.blockFindings as Finding[] | undefined;
    this.blockFindings = undefined;
    return findings;
  }

  private visitHalf(node: ChildNode, half: Half, dispatcher: Dispatcher): void {
    if (half === 'node') dispatcher.dispatch((this.visiting = node));
    else if (node.type !== 'comment')
      for (let child = node.children[0]; child; child = child.next) this.visit(child, dispatcher);
  }

  private visit(node: ChildNode, dispatcher: Dispatcher): void {
    this.visiting = node;
    dispatcher.dispatch(node);
    if (node.type === 'comment') return;
    for (let child = node.children[0]; child; child = child.next) this.visit(child, dispatcher);
  }

  private reportUnparsed({ selector: { start, end } }: StyleRule): void {
    const message = 'This selector does not parse, so no rule could check it';
    // Either dispatcher may come across it, or neither.
    this.blockFindings = undefined;
    this.findings.push({ start, end, rule: UNPARSED, message });
  }

  private reporter(rule: ActiveRule, index: number): Report {
    return (at, message, details) => {
      const { start, end } = this.locate(at);
      const edits = details?.fix && !rule.disableFix ? this.locateFix(details.fix) : undefined;
      const related = details?.related && this.locate(details.related);
      const stylelintStart = details?.stylelintAt && this.locate(details.stylelintAt).start;
      this.add(index, {
        start,
        end,
        rule,
        message,
        args: details?.args,
        edits,
        unsafe: details?.unsafe,
        related,
        stylelintStart,
        needsNamedDisable: details?.needsNamedDisable,
      });
    };
  }

  private add(index: number, finding: Finding): void {
    if (!this.members[index]?.seesAll) this.blockFindings?.push(finding);
    this.findings.push(finding);
  }

  private locate(at: Target): Span {
    if ('start' in at) return at;
    const fragment = this.visiting && fragmentOf(this.visiting);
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
