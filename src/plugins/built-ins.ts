// Lets plugins run the built-in rules, which know nothing of PostCSS's tree.
import {
  parse,
  stringify,
  type ChildNode as PostcssChild,
  type Node as PostcssNode,
  type Root as PostcssRoot,
} from 'postcss';
import type { TextEdit } from '../core/edit.js';
import { OptionError } from '../core/options.js';
import type { Rule } from '../core/rule.js';
import { activate, type ActiveRule } from '../core/settings.js';
import { UNPARSED_SELECTOR } from '../core/problem.js';
import { runRules } from '../core/walk.js';
import { builtInRules } from '../rules/index.js';
import { parseStylesheet } from '../syntax/parse.js';
import { lastIndexFrom } from '../syntax/search.js';
import type { Root, Stylesheet } from '../syntax/tree.js';
import type { Place, RuleContext, RuleFunction, Warning, WarningOptions } from './api.js';
import { report } from './report.js';
import { RUN, type PluginResult } from './result.js';
import { optionsOf } from './rule.js';
import { runOf, type PluginRun } from './run.js';

interface Found extends Place {
  readonly node: PostcssNode;
  readonly message: string;
  readonly messageArgs: readonly unknown[] | undefined;
  readonly edits: readonly TextEdit[] | undefined;
}

interface RuleCheck {
  readonly ruleName: string;
  readonly ruleSettings: unknown;
  readonly root: PostcssRoot;
  readonly result?: PluginResult;
  readonly context?: RuleContext;
}

/** `utils.checkAgainstRule`. A built-in rule calls back at once, as it did before Stylelint 16. */
export function checkAgainstRule(check: RuleCheck, callback: (warning: Warning) => void): Promise<void> {
  const { ruleName, ruleSettings, root, result, context } = check;
  const run = result?.[RUN] ?? runOf(root);
  const rule = builtInRules.get(ruleName);
  if (!rule) return checkAgainstPlugin(check, run, callback);
  for (const { edits, message, ...place } of find(rule, ruleSettings, root, run)) {
    const warning = warningAt(`${message} (${ruleName})`, { ...place, rule: ruleName, severity: 'error' }, run);
    lending(run, context && edits, () => callback(warning));
  }
  return Promise.resolve();
}

async function checkAgainstPlugin(
  check: RuleCheck,
  run: PluginRun | undefined,
  callback: (warning: Warning) => void,
): Promise<void> {
  const { ruleName, ruleSettings, root, result, context = {} } = check;
  const create = run?.hosting.functions.get(ruleName);
  if (!create) throw new Error(`there is no rule "${ruleName}" to check against`);
  const options = optionsOf(ruleSettings, create);
  const collector: PluginResult = {
    root,
    stylelint: {},
    ...result,
    [RUN]: undefined,
    warn: (text, details = {}) =>
      details.stylelintType ? result?.warn(text, details) : callback(warningAt(text, details, run)),
  };
  if (options) await create(options[0], options[1], context)(root, collector);
}

/** A built-in rule in the shape of a plugin's. Stylelint 16 made these promises, so each can also be awaited. */
function asFunction(rule: Rule): RuleFunction {
  const create = (primary: unknown, secondary: unknown) => (root: PostcssRoot, result: PluginResult) => {
    const run = result[RUN] ?? runOf(root);
    for (const { edits, ...found } of find(rule, [primary, secondary], root, run))
      lending(run, edits, () => report({ ...found, ruleName: rule.name, result }));
  };
  // Our rules word their messages as they go, so any name gets the rule's summary.
  const describe = (...args: unknown[]) =>
    `${args.length ? `"${String(args[0])}": ` : ''}${rule.summary} (${rule.name})`;
  const properties = {
    ruleName: rule.name,
    meta: { fixable: rule.fixable },
    messages: new Proxy({}, { get: () => describe }),
  };
  const settled = Promise.resolve(Object.assign(create.bind(undefined), properties));
  return Object.assign(create, properties, { then: settled.then.bind(settled) });
}

/** `stylelint.rules`. Each is made on first use. */
export const rules: Readonly<Record<string, RuleFunction>> = {};
for (const [name, rule] of builtInRules) {
  let made: RuleFunction | undefined;
  Object.defineProperty(rules, name, { enumerable: true, get: () => (made ??= asFunction(rule)) });
}

function lending(run: PluginRun | undefined, edits: readonly TextEdit[] | undefined, action: () => void): void {
  if (run) run.borrowedEdits = edits;
  action();
  if (run) run.borrowedEdits = undefined;
}

function warningAt(text: string, options: WarningOptions, run: PluginRun | undefined): Warning {
  const span = run?.placer.spanOf(options);
  const [start, end] = span
    ? [span.start, Math.max(span.end, span.start + 1)].map((offset) => run?.subject.sheet.lines.positionAt(offset))
    : [options.node?.source?.start, options.node?.source?.end];
  return { ...options, type: 'warning', text, ...start, endLine: end?.line, endColumn: end?.column };
}

function find(rule: Rule, setting: unknown, root: PostcssRoot, run: PluginRun | undefined): Found[] {
  const active = activateFor(rule, setting, run);
  if (!active) return [];
  const own = run && !run.isFixing ? run.subject.sheet.roots[run.roots.indexOf(root)] : undefined;
  const sheet = run && own ? { ...run.subject.sheet, roots: [own] } : reparse(root, run);
  const input = {
    rules: [active],
    languageOptions: run?.hosting.config.languageOptions ?? NO_LANGUAGE_OPTIONS,
    references: run?.subject.references ?? [],
  };
  return runRules(sheet, input)
    .filter(({ rule, tolerated }) => rule.name !== UNPARSED_SELECTOR && !tolerated)
    .map(({ start, end, message, args, edits }) => {
      const [node, base] = nodeAt(start, sheet.roots[0], root);
      const text = typeof message === 'string' ? message : message();
      return { node, index: start - base, endIndex: end - base, message: text, messageArgs: args, edits: own && edits };
    });
}

const NO_LANGUAGE_OPTIONS = {};

/** Plugins pass their own options along, so those that the rule does not know are no fault. */
function activateFor(rule: Rule, setting: unknown, run: PluginRun | undefined): ActiveRule | undefined {
  try {
    return activate(rule, setting, 'error', false);
  } catch (error) {
    if (!(error instanceof OptionError) || !run) throw error;
    run.refuseOption(error.message);
    return undefined;
  }
}

/** For a tree that the plugin made or changed. */
function reparse(root: PostcssRoot, run: PluginRun | undefined): Stylesheet {
  const embedded = (root.source as { syntax?: PluginRun['hosting']['syntax'] } | undefined)?.syntax;
  const syntax = embedded ?? (run?.root.type === 'root' ? run.hosting.syntax : { parse, stringify });
  return parseStylesheet(root.toString(syntax.stringify), syntax);
}

/** The innermost PostCSS node at an offset, and where it starts. The two trees have the same shape. */
function nodeAt(offset: number, ours: Root | undefined, root: PostcssRoot): [node: PostcssNode, start: number] {
  let found: [PostcssNode, number] = [root, ours?.start ?? 0];
  let children = ours?.children ?? [];
  for (let nodes: PostcssChild[] | undefined = root.nodes; nodes;) {
    const index = lastIndexFrom(children, offset);
    const child = children[index];
    const node: (PostcssChild & { nodes?: PostcssChild[] }) | undefined = nodes[index];
    if (!child || !node || offset >= child.end) break;
    found = [node, child.start];
    [children, nodes] = [child.type === 'comment' ? [] : child.children, node.nodes];
  }
  return found;
}
