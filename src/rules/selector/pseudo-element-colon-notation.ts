import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { legacyPseudoElements } from '../../css/pseudos.js';
import { part } from '../../syntax/span.js';
import { extendedReason } from '../less-extend.js';

const WAS_INVALID = 'With so many colons the selector is invalid, so browsers ignore the rule. The fix makes it apply.';

export default defineRule({
  name: 'selector-pseudo-element-colon-notation',
  summary: 'Write ::before, ::after, ::first-line and ::first-letter with the same number of colons.',
  why: 'Browsers accept both spellings of these four. Two colons tell them from pseudo-classes, and with one spelling a search finds every use.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe in Less if an `:extend()` in the same file names that pseudo-element, since Less compares spellings.',
  messageArgs: ['the configured notation'],
  primary: oneOf({ single: 'One colon, as in CSS 2.', double: 'Two colons, like all other pseudo-elements.' }),
  examples: [
    { options: 'single', bad: 'a::before {}', good: 'a:before, a::marker {}' },
    { options: 'double', bad: 'a:before {}', good: 'a::before {}' },
  ],
  only: { pseudo: legacyPseudoElements },
  create: ({ primary, report }) => ({
    pseudo({ name, colons, from, head }, rule) {
      if ((colons === 1) === (primary === 'single')) return;
      const wanted = primary === 'single' ? ':' : '::';
      const written = part(from, from + colons);
      report(written, `Write ${head.text} as ${wanted}${head.text.slice(colons)}`, {
        args: [primary],
        fix: replace(written, wanted),
        unsafe: colons > 2 ? WAS_INVALID : extendedReason(rule, `:${name}`),
      });
    },
  }),
});
