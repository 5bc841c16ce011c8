import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { knownPseudoClasses, knownPseudoElements } from '../../css/pseudos.js';
import { prefixOf } from '../../css/vendor.js';

const hint = (name: string) =>
  knownPseudoClasses.has(name) ? `; did you mean ":${name}"?` : didYouMean(name, knownPseudoElements, '::');

export default defineRule({
  name: 'selector-pseudo-element-no-unknown',
  summary: 'Use only known pseudo-elements.',
  reads: 'node',
  primary: enabled,
  secondary: { ignorePseudoElements: names('Pseudo-elements to allow, without the colons.') },
  examples: [
    { bad: 'a::befor {}', good: 'a::before, a::-moz-focus-inner {}' },
    { options: [true, { ignorePseudoElements: ['v-deep'] }], bad: '::ng-deep {}', good: '::v-deep {}' },
  ],
  create: ({ options, report }) => ({
    pseudo({ colons, head }) {
      if (colons < 2) return;
      const written = head.text.slice(2);
      const name = written.toLowerCase();
      if (knownPseudoElements.has(name) || prefixOf(name) || options.ignorePseudoElements(written)) return;
      report(head, () => `Unknown pseudo-element "${head.text}"${hint(name)}`, { args: [head.text] });
    },
  }),
});
