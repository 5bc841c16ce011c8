// The idea behind the `*-case` rules: some kind of word is written in lower or in upper case.
import { replace, type Target } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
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

type LetterCase = 'lower' | 'upper';

/** False if there is no fix; a reason if the fix is unsafe. */
export type Safety = string | false | undefined;

export interface CaseContext<Options> extends RuleContext<LetterCase, Options> {
  /** The text in the configured case. */
  readonly convert: (text: string) => string;
  /** Reports the word unless it is written as wanted, which by default is in the configured case. */
  readonly check: (word: Target & { readonly text: string }, wanted?: string, safety?: Safety) => void;
}

interface CaseRule<Secondary extends SecondaryOptions> {
  readonly name: string;
  /** What it checks, in the plural. */
  readonly words: string;
  /** Code with one such word, given as `lower` writes it. */
  readonly example: readonly [before: string, word: string, after: string];
  readonly why: string;
  readonly fixSafety?: string;
  readonly secondary?: Secondary;
  /** One for each secondary option. */
  readonly optionExamples?: readonly Example[];
  readonly only?: NameFilters;
  readonly visit: (context: CaseContext<OptionValues<Secondary>>) => Visitor;
}

const toLower = (text: string) => text.toLowerCase();
const toUpper = (text: string) => text.toUpperCase();

export function caseRule<Secondary extends SecondaryOptions = Record<never, never>>(rule: CaseRule<Secondary>): Rule {
  const [before, word, after] = rule.example;
  const [lower, upper] = [before + word + after, before + toUpper(word) + after];
  return defineRule({
    name: rule.name,
    summary: `Write ${rule.words} in one letter case.`,
    why: rule.why,
    reads: 'node',
    fixable: true,
    fixSafety: rule.fixSafety,
    messageArgs: ['the word as written', 'the expected spelling'],
    primary: oneOf<LetterCase>({ lower: 'Lower case.', upper: 'Upper case.' }),
    secondary: rule.secondary,
    examples: [
      { options: 'lower', bad: upper, good: lower },
      { options: 'upper', bad: lower, good: upper },
      ...(rule.optionExamples ?? []),
    ],
    only: rule.only,
    create(context) {
      const convert = context.primary === 'lower' ? toLower : toUpper;
      const check: CaseContext<unknown>['check'] = (word, wanted = convert(word.text), safety = undefined) => {
        if (wanted === word.text) return;
        const fix = safety === false ? undefined : replace(word, wanted);
        context.report(word, `Write "${word.text}" as "${wanted}"`, {
          args: [word.text, wanted],
          fix,
          unsafe: safety || undefined,
        });
      };
      return rule.visit(Object.assign(context, { convert, check }));
    },
  });
}
