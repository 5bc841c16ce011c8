// One pass of plugins' rules over one PostCSS tree, which either collects their reports or lets them fix.
import type { Document, Node, Root as PostcssRoot } from 'postcss';
import { ALL_RULES, type Disables } from '../core/disables.js';
import type { TextEdit } from '../core/edit.js';
import { formatMessage } from '../core/message.js';
import type { Finding, Presentation } from '../core/problem.js';
import { RuleCrash } from '../core/dispatcher.js';
import type { Root, Stylesheet } from '../syntax/tree.js';
import type { Reported, RuleContext, Warning } from './api.js';
import type { PluginHost } from './host.js';
import { Placer } from './place.js';
import { createResult, RUN } from './result.js';
import type { PluginRule } from './rule.js';

/** The file that is linted. */
export interface Subject {
  readonly sheet: Stylesheet;
  readonly disables: Disables;
  readonly path: string | undefined;
  readonly references: readonly Root[];
}

/** Starts a rule's clock, and returns the function that stops it. */
export type StartClock = (rule: string) => () => void;

export class PluginRun {
  readonly findings: Finding[] = [];
  readonly invalidOptions = new Set<string>();
  readonly deprecations = new Map<string, { text: string; reference?: string }>();
  /** The rules that offered a fix, or looked at `context.fix`. */
  readonly offeringFixes = new Set<string>();
  /** The fix of the built-in rule whose warning a plugin is about to report as its own. */
  borrowedEdits: readonly TextEdit[] | undefined;
  readonly placer: Placer;
  private readonly applied = new Set<unknown>();
  private current: PluginRule | undefined;

  /** `fixing` holds the rules that may change the tree; without it, none may. */
  constructor(
    readonly hosting: PluginHost,
    readonly subject: Subject,
    readonly root: PostcssRoot | Document,
    private readonly fixing?: ReadonlySet<string>,
  ) {
    const trustOffsets = root.type === 'document' && hosting.syntax.exactOffsets === true;
    this.placer = new Placer(subject.sheet, trustOffsets, (node) => runOf(node) === this);
    if (subject.sheet.hasBom && root.source) root.source.input.hasBOM = true;
    for (const { source } of this.roots)
      if (source) Object.defineProperty(source.input, RUN, { value: this, configurable: true });
  }

  get roots(): PostcssRoot[] {
    return this.root.type === 'document' ? this.root.nodes : [this.root];
  }

  get isFixing(): boolean {
    return this.fixing !== undefined;
  }

  /** Whether the running rule's options have passed its checks before. */
  get isValidated(): boolean {
    return this.current !== undefined && this.hosting.validated.has(this.current);
  }

  /** Runs the rules in order. Throws a `RuleCrash`. */
  async run(rules: readonly PluginRule[], startClock?: StartClock): Promise<this> {
    const result = createResult(this);
    for (const rule of rules) {
      const stopClock = startClock?.(rule.name);
      const faults = this.invalidOptions.size;
      this.current = rule;
      try {
        for (const root of this.roots) {
          const pending = rule.create(rule.options[0], rule.options[1], this.contextFor(rule))(root, result);
          if (pending) await (pending as PromiseLike<unknown>);
        }
      } catch (error) {
        throw new RuleCrash(rule.name, error);
      }
      if (this.roots.length && this.invalidOptions.size === faults) this.hosting.validated.add(rule);
      if (rule.create.meta?.deprecated) this.deprecate(`The rule "${rule.name}" is deprecated.`, rule.create.meta.url);
      stopClock?.();
    }
    return this;
  }

  report(reported: Reported): void {
    const { ruleName, message, messageArgs: args, severity, fix } = reported;
    const configured = this.hosting.presentationOf(ruleName, this.current);
    const { start, end } = this.placer.spanOf(reported);
    const apply = configured.disableFix ? undefined : typeof fix === 'function' ? fix : fix?.apply;
    if (this.fixing) {
      // One function often mends many problems, and may take as long as the file is.
      if (!apply || !this.fixing.has(ruleName) || this.applied.has(apply) || this.isDisabled(ruleName, start)) return;
      this.applied.add(apply);
      return void apply();
    }
    if (apply) this.offeringFixes.add(ruleName);
    const rule: Presentation = severity ? { ...configured, severity } : configured;
    const edits = apply || configured.disableFix ? undefined : this.borrowedEdits;
    this.findings.push({ start, end, rule, message: () => formatMessage(message, args), args, edits });
  }

  warn(warning: Warning): void {
    const { text, stylelintType, rule = this.current?.name ?? '', severity } = warning;
    if (stylelintType === 'invalidOption') this.refuseOption(text);
    else if (stylelintType === 'deprecation') this.deprecate(text, warning.stylelintReference);
    // A selector that does not parse is passed over, as the built-in rules do.
    if (stylelintType) return;
    const configured = this.hosting.presentationOf(rule, this.current);
    const presentation = { ...configured, severity: severity ?? configured.severity, message: undefined };
    this.findings.push({ ...this.placer.spanOf(warning), rule: presentation, message: text });
  }

  /** An installed Stylelint's `report` holds back a disabled problem itself. Its comment must still count as needed. */
  noteHidden(rule: string, line: number): void {
    const start = this.subject.sheet.lines.startOf(line);
    if (!this.isDisabled(rule, start)) return;
    this.findings.push({ start, end: start, rule: this.hosting.presentationOf(rule, this.current), message: '' });
  }

  /** `cause` reads on from the rule's name. */
  refuseOption(cause: string): void {
    this.invalidOptions.add(`${this.current?.subject}: ${cause}`);
  }

  /** Whether a comment hides the rule's problem at that offset. */
  isDisabled(rule: string, offset: number): boolean {
    const { disables, sheet } = this.subject;
    if (!disables.all.length || this.hosting.config.ignoreDisables) return false;
    return disables.covering(rule, sheet.lines.lineAt(offset)).length > 0;
  }

  private deprecate(text: string, reference: string | undefined): void {
    this.deprecations.set(text, reference === undefined ? { text } : { text, reference });
  }

  private contextFor(rule: PluginRule): RuleContext {
    const mayFix = () => {
      this.offeringFixes.add(rule.name);
      if (!this.fixing?.has(rule.name) || rule.disableFix) return false;
      // A rule that fixes by this flag asks no further, so one comment must spare the whole file.
      const disables = this.hosting.config.ignoreDisables ? [] : this.subject.disables.all;
      return !disables.some((disable) => disable.rule === rule.name || disable.rule === ALL_RULES);
    };
    return {
      newline: this.subject.sheet.newline,
      configurationComment: this.hosting.config.configurationComment ?? 'stylelint',
      get fix() {
        return mayFix();
      },
      // Some plugins clear the flag for `disableFix`, which is seen to above.
      set fix(_) {},
    };
  }
}

/** The run whose file a node, or a clone of one, was parsed from. */
export const runOf = (node: Node): PluginRun | undefined =>
  (node.source?.input as { [RUN]?: PluginRun } | undefined)?.[RUN];
