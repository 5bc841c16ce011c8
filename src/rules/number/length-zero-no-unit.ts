import { replace } from '../../core/edit.js';
import { enabled, flags, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty, isPlainAtRule, isPlainDeclaration } from '../../css/dialect.js';
import { isMathFunction } from '../../css/functions.js';
import { LENGTH_UNITS } from '../../css/units.js';
import { part } from '../../syntax/span.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import { enclosingFunction, isInsideFunction, type ValueNumber } from '../../syntax/value.js';
import { isInvalidWithoutUnit, riskWithoutUnit } from './zero-unit-safety.js';

const isZero = ({ digits }: ValueNumber): boolean => Number(digits) === 0;

/** Where a plain 0 is a factor, not a length. */
const needsUnit = (zero: ValueNumber, { name }: Declaration): boolean =>
  name === 'line-height' || name === 'flex' || (name === 'font' && zero.prev?.text === '/');

export default defineRule({
  name: 'length-zero-no-unit',
  summary: 'Write a length of zero without a unit.',
  why: 'Zero is the same length in every unit, so the unit only adds noise.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe where the zero may reach `calc()` or be compared: alone in a custom property, in a style query, and in the maps, arguments and arithmetic of Sass and Less. Also unsafe in a prefixed `flex`. There is no fix inside `-webkit-calc()` or `progress()`.',
  primary: enabled,
  secondary: {
    ignore: flags({ 'custom-properties': 'The values of custom properties, which calc() may need as lengths.' }),
    ignoreFunctions: names('Functions in which zero may have a unit, as it may in math functions.'),
    ignorePreludeOfAtRules: names('At-rules in whose preludes zero may have a unit.'),
  },
  examples: [
    { bad: 'a { margin: 0px }', good: 'a { margin: 0 }' },
    { options: [true, { ignore: ['custom-properties'] }], bad: 'a { gap: 0px }', good: 'a { --gap: 0px }' },
    { options: [true, { ignoreFunctions: ['var'] }], bad: 'a { gap: 0px }', good: 'a { gap: var(--gap, 0px) }' },
    {
      options: [true, { ignorePreludeOfAtRules: ['container'] }],
      bad: '@media (width > 0px) {}',
      good: '@container (width > 0px) {}',
    },
  ],
  only: { valueNumber: LENGTH_UNITS, preludeNumber: LENGTH_UNITS },
  create({ options, report, tolerate, follows }) {
    function check(zero: ValueNumber, owner: Declaration | AtRule): void {
      if (enclosingFunction(zero, isMathFunction) || isInsideFunction(zero, options.ignoreFunctions)) return;
      const wanted = zero.digits.replace(/^\./, '');
      const unit = part(zero.to - zero.unit.length, zero.to);
      report(unit, `Write ${zero.text} as ${wanted}`, {
        fix: isInvalidWithoutUnit(zero) ? undefined : replace(zero, wanted),
        unsafe: riskWithoutUnit(zero, owner),
      });
    }
    return {
      valueNumber(number, declaration) {
        if (!isZero(number) || needsUnit(number, declaration)) return;
        if (!isPlainDeclaration(declaration)) {
          if (follows('valid-values-reported')) tolerate(number);
          return;
        }
        if (!isCustomProperty(declaration.name) || !options.ignore.has('custom-properties')) check(number, declaration);
      },
      preludeNumber(number, atRule) {
        if (!isZero(number) || !isPlainAtRule(atRule)) return;
        if (!options.ignorePreludeOfAtRules(atRule.head.text)) check(number, atRule);
      },
    };
  },
});
