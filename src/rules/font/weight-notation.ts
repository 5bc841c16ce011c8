import { replace } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { SIZE_KEYWORDS } from '../../css/fonts.js';
import { arithmeticAt } from '../../css/sass/arithmetic.js';
import type { Declaration } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';
import { holdsUnknown, isReadByCompiler, READ_BY_COMPILER } from '../compiled.js';

const AS_NUMBER = new Map(Object.entries({ normal: '400', bold: '700' }));
const AS_NAME = new Map([...AS_NUMBER].map(([name, number]) => [number, name]));
const RELATIVE = new Set(['bolder', 'lighter']);

/** The angle after `oblique` is not a size. */
const isSize = (node: ValueNode): boolean =>
  node.next?.type === 'separator' ||
  SIZE_KEYWORDS.has(node.name) ||
  (node.type === 'number' && node.unit !== '' && !/deg|rad|turn/.test(node.name));

/** The weight in a value of `font`. It stands before the size, and is `normal` only if nothing else gives one. */
function weightInShorthand(nodes: readonly ValueNode[]): ValueNode[] {
  const size = nodes.findIndex(isSize);
  const candidates = size < 0 ? nodes : nodes.slice(0, size);
  const weight =
    candidates.find(({ type, name }) => (type === 'number' ? !name : name === 'bold' || RELATIVE.has(name))) ??
    candidates.find(({ text }) => /^normal$/i.test(text));
  return weight ? [weight] : [];
}

/** Why respelling the weight is unsafe, if it is. */
function riskOf(weight: ValueNode, declaration: Declaration): string | undefined {
  if (isReadByCompiler(declaration, weight)) return READ_BY_COMPILER;
  const { nodes } = declaration.value.parsed;
  if (declaration.name === 'font-weight')
    return nodes.length > 1 ? 'Some browsers take only numbers in a range of weights.' : undefined;
  const size = nodes.findIndex(isSize);
  const isUnknown = (node: ValueNode) => node.type === 'function' || holdsUnknown(node.text);
  // `normal` may be the style, with the weight in a variable. After a variable, `Bold` may be part of a family.
  const others =
    weight.name === 'normal'
      ? nodes.slice(0, size < 0 ? undefined : size)
      : size < 0
        ? nodes.slice(0, nodes.indexOf(weight))
        : [];
  return others.some(isUnknown) ? 'Beside a variable, this word may not be the weight.' : undefined;
}

export default defineRule({
  name: 'font-weight-notation',
  summary: 'Write font weights in one notation.',
  why: '`bold` and `700` are the same weight. With one notation, weights are easy to compare, and to match with the font files that you load.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe in a range of weights, in Less arithmetic, and in `font` beside a variable that may hold the weight or the size.',
  messageArgs: ['the weight as written, or the notation if the weight is relative', 'the expected weight'],
  primary: oneOf({ numeric: 'As numbers.', 'named-where-possible': 'As normal and bold instead of 400 and 700.' }),
  secondary: { ignore: flags({ relative: 'The weights bolder and lighter, which no number can replace.' }) },
  examples: [
    { options: 'numeric', bad: 'a { font-weight: bold }', good: 'a { font-weight: 700 }' },
    { options: 'named-where-possible', bad: 'a { font: 700 1em serif }', good: 'a { font: bold 1em serif }' },
    {
      options: ['numeric', { ignore: ['relative'] }],
      bad: 'a { font-weight: bold }',
      good: 'a { font-weight: bolder }',
    },
  ],
  only: { declaration: ['font', 'font-weight'] },
  create: ({ primary, options, root, report, tolerate }) => ({
    declaration(declaration) {
      const { name, value } = declaration;
      const { nodes } = value.parsed;
      for (const weight of name === 'font' ? weightInShorthand(nodes) : nodes) {
        const written = weight.text.toLowerCase();
        const wanted = (primary === 'numeric' ? AS_NUMBER : AS_NAME).get(written);
        if (wanted && arithmeticAt(declaration, weight, root)) {
          tolerate(weight);
        } else if (wanted) {
          const fix = replace(weight, wanted);
          report(weight, `Write ${weight.text} as ${wanted}`, {
            args: [weight.text, wanted],
            fix,
            unsafe: riskOf(weight, declaration),
          });
        } else if (primary === 'numeric' && RELATIVE.has(written) && !options.ignore.has('relative')) {
          report(weight, `Write a number instead of ${weight.text}`, { args: [primary] });
        }
      }
    },
  }),
});
