import { replace } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import type { ValueNode } from '../../syntax/value.js';

const AS_NUMBER = new Map(Object.entries({ normal: '400', bold: '700' }));
const AS_NAME = new Map([...AS_NUMBER].map(([name, number]) => [number, name]));
const RELATIVE = new Set(['bolder', 'lighter']);

/** The angle after `oblique` is none. */
const isSize = (node: ValueNode): boolean =>
  node.next?.type === 'separator' || (node.type === 'number' && node.unit !== '' && !/deg|rad|turn/.test(node.name));

/** The weight in a value of `font`. It stands before the size, and is `normal` only if nothing else gives one. */
function weightInShorthand(nodes: readonly ValueNode[]): ValueNode[] {
  const size = nodes.findIndex(isSize);
  const candidates = size < 0 ? nodes : nodes.slice(0, size);
  const weight =
    candidates.find(({ type, name }) => (type === 'number' ? !name : name === 'bold' || RELATIVE.has(name))) ??
    candidates.find(({ text }) => /^normal$/i.test(text));
  return weight ? [weight] : [];
}

export default defineRule({
  name: 'font-weight-notation',
  summary: 'Write font weights in one notation.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ numeric: 'As numbers.', 'named-where-possible': 'As normal and bold instead of 400 and 700.' }),
  secondary: { ignore: flags({ relative: 'The weights bolder and lighter, which no number can replace.' }) },
  examples: [
    { options: 'numeric', bad: 'a { font-weight: bold }', good: 'a { font-weight: 700 }' },
    { options: 'named-where-possible', bad: 'a { font: 700 1em serif }', good: 'a { font: bold 1em serif }' },
  ],
  create: ({ primary, options, report }) => ({
    declaration({ name, value }) {
      if (name !== 'font-weight' && name !== 'font') return;
      const { nodes } = value.parsed;
      for (const weight of name === 'font' ? weightInShorthand(nodes) : nodes) {
        const written = weight.text.toLowerCase();
        const wanted = (primary === 'numeric' ? AS_NUMBER : AS_NAME).get(written);
        if (wanted) {
          const fix = replace(weight, wanted);
          report(weight, `Write ${weight.text} as ${wanted}`, { args: [weight.text, wanted], fix });
        } else if (primary === 'numeric' && RELATIVE.has(written) && !options.ignore.has('relative')) {
          report(weight, `Write a number instead of ${weight.text}`, { args: [primary] });
        }
      }
    },
  }),
});
