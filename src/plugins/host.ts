// Runs the rules of Stylelint plugins. They fix by changing PostCSS's tree, so their fixes take a second run, on a
// tree of its own, whose changes become text edits.
import { stringify, type Document, type Root } from 'postcss';
import type { TextEdit } from '../core/edit.js';
import { applyFixes } from '../core/fix.js';
import type { Finding, Presentation } from '../core/problem.js';
import type { LanguageOptions } from '../css/language-options.js';
import { lazy } from '../syntax/memo.js';
import { BOM, type Syntax } from '../syntax/parse.js';
import type { RuleFunction } from './api.js';
import { attribute } from './attribution.js';
import type { PluginRule } from './rule.js';
import { PluginRun, type StartClock, type Subject } from './run.js';

export { Plugins } from './registry.js';

/** The configuration as plugins see it. */
interface Config {
  readonly rules?: object;
  readonly ignoreDisables?: boolean;
  readonly validate?: boolean;
  readonly configurationComment?: string;
  readonly languageOptions?: LanguageOptions;
}

const treeEdits = lazy(() => import('./tree-edits.js'));

export class PluginHost {
  readonly syntax: Syntax & { readonly stringify: typeof stringify };
  readonly config: Config;
  /** What `result.stylelint` tells of each rule. */
  readonly ruleTables: object;
  /** Plugins check their options anew for each file; once is enough. */
  readonly validated = new Set<PluginRule>();
  private readonly byName: ReadonlyMap<string, PluginRule>;

  /** `functions` holds every rule of the plugins, on or off. */
  constructor(
    private readonly rules: readonly PluginRule[],
    readonly functions: ReadonlyMap<string, RuleFunction>,
    syntax: Syntax,
    config: Config,
  ) {
    const table = (pick: (rule: PluginRule) => unknown) =>
      Object.fromEntries(rules.map((rule) => [rule.name, pick(rule)]));
    this.byName = new Map(rules.map((rule) => [rule.name, rule]));
    this.syntax = { ...syntax, stringify: syntax.stringify ?? stringify };
    this.config = { validate: true, ...config, rules: { ...config.rules, ...table(({ options }) => options) } };
    this.ruleTables = {
      ruleSeverities: table(({ severity }) => severity),
      customMessages: table(({ message }) => message),
      customUrls: table(({ url }) => url),
      ruleMetadata: table(({ create }) => create.meta ?? {}),
    };
  }

  /** A rule may report under a name that is not configured. */
  presentationOf(name: string, running: PluginRule | undefined): Presentation {
    const severity = running?.defaultSeverity ?? 'error';
    const unconfigured = { name, severity, defaultSeverity: severity, disableFix: false, reportDisables: false };
    return this.byName.get(name) ?? unconfigured;
  }

  check(subject: Subject, startClock?: StartClock): Promise<PluginRun> {
    return new PluginRun(this, subject, subject.sheet.postcss as Root | Document).run(this.rules, startClock);
  }

  /** The text with all the fixes that the checked problems have. */
  async fix(checked: PluginRun): Promise<string> {
    const { text, hasBom } = checked.subject.sheet;
    const source = (hasBom ? BOM : '') + text;
    const fixable = this.fixableIn(checked);
    const mended = fixable.size ? await this.mend(checked.subject, new Set(fixable.keys())) : undefined;
    const fixed = mended ? (mended.hasBom ? BOM : '') + applyFixes(text, [mended.changes.flat()]) : source;
    if (fixed !== source) return fixed;
    const shown = checked.findings.filter(({ rule, start }) => !checked.isDisabled(rule.name, start));
    return applyFixes(
      source,
      shown.map(({ edits }) => edits),
    );
  }

  /** The findings, each with the edits that mend it. That takes one run for each rule that has something to fix. */
  async withEdits(checked: PluginRun): Promise<Finding[]> {
    const editsOf = new Map<Finding, TextEdit[]>();
    for (const [name, findings] of this.fixableIn(checked)) {
      const { changes } = await this.mend(checked.subject, new Set([name]));
      for (const [finding, edits] of attribute(changes, findings, checked.subject.sheet.text))
        editsOf.set(finding, edits);
    }
    return checked.findings.map((finding) => ({ ...finding, edits: editsOf.get(finding) ?? finding.edits }));
  }

  /** The problems that are shown, of each rule that may be able to fix. */
  private fixableIn(checked: PluginRun): Map<string, Finding[]> {
    const fixable = new Map<string, Finding[]>();
    for (const finding of checked.findings) {
      const { name, disableFix } = finding.rule;
      const canFix = checked.offeringFixes.has(name) || this.byName.get(name)?.create.meta?.fixable;
      if (!canFix || disableFix || checked.isDisabled(name, finding.start)) continue;
      const findings = fixable.get(name);
      if (findings) findings.push(finding);
      else fixable.set(name, [finding]);
    }
    return fixable;
  }

  private async mend(
    subject: Subject,
    fixing: ReadonlySet<string>,
  ): Promise<{ changes: TextEdit[][]; hasBom: boolean }> {
    const { render, changesBetween } = await treeEdits();
    const { text, hasBom } = subject.sheet;
    const root = this.syntax.parse(text, { from: subject.path, map: { prev: false } });
    const before = render(root, this.syntax.stringify);
    // The rules of one plugin may work together: some leave their checks to the last of them.
    const namespaces = new Set(Array.from(fixing, namespaceOf));
    const rules = this.rules.filter(({ name }) => namespaces.has(namespaceOf(name)));
    await new PluginRun(this, subject, root, fixing).run(rules);
    const changes = changesBetween(before, render(root, this.syntax.stringify), text);
    return { changes, hasBom: root.source?.input.hasBOM ?? hasBom };
  }
}

const namespaceOf = (rule: string): string => rule.slice(0, rule.indexOf('/'));
