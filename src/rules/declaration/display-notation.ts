import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { part } from '../../syntax/span.js';

/** Each display type in full, in short, and in any forms between the two. From the table in CSS Display Level 3. */
const TYPES: readonly (readonly [full: string, short: string, ...others: string[]])[] = [
  ['block flow', 'block', 'flow'],
  ['block flow-root', 'flow-root'],
  ['inline flow', 'inline'],
  ['inline flow-root', 'inline-block'],
  ['run-in flow', 'run-in'],
  ['block flow list-item', 'list-item', 'block list-item', 'flow list-item'],
  ['inline flow list-item', 'inline list-item'],
  ['inline ruby', 'ruby'],
  ...['flex', 'grid', 'table'].flatMap((inner) => [
    [`block ${inner}`, inner] as const,
    [`inline ${inner}`, `inline-${inner}`] as const,
  ]),
];

/** The keywords may stand in any order. */
const keyOf = (keywords: string): string => keywords.split(' ').sort().join(' ');

const BY_FORM = new Map(TYPES.flatMap((forms) => forms.map((form) => [keyOf(form), forms] as const)));

export default defineRule({
  name: 'display-notation',
  summary: 'Write the values of display in one notation.',
  why: '`inline-block` and `inline flow-root` are the same. The full form shows the outer and the inner layout, and the short one works in older browsers too; one notation keeps them easy to search for.',
  messageArgs: ['the value as written', 'the expected value'],
  reads: 'node',
  fixable: true,
  primary: oneOf({ full: 'With both the outer and the inner type.', short: 'With as few keywords as possible.' }),
  examples: [
    { options: 'full', bad: 'a { display: inline-block }', good: 'a { display: inline flow-root }' },
    { options: 'short', bad: 'a { display: block flex }', good: 'a { display: flex }' },
  ],
  only: { declaration: ['display'] },
  create: ({ primary, report }) => ({
    declaration({ value }) {
      const { nodes } = value.parsed;
      if (primary === 'short' && nodes.length < 2) return;
      const written = nodes.map(({ text }) => text.toLowerCase()).join(' ');
      const wanted = BY_FORM.get(keyOf(written))?.[primary === 'full' ? 0 : 1];
      if (wanted === undefined || keyOf(wanted) === keyOf(written)) return;
      const whole = part(nodes[0]?.from ?? 0, nodes.at(-1)?.to ?? 0);
      const comments = value.comments
        .filter(({ from }) => from > whole.from && from < whole.to)
        .map(({ from, to }) => value.text.slice(from, to));
      report(whole, `Write ${written} as ${wanted}`, {
        args: [written, wanted],
        fix: comments.some((text) => text.startsWith('//')) ? undefined : replace(whole, wanted + comments.join('')),
      });
    },
  }),
});
