import { remove, replace, type Fix } from '../../core/edit.js';
import { enabled, flags } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { isPlainValue } from '../../css/dialect.js';
import { PHYSICAL_SHORTHANDS } from '../../css/directions.js';
import { isOperator, isVar } from '../../css/functions.js';
import { BOX_SHORTHANDS } from '../../css/shorthands.js';
import { unprefixed } from '../../css/vendor.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { skipSpaceBack } from '../../syntax/scan.js';
import { part, type Part } from '../../syntax/span.js';
import type { ValueNode } from '../../syntax/value.js';

/** The shorthands that repeat a value where one is left out. */
const REPEATING = new Set([
  ...PHYSICAL_SHORTHANDS.keys(),
  ...[...BOX_SHORTHANDS.values()].flatMap((pattern) => [pattern.replace('*', 'block'), pattern.replace('*', 'inline')]),
  'border-radius',
  'gap',
  'grid-gap',
]);

const OLDER_SHORTHANDS = /^(?:margin|padding|inset|grid-gap|border-(?:color|radius|style|width))$/;

/** Whether the project's version of Stylelint checks such a declaration. */
function isChecked(property: string, value: string, follows: RuleContext['follows']): boolean {
  if (!follows('redundant-values-only-literal')) return true;
  if (property === 'inset' && follows('newer-shorthands-unknown')) return false;
  return OLDER_SHORTHANDS.test(property) && !/[$@(/]/.test(value);
}

/** The fewest values that say the same. A `var()` may stand for any number of values. */
function condense(values: readonly ValueNode[], keepsFour: boolean): readonly ValueNode[] {
  if (values.length > 4 || values.some(isVar)) return values;
  const isImplied = (at: number) => values[at]?.text.toLowerCase() === values[at === 3 ? 1 : 0]?.text.toLowerCase();
  let { length } = values;
  while (length > 1 && isImplied(length - 1)) length--;
  return keepsFour && length === 3 ? values : values.slice(0, length);
}

/** The lists to condense: two for the horizontal and vertical radii of corners, and none if the value is no list. */
function listsOf(property: string, nodes: readonly ValueNode[]): (readonly ValueNode[])[] {
  const slash = property === 'border-radius' ? nodes.findIndex(({ text }) => text === '/') : -1;
  const isValue = (node: ValueNode) => node.type !== 'separator' && node.type !== 'string' && !isOperator(node);
  if (!nodes.every((node, at) => at === slash || isValue(node))) return [];
  return slash < 0 ? [nodes] : [nodes.slice(0, slash), nodes.slice(slash + 1)];
}

/** Among comments, only the redundant values go. A `//` comment could swallow what follows them. */
function fix(value: ValueFragment, whole: Part, wanted: string, kept: ReadonlySet<ValueNode>): Fix | undefined {
  const comments = value.comments.filter(({ from }) => from > whole.from && from < whole.to);
  if (!comments.length) return replace(whole, wanted);
  if (comments.some(({ from }) => value.text.startsWith('//', from))) return undefined;
  const redundant = value.parsed.nodes.filter((node) => node.type !== 'separator' && !kept.has(node));
  if (redundant.some(({ text }) => text.includes('/*'))) return undefined;
  return redundant.map(({ from, to }) => remove(part(skipSpaceBack(value.text, from), to)));
}

export default defineRule({
  name: 'shorthand-property-no-redundant-values',
  summary: 'Leave out the values of a shorthand that CSS would fill in.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  secondary: { ignore: flags({ 'four-into-three-edge-values': 'Four values for the sides, where three would do.' }) },
  examples: [{ bad: 'a { margin: 1px 2px 1px 2px }', good: 'a { margin: 1px 2px }' }],
  create: ({ options, report, follows }) => ({
    declaration(declaration) {
      const { name, value } = declaration;
      const property = unprefixed(name);
      if (!REPEATING.has(property)) return;
      const { nodes } = value.parsed;
      if (nodes.length < 2) return;
      const keepsFour = property !== 'border-radius' && options.ignore.has('four-into-three-edge-values');
      const lists = listsOf(property, nodes);
      const condensed = lists.map((list) => condense(list, keepsFour));
      if (condensed.every(({ length }, at) => length === lists[at]?.length) || !isPlainValue(value.bare)) return;
      if (!isChecked(property, value.bare, follows)) return;
      const whole = part(nodes[0]?.from ?? 0, nodes.at(-1)?.to ?? 0);
      const written = value.text.slice(whole.from, whole.to);
      const wanted = condensed
        .map((list) => list.map(({ text }) => text).join(' '))
        .join(' / ')
        .trimEnd();
      report(value, `Shorten the value to ${wanted}`, {
        args: [written, wanted],
        stylelintAt: follows('declarations-disabled-at-older-line') ? declaration : undefined,
        fix: fix(value, whole, wanted, new Set(condensed.flat())),
      });
    },
  }),
});
