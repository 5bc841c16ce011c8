// Runs the rules of Stylelint plugins. They fix by changing PostCSS's tree, so their fixes take a second run, on a
// tree of its own, whose changes become text edits.
import type { Document, Root } from 'postcss';
import type { TextEdit } from '../core/edit.js';
import { applyFixes } from '../core/fix.js';
import type { Finding } from '../core/problem.js';
import { lazy } from '../syntax/memo.js';
import { BOM, type Syntax } from '../syntax/parse.js';
import type { RuleFunction } from './api.js';
import { attribute } from './attribution.js';
import type { PluginRule } from './rule.js';
import { PluginRun, type StartClock, type Subject } from './run.js';
import { PluginSetup, type PluginConfig } from './setup.js';

export { Plugins } from './registry.js';

const treeEdits = lazy(() => import('./tree-edits.js'));

export class PluginHost {
  private readonly setup: PluginSetup;

  /** `functions` holds every rule of the plugins, on or off. */
  constructor(
    private readonly rules: readonly PluginRule[],
    functions: ReadonlyMap<string, RuleFunction>,
    syntax: Syntax,
    config: PluginConfig,
  ) {
    this.setup = new PluginSetup(rules, functions, syntax, config);
  }

  check(subject: Subject, startClock?: StartClock): Promise<PluginRun> {
    return new PluginRun(this.setup, subject, subject.sheet.postcss as Root | Document).run(this.rules, startClock);
  }

  /** The text with all the fixes that the checked problems have. */
  async fix(checked: PluginRun): Promise<string> {
    const { text, hasBom } = checked.subject.sheet;
    const source = (hasBom ? BOM : '') + text;
    const fixable = this.fixableIn(checked);
    const outcome = fixable.size ? await this.runFixes(checked.subject, new Set(fixable.keys())) : undefined;
    const fixed = outcome ? (outcome.hasBom ? BOM : '') + applyFixes(text, [outcome.changes.flat()]) : source;
    if (fixed !== source) return fixed;
    const shown = checked.findings.filter((finding) => checked.isShown(finding));
    return applyFixes(
      source,
      shown.map(({ edits }) => edits),
    );
  }

  /** The findings, each with the edits that fix it. That takes one run for each rule that has something to fix. */
  async withEdits(checked: PluginRun): Promise<Finding[]> {
    const editsOf = new Map<Finding, TextEdit[]>();
    for (const [name, findings] of this.fixableIn(checked)) {
      const { changes } = await this.runFixes(checked.subject, new Set([name]));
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
      const canFix = checked.offeringFixes.has(name) || this.setup.functions.get(name)?.meta?.fixable;
      if (!canFix || disableFix || !checked.isShown(finding)) continue;
      const findings = fixable.get(name);
      if (findings) findings.push(finding);
      else fixable.set(name, [finding]);
    }
    return fixable;
  }

  private async runFixes(
    subject: Subject,
    fixing: ReadonlySet<string>,
  ): Promise<{ changes: TextEdit[][]; hasBom: boolean }> {
    const { render, changesBetween } = await treeEdits();
    const { text, hasBom } = subject.sheet;
    const root = this.setup.syntax.parse(text, { from: subject.path, map: { prev: false } });
    const before = render(root, this.setup.syntax.stringify);
    // The rules of one plugin may work together: some leave their checks to the last of them.
    const namespaces = new Set(Array.from(fixing, namespaceOf));
    const rules = this.rules.filter(({ name }) => namespaces.has(namespaceOf(name)));
    await new PluginRun(this.setup, subject, root, fixing).run(rules);
    const changes = changesBetween(before, render(root, this.setup.syntax.stringify), text);
    return { changes, hasBom: root.source?.input.hasBOM ?? hasBom };
  }
}

const namespaceOf = (rule: string): string => rule.slice(0, rule.indexOf('/'));
