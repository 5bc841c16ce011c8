import { replace } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { legacyPseudoElements } from '../../css/pseudos.js';
import { part } from '../../syntax/span.js';

export default defineRule({
  name: 'selector-pseudo-element-colon-notation',
  summary: 'Write ::before, ::after, ::first-line and ::first-letter with the same number of colons.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ single: 'One colon, as in CSS 2.', double: 'Two colons, like all other pseudo-elements.' }),
  examples: [
    { options: 'single', bad: 'a::before {}', good: 'a:before, a::marker {}' },
    { options: 'double', bad: 'a:before {}', good: 'a::before {}' },
  ],
  create: ({ primary, report }) => ({
    pseudo({ name, colons, from, head }) {
      if (!legacyPseudoElements.has(name) || (colons === 1) === (primary === 'single')) return;
      const wanted = primary === 'single' ? ':' : '::';
      const written = part(from, from + colons);
      report(written, `Write ${head.text} as ${wanted}${head.text.slice(colons)}`, {
        args: [primary],
        fix: replace(written, wanted),
      });
    },
  }),
});
