// The rules that check one kind of name against the user's regular expression. Each member only finds its names.
import type { Target } from '../../core/edit.js';
import { pattern } from '../../core/options.js';
import {
  defineRule,
  type Example,
  type NameFilters,
  type OptionValues,
  type Rule,
  type RuleContext,
  type SecondaryOptions,
  type Visitor,
} from '../../core/rule.js';

interface Found {
  /** The name with its sign, such as the dot of a class, which the pattern does not see. */
  readonly written?: string;
  readonly stylelintAt?: Target;
  /** Whether it is only tolerated: Stylelint checks it wrongly, or not in every release that is followed. */
  readonly tolerated?: boolean;
}

export type CheckName = (at: Target, name: string, found?: Found) => void;

export interface PatternMember<Secondary extends SecondaryOptions> {
  readonly name: string;
  readonly why: string;
  /** What is tested, in the singular. */
  readonly noun: string;
  /** What the pattern does not see of a name. */
  readonly sign?: string;
  readonly secondary?: Secondary;
  /** Without `options`, an example is about kebab case. */
  readonly examples: readonly Example[];
  readonly only?: NameFilters;
  readonly find: (check: CheckName, context: RuleContext<unknown, OptionValues<Secondary>>) => Visitor;
}

export const KEBAB_CASE = '^[a-z]+(-[a-z]+)*$';

export function definePattern<Secondary extends SecondaryOptions>(member: PatternMember<Secondary>): Rule {
  const { name, why, noun, sign, secondary, examples, only, find } = member;
  return defineRule({
    name,
    summary: `Make every ${noun} match a pattern.`,
    why,
    reads: 'node',
    messageArgs: [`the ${noun}`, 'the pattern'],
    primary: pattern(`What each ${noun} must match${sign ? `, without its leading "${sign}"` : ''}.`),
    secondary,
    examples: examples.map((example) => ({ options: KEBAB_CASE, ...example })),
    only,
    create(context) {
      const { regExp, written: configured } = context.primary;
      return find((at, tested, found) => {
        if (regExp.test(tested)) return;
        const { written = tested, stylelintAt, tolerated } = found ?? {};
        if (tolerated) return context.tolerate(at);
        const message = () => `Make the ${noun} "${written}" match ${String(regExp)}`;
        context.report(at, message, { args: [written, configured], stylelintAt });
      }, context);
    },
  });
}
