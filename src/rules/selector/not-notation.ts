import { insertAfter, replace, type Edit } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { hasNesting, type Chain } from '../../css/nesting.js';
import { isPseudoClass } from '../../css/pseudos.js';
import { specificityOf } from '../../css/specificity.js';
import { findComments } from '../../syntax/scan.js';
import { enclosingPseudo, type ComplexSelector, type Pseudo, type SelectorNode } from '../../syntax/selector.js';
import { part, type Part } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';
import { extendedReason } from '../less-extend.js';

const isNot = (node: SelectorNode | undefined): node is Pseudo =>
  node?.type === 'pseudo' && node.name === 'not' && node.colons === 1;

/** The `:not()` that directly follows this one. */
const nextNot = ({ next, to }: Pseudo): Pseudo | undefined => (isNot(next) && next.from === to ? next : undefined);

/** This `:not()` and those that directly follow it. */
function runFrom(first: Pseudo): Pseudo[] {
  const run = [];
  for (let not: Pseudo | undefined = first; not; not = nextNot(not)) run.push(not);
  return run;
}

const SIMPLE = new Set<SelectorNode['type']>(['type', 'universal', 'class', 'id', 'attribute']);

const isSimple = ({ children }: ComplexSelector) =>
  children.length <= 1 && children.every((node) => SIMPLE.has(node.type) || (isPseudoClass(node) && !isNot(node)));

const textsOf = (list: readonly ComplexSelector[]) => list.map(({ text }) => text).filter(Boolean);

/** Rewriting keeps only the arguments, so it is not offered where it could lose a comment. */
const rewrite = (rule: StyleRule, at: Part, text: string): Edit | undefined =>
  findComments(rule.selector.text.slice(at.from, at.to), true).length ? undefined : replace(at, text);

export default defineRule({
  name: 'selector-not-notation',
  summary: 'Write several negations in one notation.',
  why: '`:not(.a):not(.b)` has the specificity of two classes and `:not(.a, .b)` of one, though they match the same elements. Mixing the two gives rules that look alike but rank differently.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe wherever the specificity changes, which is nearly everywhere outside `:where()`. There is no fix if it would lose a comment.',
  messageArgs: ['the configured notation'],
  primary: oneOf({
    simple: 'One simple selector in each `:not()`, as old browsers need.',
    complex: 'One `:not()` with a list.',
  }),
  examples: [
    { options: 'simple', bad: 'a:not(.b, .c) {}', good: 'a:not(.b):not(.c) {}' },
    { options: 'complex', bad: 'a:not(.b):not(.c) {}', good: 'a:not(.b, .c) {}' },
  ],
  only: { pseudo: ['not'] },
  create({ primary, report }) {
    const args = [primary];

    /** One `:not()` has the highest specificity of its arguments, while those of several add up. */
    function riskOf(rule: StyleRule, not: Pseudo, negated: readonly Chain[], change: string): string | undefined {
      const specific = negated.filter((each) => specificityOf(each) > 0 || hasNesting(each));
      if (specific.length > 1 && !enclosingPseudo(not, ({ name }) => name === 'where'))
        return `This ${change} the specificity of the selector, so another rule may win or lose against it.`;
      return extendedReason(rule, not.text);
    }

    /** Each list keeps its first selector, and the others go to the end of the run. */
    function split(run: readonly Pseudo[], last: Pseudo, rule: StyleRule): void {
      for (const not of run) {
        if (not.args.length <= 1 && not.args.every(isSimple)) continue;
        const canSplit = not.args.length > 1 && not.args.every(({ children }) => children.length <= 1);
        const negate = (text = '') => `${not.head.text}(${text})`;
        const [first, ...rest] = textsOf(not.args);
        const kept = canSplit ? rewrite(rule, not, negate(first)) : undefined;
        const fix = kept && [kept, insertAfter(last, rest.map(negate).join(''))];
        report(not, 'Give each :not() one simple selector', {
          args,
          fix,
          unsafe: riskOf(rule, not, not.args, 'raises'),
        });
      }
    }

    function merge(run: readonly Pseudo[], last: Pseudo, rule: StyleRule): void {
      const [first, ...rest] = run;
      if (!first || !rest.length) return;
      const list = run.flatMap((not) => textsOf(not.args)).join(', ');
      const fix = rewrite(rule, part(first.from, last.to), `${first.head.text}(${list})`);
      const unsafe = riskOf(
        rule,
        first,
        run.map((not) => ({ children: [not] })),
        'lowers',
      );
      for (const not of rest) report(not, 'Merge this :not() into the one before it', { args, fix, unsafe });
    }

    const check = primary === 'simple' ? split : merge;
    return {
      pseudo(pseudo, rule) {
        if (!isNot(pseudo) || (isNot(pseudo.prev) && nextNot(pseudo.prev))) return;
        const run = runFrom(pseudo);
        check(run, run.at(-1) ?? pseudo, rule);
      },
    };
  },
});
