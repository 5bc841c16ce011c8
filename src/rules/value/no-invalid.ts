import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isCustomProperty, isPlainDeclaration, isPlainProperty, isPlainValue } from '../../css/dialect.js';
import { mixedSumIn } from '../../css/grammar/math.js';
import { malformedAt } from '../../css/grammar/well-formed.js';
import { part } from '../../syntax/span.js';
import { parseValue } from '../../syntax/value.js';

/** These functions take tokens that no other may. */
const FREE_FORM = /^(?:if|attr|--.*)$/;

const isInFreeForm = (text: string, at: number): boolean =>
  parseValue(text).all.some(
    (node) => node.type === 'function' && node.head.to < at && at < node.to && FREE_FORM.test(node.name),
  );

export default defineRule({
  name: 'value-no-invalid',
  summary: 'Write values that parse, and sums whose terms are of one kind.',
  why: 'A browser drops a declaration whose value does not parse, or whose sum mixes a number with a length, without a warning.',
  reads: 'node',
  messageArgs: ['the value, or the sum in it', 'why it is invalid'],
  primary: enabled,
  examples: [
    { bad: 'a { top: 1px) }', good: 'a { top: 1px }' },
    { bad: 'a { top: calc(1px + 2) }', good: 'a { top: calc(1px + 2px) }' },
  ],
  create: ({ report }) => ({
    declaration(declaration) {
      const { name, value } = declaration;
      const text = value.uncommented;
      const sum = mixedSumIn(text);
      const at = isCustomProperty(name) ? undefined : malformedAt(text);
      if (!sum && at === undefined) return;
      if (!isPlainDeclaration(declaration) || !isPlainProperty(name) || !isPlainValue(value.text)) return;
      if (sum) {
        const reason = `a number and a dimension or percentage cannot be ${sum.operation}`;
        report(sum, `Give both terms of "${sum.text}" a unit, or neither: ${reason}`, { args: [sum.text, reason] });
      }
      if (at !== undefined && !isInFreeForm(text, at)) {
        const reason = at < text.length ? `"${text[at]}" cannot stand here` : 'it ends too soon';
        report(part(at, at + 1), `Invalid value for "${declaration.property.text}": ${reason}`, {
          args: [value.text, reason],
        });
      }
    },
  }),
});
