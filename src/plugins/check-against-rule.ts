// `utils.checkAgainstRule`, by which a plugin runs another rule and gets its warnings.
import type { Root } from 'postcss';
import type { Rule } from '../core/rule.js';
import { builtInRule } from '../rules/load.js';
import type { PluginResult, RuleContext, Warning, WarningOptions } from './api.js';
import { borrow, whileReporting } from './borrow.js';
import { warningText } from './messages.js';
import { optionsOf } from './rule.js';
import { RUN, runOf, runOfResult, type PluginRun } from './run.js';

export interface RuleCheck {
  readonly ruleName: string;
  readonly ruleSettings: unknown;
  readonly root: Root;
  readonly result?: PluginResult;
  readonly context?: RuleContext;
}

type Callback = (warning: Warning) => void;

/** A built-in rule calls back at once, as it did before Stylelint 16. */
export function checkAgainstRule(check: RuleCheck, callback: Callback): Promise<void> {
  const run = runOfResult(check.result) ?? runOf(check.root);
  const rule = builtInRule(check.ruleName);
  const create = run?.setup.functions.get(check.ruleName);
  if (!rule || create) return checkAgainstPlugin(check, run, callback);
  checkAgainstBuiltIn(rule, check, run, callback);
  return Promise.resolve();
}

function checkAgainstBuiltIn(rule: Rule, check: RuleCheck, run: PluginRun | undefined, callback: Callback): void {
  for (const { place, message, args, inFile } of borrow(rule, check.ruleSettings, check.root, run)) {
    const { stylelintStart } = inFile ?? {};
    const warning = warningFor(check, run, warningText(rule, message, args), place, stylelintStart);
    // A plugin that wants the fix passes its context on.
    if (warning) whileReporting(run, check.context ? inFile : { stylelintStart }, () => callback(warning));
  }
}

async function checkAgainstPlugin(check: RuleCheck, run: PluginRun | undefined, callback: Callback): Promise<void> {
  const { ruleName, ruleSettings, root, result, context = {} } = check;
  const create = run?.setup.functions.get(ruleName);
  if (!create) throw new Error(`there is no rule "${ruleName}" to check against`);
  const options = optionsOf(ruleSettings, create);
  const collector = {
    root,
    stylelint: {},
    ...result,
    [RUN]: undefined,
    warn(text: string, details: WarningOptions = {}) {
      if (details.stylelintType) return result?.warn(text, details);
      const warning = warningFor(check, run, text, details);
      return warning && callback(warning);
    },
  };
  if (options) await create(options[0], options[1], context)(root, collector);
}

/** In the shape that the project's Stylelint gives. None if a comment disables the other rule there. */
function warningFor(
  { ruleName, result }: RuleCheck,
  run: PluginRun | undefined,
  text: string,
  options: WarningOptions,
  stylelintStart?: number,
): Warning | undefined {
  const warning = { rule: ruleName, ...options, type: 'warning', text } as const;
  if (!run) return { ...warning, ...options.node?.source?.start };
  const { setup, subject } = run;
  const span = run.placer.spanOf(options);
  const start = subject.sheet.lines.positionAt(span.start);
  const end = subject.sheet.lines.positionAt(Math.max(span.end, span.start + 1));
  const placed = { ...warning, ...start, endLine: end.line, endColumn: end.column };
  if (setup.follows('checked-rules-stand-alone')) return placed;
  if (result && !run.isShown({ rule: setup.presentationOf(ruleName, undefined), start: span.start, stylelintStart })) {
    run.markNeeded(ruleName, span.start);
    if (stylelintStart !== undefined) run.markNeeded(ruleName, stylelintStart);
    return undefined;
  }
  return { ...placed, start, end, severity: setup.config.defaultSeverity ?? 'error' };
}
