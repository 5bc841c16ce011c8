import { remove, replace, type Fix } from '../../core/edit.js';
import { enabled, flags } from '../../core/options.js';
import { defineRule, type RuleContext } from '../../core/rule.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { isPlainValue } from '../../css/dialect.js';
import { isOperator, isVar } from '../../css/functions.js';
import { BOX_SHORTHANDS, REPEATING_SHORTHANDS } from '../../css/shorthands.js';
import { unprefixed } from '../../css/vendor.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { skipSpaceBack } from '../../syntax/scan.js';
import { part, type Part } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';
import { hasKnownLength, MAY_BE_LIST } from '../compiled.js';

const OLDER_SHORTHANDS = /^(?:margin|padding|inset|grid-gap|border-(?:color|radius|style|width))$/;

/** Whether the project's version of Stylelint checks such a declaration. */
function isChecked(property: string, value: string, follows: RuleContext['follows']): boolean {
  if (!follows('redundant-values-only-literal')) return true;
  if (property === 'inset' && follows('newer-shorthands-unknown')) return false;
  return OLDER_SHORTHANDS.test(property) && !/[$@(]/.test(value);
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

/** Why shortening the value to `count` values is unsafe, if it is. */
function riskOf({ name, value }: Declaration, count: number): string | undefined {
  const { nodes } = value.parsed;
  if (!hasKnownLength(value)) return MAY_BE_LIST;
  const namesOf = (text: string) => new Set(text.match(/--[-\w]+/g)).size;
  if (namesOf(value.bare) > namesOf(value.bare.toLowerCase()) || /random/i.test(value.bare)) {
    return 'These values look alike, but may differ.';
  }
  if (name === '-webkit-border-radius' && count === 2)
    return 'With this prefix, two values are the radii of one corner.';
  const isInvalid = nodes.some((node) => CSS_WIDE_KEYWORDS.has(node.name)) || nodes.length > mostValuesOf(name);
  return isInvalid ? 'Browsers ignore this declaration now, and would start to apply it.' : undefined;
}

const mostValuesOf = (property: string): number =>
  property.endsWith('radius') ? Infinity : BOX_SHORTHANDS.has(unprefixed(property)) ? 4 : 2;

export default defineRule({
  name: 'shorthand-property-no-redundant-values',
  summary: 'Leave out the values of a shorthand that CSS would fill in.',
  why: 'CSS copies the top value to the bottom, and the right one to the left. The shortest form shows at a glance which sides are equal, and leaves one place to change them.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe if a value is a variable or a function that is not CSS, if two dashed names differ only in letter case, or if the declaration is invalid as it stands.',
  messageArgs: ['the value', 'the shortened value'],
  primary: enabled,
  secondary: { ignore: flags({ 'four-into-three-edge-values': 'Four values for the sides, where three would do.' }) },
  examples: [
    { bad: 'a { margin: 1px 2px 1px 2px }', good: 'a { margin: 1px 2px }' },
    {
      options: [true, { ignore: ['four-into-three-edge-values'] }],
      bad: 'a { margin: 0 1px 0 1px }',
      good: 'a { margin: 0 1px 2px 1px }',
    },
  ],
  only: { declaration: (name) => REPEATING_SHORTHANDS.has(unprefixed(name)) },
  create: ({ options, report, tolerate, follows }) => ({
    declaration(declaration) {
      const { name, value } = declaration;
      const property = unprefixed(name);
      const { nodes } = value.parsed;
      if (nodes.length < 2) return;
      const keepsFour = property !== 'border-radius' && options.ignore.has('four-into-three-edge-values');
      const lists = listsOf(property, nodes);
      const condensed = lists.map((list) => condense(list, keepsFour));
      if (condensed.every(({ length }, at) => length === lists[at]?.length) || !isPlainValue(value.bare)) return;
      if (!isChecked(property, value.bare, follows)) return;
      if (lists.length > 1 && follows('radii-with-slash-unchecked')) return tolerate(value);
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
        unsafe: riskOf(declaration, condensed.flat().length),
      });
    },
  }),
});
