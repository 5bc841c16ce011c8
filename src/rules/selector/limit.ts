// The rules that limit how much of something one selector holds. A member only picks what counts.
import { count } from '../../core/options.js';
import {
  defineRule,
  type Example,
  type OptionValues,
  type Rule,
  type RuleContext,
  type SecondaryOptions,
} from '../../core/rule.js';
import { nestingParent, perSelector } from '../../css/nesting.js';
import { takesSelectorsOrFormula } from '../../css/pseudos.js';
import { eachFlattened } from '../../css/selector-flattening.js';
import type { ComplexSelector, Pseudo, SelectorNode } from '../../syntax/selector.js';
import type { StyleRule } from '../../syntax/tree.js';
import { placesOfResolved } from './places.js';
import { quoted } from './wording.js';

export interface Counted {
  readonly rule: StyleRule;
  /** Whether the nodes are those of a nested selector as written, without its parent's. */
  readonly isRelative: boolean;
}

interface Limit<Secondary extends SecondaryOptions> {
  readonly name: string;
  /** What is counted, in the plural. */
  readonly things: string;
  readonly why: string;
  readonly secondary?: Secondary;
  readonly examples: readonly Example[];
  /** Picks what counts from the nodes of one selector. */
  readonly pick: (
    nodes: readonly SelectorNode[],
    options: OptionValues<Secondary>,
    counted: Counted,
  ) => readonly SelectorNode[];
  /** Whether even the oldest versions skip what is nested in a placeholder or in interpolation. */
  readonly skipsComputed?: boolean;
  /** Where arguments are counted apart: whether those of this pseudo-class are counted at all. */
  readonly opens?: (pseudo: Pseudo, context: RuleContext<number, OptionValues<Secondary>>) => boolean;
}

const nodesOf = ({ children }: ComplexSelector): SelectorNode[] =>
  children.flatMap((node) => (node.type === 'pseudo' ? [node, ...node.args.flatMap(nodesOf)] : node));

const cachedNodesOf = perSelector(nodesOf);

export function defineLimit<Secondary extends SecondaryOptions>(limit: Limit<Secondary>): Rule {
  const { name, things, why, secondary, examples, pick, opens = takesSelectorsOrFormula } = limit;
  return defineRule({
    name,
    summary: `Limit the number of ${things} in a selector.`,
    why,
    reads: 'node',
    messageArgs: ['the selector', 'the limit'],
    primary: count(
      `The most ${things} that one selector may have, with its arguments but without the rules around it.`,
    ),
    secondary,
    examples,
    create(context) {
      const { primary: max, options, report, follows } = context;
      const flattens = follows('flattened-nesting');
      const countsComputed = follows('computed-selectors-checked') && !limit.skipsComputed;
      const countsApart = follows('arguments-counted-apart');

      /** The highest count among the selector and its arguments. */
      function highestCount({ children }: ComplexSelector, counted: Counted): number {
        let highest = pick(children, options, counted).length;
        for (const node of children) {
          if (node.type !== 'pseudo' || !node.args.length || !opens(node, context)) continue;
          for (const argument of node.args) highest = Math.max(highest, highestCount(argument, counted));
        }
        return highest;
      }

      function check(selector: ComplexSelector, written: ComplexSelector, counted: Counted): void {
        const found = countsApart
          ? highestCount(selector, counted)
          : pick(cachedNodesOf(selector), options, counted).length;
        if (found <= max) return;
        const [at, stylelintAt] = placesOfResolved(counted.rule, written, follows);
        const message = `Too many ${things} in ${quoted(selector.text)}: ${found}, where the limit is ${max}`;
        report(at, message, { args: [selector.text, max], stylelintAt });
      }

      return {
        selector(rule) {
          const counted = { rule, isRelative: !flattens && !!nestingParent(rule) };
          if (flattens) eachFlattened(rule, (flat, written) => check(flat, written, counted), countsComputed);
          else for (const written of rule.selector.parsed.list) check(written, written, counted);
        },
      };
    },
  });
}
