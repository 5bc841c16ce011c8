// One pass of plugins' rules over one PostCSS tree, which either collects their reports or lets them fix.
import type { Document, Node, Root as PostcssRoot } from 'postcss';
import { ALL_RULES, type Disables } from '../core/disables.js';
import { RuleCrash } from '../core/errors.js';
import { formatMessage } from '../core/message.js';
import type { Finding, Presentation } from '../core/problem.js';
import type { Root, Stylesheet } from '../syntax/tree.js';
import type { Place, PluginResult, Reported, RuleContext, Warning } from './api.js';
import { Placer } from './place.js';
import { createResult } from './result.js';
import type { PluginRule } from './rule.js';
import type { PluginSetup } from './setup.js';

/** The file that is linted. */
export interface Subject {
  readonly sheet: Stylesheet;
  readonly disables: Disables;
  readonly path: string | undefined;
  readonly references: readonly Root[];
}

/** Starts a rule's clock, and returns the function that stops it. */
export type StartClock = (rule: string) => () => void;

/** Leads from a result, or from the input of a node, to its run. Every copy of this module has the same symbol. */
export const RUN = Symbol.for('hemline.run');

export class PluginRun {
  readonly findings: Finding[] = [];
  readonly invalidOptions = new Set<string>();
  readonly deprecations = new Map<string, { text: string; reference?: string }>();
  /** The rules that offered a fix, or looked at `context.fix`. */
  readonly offeringFixes = new Set<string>();
  /** The finding of a built-in rule that a plugin is about to report as its own. */
  borrowed: Pick<Finding, 'edits' | 'unsafe' | 'stylelintStart'> | undefined;
  readonly placer: Placer;
  private readonly applied = new Set<unknown>();
  private current: PluginRule | undefined;

  /** `fixing` holds the rules that may change the tree; without it, none may. */
  constructor(
    readonly setup: PluginSetup,
    readonly subject: Subject,
    readonly root: PostcssRoot | Document,
    private readonly fixing?: ReadonlySet<string>,
  ) {
    const trustOffsets = root.type === 'document' && setup.syntax.exactOffsets === true;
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
    return this.current !== undefined && this.setup.validated.has(this.current);
  }

  /** Runs the rules in order. Throws a `RuleCrash`. */
  async run(rules: readonly PluginRule[], startClock?: StartClock): Promise<this> {
    const result = Object.assign(createResult(this), { [RUN]: this });
    for (const rule of rules) {
      const stopClock = startClock?.(rule.name);
      const errorCount = this.invalidOptions.size;
      this.current = rule;
      try {
        for (const root of this.roots) {
          const pending = rule.create(rule.options[0], rule.options[1], this.contextFor(rule))(root, result);
          if (pending) await (pending as PromiseLike<unknown>);
        }
      } catch (error) {
        throw new RuleCrash(rule.name, error);
      }
      if (this.roots.length && this.invalidOptions.size === errorCount) this.setup.validated.add(rule);
      if (rule.create.meta?.deprecated) this.deprecate(`The rule "${rule.name}" is deprecated.`, rule.create.meta.url);
      stopClock?.();
    }
    return this;
  }

  report(reported: Reported): void {
    const { ruleName, message, messageArgs: args, severity, fix } = reported;
    const configured = this.setup.presentationOf(ruleName, this.current);
    const { start, end } = this.placer.spanOf(reported);
    const stylelintStart = this.borrowed?.stylelintStart ?? this.disableOffset(reported);
    const apply = configured.disableFix ? undefined : typeof fix === 'function' ? fix : fix?.apply;
    if (this.fixing) {
      // One function often fixes many problems, and may take as long as the file is.
      if (!apply || !this.fixing.has(ruleName) || this.applied.has(apply)) return;
      if (!this.isShown({ rule: configured, start, stylelintStart })) return;
      this.applied.add(apply);
      return void apply();
    }
    if (apply) this.offeringFixes.add(ruleName);
    const rule: Presentation = severity ? { ...configured, severity } : configured;
    const { edits, unsafe } = (apply || configured.disableFix ? undefined : this.borrowed) ?? {};
    const text = () => formatMessage(message, args);
    this.findings.push({ start, end, rule, message: text, args, edits, unsafe, stylelintStart });
  }

