import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { knownPseudoClasses, knownPseudoElements } from '../../css/pseudos.js';
import { isRecentName } from '../../css/recent.js';
import { prefixOf } from '../../css/vendor.js';
import { stylelintPlace } from './places.js';

const hint = (name: string) =>
  knownPseudoClasses.has(name) ? `; did you mean ":${name}"?` : didYouMean(name, knownPseudoElements, '::');

export default defineRule({
  name: 'selector-pseudo-element-no-unknown',
  summary: 'Use only known pseudo-elements.',
  why: 'A browser drops the whole rule for one unknown pseudo-element, with all the other selectors in its list.',
  reads: 'node',
  messageArgs: ['the pseudo-element'],
  primary: enabled,
  secondary: { ignorePseudoElements: names('Pseudo-elements to allow, without the colons.') },
  examples: [
    { bad: 'a::befor {}', good: 'a::before, a::-moz-focus-inner {}' },
    { options: [true, { ignorePseudoElements: ['v-deep'] }], bad: '::ng-deep {}', good: '::v-deep {}' },
  ],
  only: { pseudo: (name) => !knownPseudoElements.has(name) || isRecentName(`::${name}`, true) },
  create: ({ options, report, follows, tolerate }) => ({
    pseudo({ colons, head }, rule) {
      if (colons < 2) return;
      const written = head.text.slice(2);
      const name = written.toLowerCase();
      if (isRecentName(`::${name}`, follows('recent-names-unknown'))) tolerate(head);
      if (knownPseudoElements.has(name) || prefixOf(name) || options.ignorePseudoElements(written)) return;
      report(head, () => `Unknown pseudo-element "${head.text}"${hint(name)}`, {
        args: [head.text],
        stylelintAt: stylelintPlace(rule.selector, head, follows),
      });
    },
  }),
});
