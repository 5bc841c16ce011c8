import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { perSelector } from '../../css/nesting.js';
import { grammarError, isOrdinary, misuses } from '../../css/selector-validity.js';
import type { ParsedSelector } from '../../syntax/selector.js';
import { part, type Part } from '../../syntax/span.js';

const judge = perSelector((parsed: ParsedSelector) => ({
  ordinary: isOrdinary(parsed),
  faults: parsed.list.flatMap((selector) => misuses(selector).map((reason) => ({ selector, reason }))),
}));

export default defineRule({
  name: 'selector-no-invalid',
  summary: 'Write valid selectors, since browsers drop a rule that has an invalid one.',
  reads: 'node',
  primary: enabled,
  examples: [
    { bad: 'li:nth-child(2n+) {}', good: 'li:nth-child(2n+1) {}' },
    { bad: 'a::after b {}', good: 'a b::after {}' },
  ],
  create({ report }) {
    const reject = (at: Part, text: string, reason: string) =>
      report(at, `Invalid selector: ${reason}`, { args: [text, reason] });
    return {
      styleRule(rule) {
        const { selector } = rule;
        if (!selector.text || isKeyframe(rule) || !isPlainRule(rule)) return;
        const { ordinary, faults } = judge(selector.parsed);
        const error = ordinary ? undefined : grammarError(selector.uncommented);
        if (error) reject(part(error.offset, error.offset + 1), selector.text, error.reason);
        else for (const fault of faults) reject(fault.selector, fault.selector.text, fault.reason);
      },
    };
  },
});
