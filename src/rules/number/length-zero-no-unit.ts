import { replace } from '../../core/edit.js';
import { enabled, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty, isPlainAtRule, isPlainDeclaration } from '../../css/dialect.js';
import { isMathFunction } from '../../css/functions.js';
import { LENGTH_UNITS } from '../../css/units.js';
import { part } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import { enclosingFunction, isInsideFunction, type ValueNumber } from '../../syntax/value.js';

const isZeroLength = ({ name, digits }: ValueNumber): boolean =>
  name !== '' && Number(digits) === 0 && LENGTH_UNITS.has(name);

/** Where a plain 0 is a factor, not a length. */
const needsUnit = (zero: ValueNumber, { name }: Declaration): boolean =>
  name === 'line-height' || name === 'flex' || (name === 'font' && zero.prev?.text === '/');

export default defineRule({
  name: 'length-zero-no-unit',
  summary: 'Write a length of zero without a unit.',
  reads: 'node',
  fixable: true,
  primary: enabled,
  secondary: {
    ignore: flags({ 'custom-properties': 'The values of custom properties, which calc() may need as lengths.' }),
    ignoreFunctions: names('Functions in which zero may have a unit, as it may in math functions.'),
    ignorePreludeOfAtRules: names('At-rules in whose preludes zero may have a unit.'),
  },
  examples: [{ bad: 'a { margin: 0px }', good: 'a { margin: 0 }' }],
  create({ options, report, tolerate, follows }) {
    function check(zero: ValueNumber): void {
      if (enclosingFunction(zero, isMathFunction) || isInsideFunction(zero, options.ignoreFunctions)) return;
      const wanted = zero.digits.replace(/^\./, '');
      const unit = part(zero.to - zero.unit.length, zero.to);
      report(unit, `Write ${zero.text} as ${wanted}`, { fix: replace(zero, wanted) });
    }
    return {
      valueNumber(number, declaration) {
        if (!isZeroLength(number) || needsUnit(number, declaration)) return;
        if (!isPlainDeclaration(declaration)) {
          if (follows('valid-values-reported')) tolerate(number);
          return;
        }
        if (!isCustomProperty(declaration.name) || !options.ignore.has('custom-properties')) check(number);
      },
      preludeNumber(number, atRule) {
        if (!isZeroLength(number) || !isPlainAtRule(atRule)) return;
        if (!options.ignorePreludeOfAtRules(atRule.head.text)) check(number);
      },
    };
  },
});
