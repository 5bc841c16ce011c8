import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { setsProperty } from '../../css/at-rules.js';
import { mayBeComputed } from '../../css/computed-values.js';
import { isExportOrImport } from '../../css/css-modules.js';
import { isCustomProperty, isPlainProperty, isPlainValue } from '../../css/dialect.js';
import type { Grammar } from '../../css/grammar/grammar.js';
import { calculationsIn, mixedSumIn, resultsOf } from '../../css/grammar/math.js';
import { mismatchIn, valueChecker } from '../../css/grammar/mismatch.js';
import { hasSubstitution } from '../../css/grammar/substitution.js';
import { usesVariables } from '../../css/grammar/variables.js';
import { malformedAt } from '../../css/grammar/well-formed.js';
import { fullNameOf } from '../../css/nested-properties.js';
import { needsAdditions } from '../../css/recent.js';
import { part, type Part } from '../../syntax/span.js';
import { grammarOf, isIgnored, optionExamples, reportMismatch, sharedOptions } from './unknown-values.js';

/** A value that is wrong for any property comes first. A calculation is marked without its name and parentheses. */
function findError(grammar: Grammar, property: string, text: string): Part | undefined {
  if (malformedAt(text) !== undefined) return part(0, text.length);
  const sum = mixedSumIn(text);
  if (sum || valueChecker(grammar)(property, text)) return sum;
  const calculations = calculationsIn(text);
  if (resultsOf(calculations).length < calculations.length) return undefined;
  const at = mismatchIn(grammar, { property }, text);
  const calculation = calculations.find(({ from }) => from === at?.from);
  return calculation ? part(calculation.head.to + 1, calculation.to - 1) : at;
}

export default defineRule({
  name: 'scss/declaration-property-value-no-unknown',
  summary: 'Give each property a value that it takes, unless Sass computes the value.',
  why: 'Sass passes a mistyped value on, and the browser drops the declaration without a warning. Use this rule in place of `declaration-property-value-no-unknown`.',
  reads: 'node',
  messageArgs: ['the property', 'the unknown value'],
  primary: enabled,
  secondary: sharedOptions,
  examples: [
    { syntax: 'postcss-scss', bad: 'a { width: 10 }', good: 'a { width: 10 * $unit }' },
    { syntax: 'postcss-scss', bad: 'a { font: { weight: blod } }', good: 'a { font: { weight: bold } }' },
    ...optionExamples,
  ],
  create(context) {
    const grammar = grammarOf(context);
    return {
      declaration(declaration) {
        const { value } = declaration;
        const text = value.uncommented;
        const name = fullNameOf(declaration);
        if (isCustomProperty(name) || !isPlainProperty(name) || !isPlainProperty(declaration.name)) return;
        if (!setsProperty(declaration) || !isPlainValue(value.bare) || usesVariables(text)) return;
        if (mayBeComputed(text, 'sass') || isExportOrImport(declaration) || hasSubstitution(grammar, text))
          return context.tolerate(value);
        const at = findError(grammar, name, text);
        if (!at && needsAdditions(name, text)) context.tolerate(value);
        if (at && !isIgnored(context, declaration)) reportMismatch(context.report, declaration, name, { at });
      },
    };
  },
});
