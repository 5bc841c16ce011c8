import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isPlainRule } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { perSelector } from '../../css/nesting.js';
import { grammarError, isOrdinary, mayBeMisused, misuses } from '../../css/selector-validity.js';
import type { ParsedSelector } from '../../syntax/selector.js';
import { part, type Part } from '../../syntax/span.js';

const misusesIn = perSelector(({ list }: ParsedSelector) =>
  list.flatMap((selector) => misuses(selector).map((reason) => ({ selector, reason }))),
);

export default defineRule({
  name: 'selector-no-invalid',
  summary: 'Write valid selectors, since browsers drop a rule that has an invalid one.',
  why: 'A browser silently drops a rule that has one invalid selector, with all the valid ones in the same list.',
  reads: 'node',
  messageArgs: ['the selector', 'why it is invalid'],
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
        const { parsed, uncommented } = selector;
        const error = parsed.error === undefined && isOrdinary(uncommented) ? undefined : grammarError(uncommented);
        if (error) return reject(part(error.offset, error.offset + 1), selector.text, error.reason);
        if (!mayBeMisused(uncommented)) return;
        for (const misuse of misusesIn(parsed)) reject(misuse.selector, misuse.selector.text, misuse.reason);
      },
    };
  },
});
