import { replace, type Edit } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPseudoClass } from '../../css/pseudos.js';
import { findComments } from '../../syntax/scan.js';
import type { ComplexSelector, Pseudo, SelectorNode } from '../../syntax/selector.js';
import { part, type Part } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';

const isNot = (node: SelectorNode | undefined): node is Pseudo =>
  node?.type === 'pseudo' && node.name === 'not' && node.colons === 1;

/** The `:not()` that directly follows this one. */
const nextNot = ({ next, to }: Pseudo): Pseudo | undefined => (isNot(next) && next.from === to ? next : undefined);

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
  reads: 'node',
  fixable: true,
  primary: oneOf({
    simple: 'One simple selector in each `:not()`, as old browsers need.',
    complex: 'One `:not()` with a list.',
  }),
  examples: [
    { options: 'simple', bad: 'a:not(.b, .c) {}', good: 'a:not(.b):not(.c) {}' },
    { options: 'complex', bad: 'a:not(.b):not(.c) {}', good: 'a:not(.b, .c) {}' },
  ],
  create({ primary, report }) {
    const args = [primary];

    function split(not: Pseudo, rule: StyleRule): void {
      if (not.args.length <= 1 && not.args.every(isSimple)) return;
      const canSplit = not.args.length > 1 && not.args.every(({ children }) => children.length <= 1);
      const chain = `${not.head.text}(${textsOf(not.args).join(`)${not.head.text}(`)})`;
      report(not, 'Give each :not() one simple selector', {
        args,
        fix: canSplit ? rewrite(rule, not, chain) : undefined,
      });
    }

    function merge(first: Pseudo, rule: StyleRule): void {
      if (!nextNot(first) || (isNot(first.prev) && nextNot(first.prev))) return;
      const rest: Pseudo[] = [];
      for (let next = nextNot(first); next; next = nextNot(next)) rest.push(next);
      const list = [first, ...rest].flatMap((not) => textsOf(not.args)).join(', ');
      const fix = rewrite(rule, part(first.from, (rest.at(-1) ?? first).to), `${first.head.text}(${list})`);
      for (const not of rest) report(not, 'Merge this :not() into the one before it', { args, fix });
    }

    const check = primary === 'simple' ? split : merge;
    return {
      pseudo(pseudo, rule) {
        if (isNot(pseudo)) check(pseudo, rule);
      },
    };
  },
});
