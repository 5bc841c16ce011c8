// The rules for the zeros at either end of a decimal fraction.
import { insertBefore, remove, replace } from '../../core/edit.js';
import { enabled, oneOf } from '../../core/options.js';
import { defineRule, type Visitor } from '../../core/rule.js';
import { isInUrl } from '../../css/functions.js';
import { part } from '../../syntax/span.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';

interface Decimal {
  /** The offset of the decimal point. */
  readonly point: number;
  readonly whole: string;
  readonly fraction: string;
  /** Why respelling it is unsafe, if it is. */
  readonly unsafe: string | undefined;
}

/** Digits that go on from a name, as in `col.5`, are no number. */
const DECIMAL = /(?<![\w.#])(\d*)\.(\d+)/g;

/** Visits the decimals in values and preludes. Once `check` has reported one, the rest of its word is ignored. */
function eachDecimal(check: (decimal: Decimal, owner: Declaration | AtRule) => boolean): Visitor {
  function visit(node: ValueNode, owner: Declaration | AtRule): void {
    if (!node.text.includes('.') || isInUrl(node)) return;
    for (const { 1: whole = '', 2: fraction = '', index } of node.text.matchAll(DECIMAL)) {
      const isInName = /[a-z]-$|\[$/i.test(node.text.slice(0, index)) && node.type === 'word';
      const unsafe = isInName ? 'The digits may be part of a name, such as a utility class.' : undefined;
      if (check({ point: node.from + index + whole.length, whole, fraction, unsafe }, owner)) return;
    }
  }
  const inPrelude = (node: ValueNode, atRule: AtRule) => atRule.name !== 'import' && visit(node, atRule);
  return { valueNumber: visit, valueWord: visit, preludeNumber: inPrelude, preludeWord: inPrelude };
}

const leadingZero = defineRule({
  name: 'number-leading-zero',
  summary: 'Require or forbid the zero before the point of a number below 1.',
  why: 'The point of `.5` is easy to miss, and `0.5` is longer. Either way, one spelling makes numbers easy to search for.',
  reads: 'node',
  fixable: true,
  fixSafety: 'Unsafe where the digits may be part of a name, as in `@apply px-0.5`.',
  primary: oneOf({ always: 'Write 0.5.', never: 'Write .5.' }),
  examples: [
    { options: 'always', bad: 'a { opacity: .5 }', good: 'a { opacity: 0.5 }' },
    { options: 'never', bad: 'a { opacity: 0.5 }', good: 'a { opacity: .5 }' },
  ],
  create: ({ primary, report }) =>
    eachDecimal(({ point, whole, fraction, unsafe }) => {
      if (primary === 'always' ? whole !== '' : !/^0+$/.test(whole)) return false;
      const number = part(point - whole.length, point + 1 + fraction.length);
      const fix = whole ? remove(part(number.from, point)) : insertBefore(number, '0');
      report(number, `Write ${whole}.${fraction} as ${whole ? '' : '0'}.${fraction}`, { fix, unsafe });
      return true;
    }),
});

const TAKES_INTEGERS =
  /^(?:z-index|order|orphans|widows|column-count|counter-\w+|grid-(?:area|row|column)(?:-start|-end)?)$|line-clamp$/;

const noTrailingZeros = defineRule({
  name: 'number-no-trailing-zeros',
  summary: 'Do not end a decimal fraction in a zero.',
  why: 'Trailing zeros change nothing, and give one number several spellings.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe where the digits may be part of a name, and in a property that takes only integers, where `1.0` is invalid and `1` is not.',
  primary: enabled,
  examples: [{ bad: 'a { top: 1.50px; left: 2.0px }', good: 'a { top: 1.5px; left: 2px }' }],
  create: ({ report }) =>
    eachDecimal(({ point, whole, fraction, unsafe }, { name }) => {
      if (!fraction.endsWith('0')) return false;
      const kept = fraction.replace(/(?<!0)0+$/, '');
      const wanted = kept ? `${whole}.${kept}` : whole || '0';
      const end = point + 1 + fraction.length;
      const fix = replace(part(point - whole.length, end), wanted);
      report(part(point + 1 + kept.length, end), `Write ${whole}.${fraction} as ${wanted}`, {
        fix,
        unsafe:
          !kept && TAKES_INTEGERS.test(name)
            ? 'Browsers ignore a fraction here, and would start to apply the integer.'
            : unsafe,
      });
      return true;
    }),
});

export default [leadingZero, noTrailingZeros];
