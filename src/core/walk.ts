// The one walk, which turns what rules report into findings.
import type { LanguageOptions } from '../css/language-options.js';
import type { Span } from '../syntax/span.js';
import { fragmentOf, type ChildNode, type Node, type Root, type StyleRule, type Stylesheet } from '../syntax/tree.js';
import { Dispatcher, type Listener } from './dispatcher.js';
import type { Edit, Fix, Target, TextEdit } from './edit.js';
import { UNPARSED_SELECTOR, type Finding, type Presentation } from './problem.js';
import type { ChangeFacts, OpenFile, Report, Visitor } from './rule.js';
import type { ActiveRule } from './settings.js';
import { hasBehaviour, LATEST_STYLELINT, type Behaviour } from './stylelint-versions.js';

export interface WalkInput {
  readonly rules: readonly ActiveRule[];
  readonly languageOptions: LanguageOptions;
  readonly references: readonly Root[];
  readonly path?: string | undefined;
  readonly change?: ChangeFacts | undefined;
  readonly open?: OpenFile | undefined;
  /** The major version of Stylelint to follow; by default the latest. */
  readonly stylelintVersion?: number | undefined;
  /** Wraps each call into a rule, so that a caller with a clock can time it. */
  readonly measure?: ((rule: string, call: () => void) => void) | undefined;
}

/**
 * Runs the rules over a stylesheet. Throws a `RuleCrash` or a `LimitError`.
 *
 * `clean` holds the top-level nodes in which the rules that read only their `node` found nothing. Those rules are spared
 * them, and the nodes that turn out clean now are added.
 */
export function runRules(sheet: Stylesheet, input: WalkInput, clean?: WeakSet<ChildNode>): Finding[] {
  const findings: Finding[] = [];
  for (const root of sheet.roots) new Walk(sheet, root, input, findings).run(clean);
  return findings;
}

const UNPARSED: Presentation = {
  name: UNPARSED_SELECTOR,
  severity: 'error',
  defaultSeverity: 'error',
  disableFix: true,
  reportDisables: false,
};

const noFile: OpenFile = () => undefined;

class Walk {
  private readonly listeners: [keyof Visitor, Listener][] = [];
  /** The listeners of the rules that read more than their node. */
  private readonly wholeFileListeners: [keyof Visitor, Listener][] = [];
  private visiting: Node;
  /** How many findings the other rules have made so far. */
  private nodeFindingCount = 0;

  constructor(
    sheet: Stylesheet,
    private readonly root: Root,
    {
      rules,
      languageOptions,
      references,
      measure,
      path,
      change,
      open = noFile,
      stylelintVersion = LATEST_STYLELINT,
    }: WalkInput,
    private readonly findings: Finding[],
  ) {
    this.visiting = root;
    const follows = (behaviour: Behaviour) => hasBehaviour(stylelintVersion, behaviour);
    for (const active of rules) {
      const { name, primary, options } = active;
      const report = this.reporter(active);
      const tolerate = (at: Target) => {
        const { start, end } = this.locate(at);
        this.add(active, { start, end, rule: active, message: '', tolerated: true });
      };
      const visitor = active.rule.create({
        primary,
        options,
        report,
        sheet,
        root,
        languageOptions,
        references,
        path,
        change,
        open,
        follows,
        tolerate,
      });
      for (const event in visitor) {
        const visit = visitor[event as keyof Visitor] as Listener['visit'] | undefined;
        if (!visit) continue;
        const timed: Listener['visit'] | undefined =
          measure && ((subject, owner) => measure(name, () => visit(subject, owner)));
        const entry: [keyof Visitor, Listener] = [event as keyof Visitor, { rule: name, visit: timed ?? visit }];
        this.listeners.push(entry);
        // What a rule reports at the end may rest on any node that it has seen.
        if (active.rule.reads !== 'node' || visitor.end) this.wholeFileListeners.push(entry);
      }
    }
  }

  run(clean: WeakSet<ChildNode> | undefined): void {
    const { root } = this;
    const onUnparsed = (rule: StyleRule) => this.reportUnparsed(rule);
    const all = new Dispatcher(this.listeners, onUnparsed);
    const wholeFile = clean && new Dispatcher(this.wholeFileListeners, onUnparsed);
    all.emit('root', root);
    all.emit('container', root);
    for (const node of root.children) {
      const { nodeFindingCount } = this;
      this.visit(node, wholeFile && clean.has(node) ? wholeFile : all);
      if (this.nodeFindingCount === nodeFindingCount) clean?.add(node);
    }
    this.visiting = root;
    all.emit('end');
  }

  private visit(node: ChildNode, dispatcher: Dispatcher): void {
    this.visiting = node;
    dispatcher.dispatch(node);
    if (node.type === 'comment') return;
    for (let child = node.children[0]; child; child = child.next) this.visit(child, dispatcher);
  }

  private reportUnparsed({ selector: { start, end } }: StyleRule): void {
    const message = 'This selector does not parse, so no rule could check it';
    this.nodeFindingCount++;
    this.findings.push({ start, end, rule: UNPARSED, message });
  }

  private reporter(rule: ActiveRule): Report {
    return (at, message, details) => {
      const { start, end } = this.locate(at);
      const edits = details?.fix && !rule.disableFix ? this.locateFix(details.fix) : undefined;
      const related = details?.related && this.locate(details.related);
      const stylelintStart = details?.stylelintAt && this.locate(details.stylelintAt).start;
      this.add(rule, {
        start,
        end,
        rule,
        message,
        args: details?.args,
        edits,
        unsafe: details?.unsafe,
        related,
        stylelintStart,
      });
    };
  }

  private add({ rule }: ActiveRule, finding: Finding): void {
    if (rule.reads === 'node') this.nodeFindingCount++;
    this.findings.push(finding);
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
