// The rules that hold one kind of name to the user's regular expression. Each member only finds its names.
import type { Target } from '../../core/edit.js';
import { pattern } from '../../core/options.js';
import {
  defineRule,
  type Example,
  type OptionValues,
  type Rule,
  type RuleContext,
  type SecondaryOptions,
  type Visitor,
} from '../../core/rule.js';

/** Tests a name. `written` is the name with its sign, such as the dot of a class, which the pattern does not see. */
type CheckName = (at: Target, name: string, written?: string) => void;

interface Member<Secondary extends SecondaryOptions> {
  readonly name: string;
  /** What is tested, in the singular. */
  readonly noun: string;
  /** What the pattern does not see of a name. */
  readonly sign?: string;
  readonly secondary?: Secondary;
  /** Without `options`, an example is about kebab case. */
  readonly examples: readonly Example[];
  readonly find: (check: CheckName, context: RuleContext<unknown, OptionValues<Secondary>>) => Visitor;
}

export function definePattern<Secondary extends SecondaryOptions>(member: Member<Secondary>): Rule {
  const { name, noun, sign, secondary, examples, find } = member;
  return defineRule({
    name,
    summary: `Make every ${noun} match a pattern.`,
    reads: 'node',
    primary: pattern(`What each ${noun} must match${sign ? `, without its leading "${sign}"` : ''}.`),
    secondary,
    examples: examples.map((example) => ({ options: '^[a-z]+(-[a-z]+)*$', ...example })),
    create(context) {
      const { regExp, written: configured } = context.primary;
      return find((at, tested, written = tested) => {
        if (regExp.test(tested)) return;
        const message = () => `Make the ${noun} "${written}" match ${String(regExp)}`;
        context.report(at, message, { args: [written, configured] });
      }, context);
    },
  });
}