  /** Where an older Stylelint looks for a disable comment, if that is not where it shows the problem. */
  private disableOffset({ node, line, index, word, start }: Place): number | undefined {
    if (!(line || word || start) || !this.subject.disables.all.length) return undefined;
    if (!this.setup.follows('plugin-problems-disabled-by-node')) return undefined;
    return line ? this.subject.sheet.lines.startOf(line) : node && this.placer.spanOf({ node, index }).start;
  }

  warn(warning: Warning): void {
    const { text, stylelintType, rule = this.current?.name ?? '', severity } = warning;
    if (stylelintType === 'invalidOption') this.refuseOption(text);
    else if (stylelintType === 'deprecation') this.deprecate(text, warning.stylelintReference);
    // A selector that does not parse is ignored, as the built-in rules ignore it.
    if (stylelintType) return;
    const configured = this.setup.presentationOf(rule, this.current);
    const presentation = { ...configured, severity: severity ?? configured.severity, message: undefined };
    this.findings.push({ ...this.placer.spanOf(warning), rule: presentation, message: text });
  }

  /** An installed Stylelint's `report` holds back a disabled problem itself. Its comment must still count as needed. */
  noteHidden(rule: string, line: number): void {
    this.markNeeded(rule, this.subject.sheet.lines.startOf(line));
  }

  /** Reports nothing, but has a comment that disables the rule at that offset count as needed. */
  markNeeded(name: string, start: number): void {
    const rule = this.setup.presentationOf(name, this.current);
    this.findings.push({ start, end: start, rule, message: '', tolerated: true });
  }

  /** For a place that only Stylelint's version of a built-in rule reports. A plugin may report it under any name. */
  tolerate(builtIn: string, start: number): void {
    const disabled = this.subject.disables.all.map(({ rule }) => rule);
    const names = disabled.filter((name) => name === builtIn || name.endsWith(`/${builtIn}`));
    for (const name of new Set([this.current?.name ?? builtIn, ...names])) this.markNeeded(name, start);
  }

  /** `cause` is printed after the rule's name. */
  refuseOption(cause: string): void {
    this.invalidOptions.add(`${this.current?.subject}: ${cause}`);
  }

  /** Whether the user will see the problem, which a disable comment prevents. */
  isShown(finding: Pick<Finding, 'rule' | 'start' | 'stylelintStart' | 'tolerated'>): boolean {
    const { disables, sheet } = this.subject;
    if (finding.tolerated) return false;
    if (!disables.all.length || this.setup.config.ignoreDisables) return true;
    const { rule, start, stylelintStart = start } = finding;
    return [start, stylelintStart].every((at) => !disables.covering(rule.name, sheet.lines.lineAt(at)).length);
  }

  private deprecate(text: string, reference: string | undefined): void {
    this.deprecations.set(text, reference === undefined ? { text } : { text, reference });
  }

  private contextFor(rule: PluginRule): RuleContext {
    const mayFix = () => {
      this.offeringFixes.add(rule.name);
      if (!this.fixing?.has(rule.name) || rule.disableFix) return false;
      // A rule that fixes by this flag asks no further, so one comment must spare the whole file.
      const disables = this.setup.config.ignoreDisables ? [] : this.subject.disables.all;
      return !disables.some((disable) => disable.rule === rule.name || disable.rule === ALL_RULES);
    };
    const { lexer } = this.setup;
    const context = {
      newline: this.subject.sheet.newline,
      configurationComment: this.setup.config.configurationComment ?? 'stylelint',
      get fix() {
        return mayFix();
      },
      // Some plugins clear the flag for `disableFix`, which is handled above.
      set fix(_) {},
    };
    return Object.defineProperty(context, 'lexer', { get: lexer });
  }
}

/** None for a result that a plugin made itself, to collect warnings in. */
export const runOfResult = (result: PluginResult | undefined): PluginRun | undefined =>
  (result as { [RUN]?: PluginRun } | undefined)?.[RUN];

/** The run whose file a node, or a clone of one, was parsed from. */
export const runOf = (node: Node): PluginRun | undefined =>
  (node.source?.input as { [RUN]?: PluginRun } | undefined)?.[RUN];
