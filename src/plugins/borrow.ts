// Runs a built-in rule for a plugin. The rule knows nothing of PostCSS's tree, so its findings are mapped onto that.
import {
  parse,
  stringify,
  type ChildNode as PostcssChild,
  type Node as PostcssNode,
  type Root as PostcssRoot,
} from 'postcss';
import { OptionError } from '../core/options.js';
import { UNPARSED_SELECTOR, type Finding } from '../core/problem.js';
import type { Rule } from '../core/rule.js';
import type { ActiveRule } from '../core/settings.js';
import { runRules } from '../core/walk.js';
import { parseStylesheet } from '../syntax/parse.js';
import { lastIndexFrom } from '../syntax/search.js';
import type { Root, Stylesheet } from '../syntax/tree.js';
import { activateAlone } from './activations.js';
import type { PluginRun } from './run.js';

export interface Borrowed {
  readonly place: { readonly node: PostcssNode; readonly index: number; readonly endIndex: number };
  readonly message: string;
  readonly args: readonly unknown[] | undefined;
  /** What holds only for the file's own text: none for a tree that the plugin made or changed. */
  readonly inFile: Finding | undefined;
}

const NO_LANGUAGE_OPTIONS = {};

export function borrow(rule: Rule, setting: unknown, root: PostcssRoot, run: PluginRun | undefined): Borrowed[] {
  const rules = activateFor(rule, setting, run);
  if (!rules) return [];
  const own = run && !run.isFixing ? run.subject.sheet.roots[run.roots.indexOf(root)] : undefined;
  const sheet = run && own ? { ...run.subject.sheet, roots: [own] } : reparse(root, run);
  const findings = runRules(sheet, {
    rules,
    languageOptions: run?.setup.config.languageOptions ?? NO_LANGUAGE_OPTIONS,
    references: run?.subject.references ?? [],
    path: run?.subject.path,
    stylelintVersion: run?.setup.config.stylelintVersion,
  });
  return findings.flatMap((finding) => {
    if (finding.rule.name === UNPARSED_SELECTOR) return [];
    const { start, end, message, args } = finding;
    const [node, base] = nodeAt(start, sheet.roots[0], root);
    const place = { node, index: start - base, endIndex: end - base };
    if (finding.tolerated) {
      run?.tolerate(rule.name, run.placer.spanOf(place).start);
      return [];
    }
    return { place, message: typeof message === 'string' ? message : message(), args, inFile: own && finding };
  });
}

/** Whatever the plugin reports during the action gets the fix of the borrowed finding. */
export function whileReporting(run: PluginRun | undefined, borrowed: PluginRun['borrowed'], action: () => void): void {
  if (run) run.borrowed = borrowed;
  action();
  if (run) run.borrowed = undefined;
}

function activateFor(rule: Rule, setting: unknown, run: PluginRun | undefined): readonly ActiveRule[] | undefined {
  try {
    return activateAlone(rule, setting);
  } catch (error) {
    if (!(error instanceof OptionError) || !run) throw error;
    run.refuseOption(error.message);
    return undefined;
  }
}

/** For a tree that the plugin made or changed. */
function reparse(root: PostcssRoot, run: PluginRun | undefined): Stylesheet {
  const embedded = (root.source as { syntax?: PluginRun['setup']['syntax'] } | undefined)?.syntax;
  const syntax = embedded ?? (run?.root.type === 'root' ? run.setup.syntax : { parse, stringify });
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
