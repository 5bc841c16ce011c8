import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframe } from '../../css/keyframes.js';
import { whyUnmatchable } from '../../css/matchability.js';
import { eachResolved } from '../../css/nesting.js';
import { quoted, resolvedText } from './wording.js';

export default defineRule({
  name: 'selector-no-unmatchable',
  summary: 'Do not write selectors that can never match.',
  why: 'Such a selector is valid, so no browser complains, but its styles never apply. Either it was meant for another element or it is dead code.',
  reads: 'node',
  messageArgs: ['the selector', 'the selector with nesting resolved, if it is nested', 'why it cannot match'],
  primary: enabled,
  examples: [
    { bad: 'label:checked {}', good: 'input:checked + label {}' },
    { bad: 'a::before { &:hover {} }', good: 'a:hover::before {}' },
  ],
  create: ({ report }) => ({
    selector(rule) {
      const { text } = rule.selector;
      // Every cause involves a pseudo-class or pseudo-element, of this rule or of one around it.
      if ((rule.parent.type === 'root' && !text.includes(':')) || isKeyframe(rule)) return;
      eachResolved(rule, (resolved, written) => {
        const reason = whyUnmatchable(resolved);
        if (!reason) return;
        const args = [written.text, resolvedText(written, resolved), reason];
        report(written, `${quoted(written.text)} cannot match: ${reason}`, { args });
      });
    },
  }),
});
