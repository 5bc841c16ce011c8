// The rules for the zeros at either end of a decimal fraction.
import { insertBefore, remove, replace } from '../../core/edit.js';
import { enabled, oneOf } from '../../core/options.js';
import { defineRule, type Visitor } from '../../core/rule.js';
import { isInUrl } from '../../css/functions.js';
import { part } from '../../syntax/span.js';
import type { AtRule } from '../../syntax/tree.js';
import type { ValueNode } from '../../syntax/value.js';

interface Decimal {
  /** The offset of the decimal point. */
  readonly point: number;
  readonly whole: string;
  readonly fraction: string;
}

/** Digits that go on from a name, as in `col.5`, are no number. */
const DECIMAL = /(?<![\w.#])(\d*)\.(\d+)/g;

/** Visits the decimals in values and preludes. Once `check` has reported one, the rest of its word is passed over. */
function eachDecimal(check: (decimal: Decimal) => boolean): Visitor {
  function visit(node: ValueNode): void {
    if (!node.text.includes('.') || isInUrl(node)) return;
    for (const { 1: whole = '', 2: fraction = '', index } of node.text.matchAll(DECIMAL)) {
      if (check({ point: node.from + index + whole.length, whole, fraction })) return;
    }
  }
  const inPrelude = (node: ValueNode, { name }: AtRule) => name !== 'import' && visit(node);
  return { valueNumber: visit, valueWord: visit, preludeNumber: inPrelude, preludeWord: inPrelude };
}

const leadingZero = defineRule({
  name: 'number-leading-zero',
  summary: 'Require or forbid the zero before the point of a number below 1.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ always: 'Write 0.5.', never: 'Write .5.' }),
  examples: [
    { options: 'always', bad: 'a { opacity: .5 }', good: 'a { opacity: 0.5 }' },
    { options: 'never', bad: 'a { opacity: 0.5 }', good: 'a { opacity: .5 }' },
  ],
  create: ({ primary, report }) =>
    eachDecimal(({ point, whole, fraction }) => {
      if (primary === 'always' ? whole !== '' : !/^0+$/.test(whole)) return false;
      const number = part(point - whole.length, point + 1 + fraction.length);
      const fix = whole ? remove(part(number.from, point)) : insertBefore(number, '0');
      report(number, `Write ${whole}.${fraction} as ${whole ? '' : '0'}.${fraction}`, { fix });
      return true;
    }),
});

const noTrailingZeros = defineRule({
  name: 'number-no-trailing-zeros',
  summary: 'End no decimal fraction in a zero.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  examples: [{ bad: 'a { top: 1.50px; left: 2.0px }', good: 'a { top: 1.5px; left: 2px }' }],
  create: ({ report }) =>
    eachDecimal(({ point, whole, fraction }) => {
      if (!fraction.endsWith('0')) return false;
      const kept = fraction.replace(/(?<!0)0+$/, '');
      const wanted = kept ? `${whole}.${kept}` : whole || '0';
      const end = point + 1 + fraction.length;
      const fix = replace(part(point - whole.length, end), wanted);
      report(part(point + 1 + kept.length, end), `Write ${whole}.${fraction} as ${wanted}`, { fix });
      return true;
    }),
});

export default [leadingZero, noTrailingZeros];
