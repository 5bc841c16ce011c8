import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { isCustomProperty, isPlainSelector } from '../../css/dialect.js';
import {
  isPseudoClass,
  knownPseudoClasses,
  knownPseudoElements,
  pagePseudoClasses,
  scrollbarParts,
  scrollbarStates,
} from '../../css/pseudos.js';
import { isRecentName } from '../../css/recent.js';
import { prefixOf } from '../../css/vendor.js';
import type { Fragment } from '../../syntax/fragment.js';
import type { Pseudo, SelectorNode } from '../../syntax/selector.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { closest, type StyleRule } from '../../syntax/tree.js';
import { stylelintPlace } from './places.js';

const isScrollbar = (node: SelectorNode) =>
  node.type === 'pseudo' && node.colons === 2 && scrollbarParts.has(node.name);

/** Whether the pseudo-class follows a part of a scrollbar, or an `&` that may stand for one. */
function describesScrollbar(pseudo: Pseudo, rule: StyleRule): boolean {
  let inCompound = true;
  for (let node = pseudo.prev; node; node = node.prev) {
    if (node.type === 'pseudo' && node.colons === 2) return isScrollbar(node);
    if (node.type === 'combinator') inCompound = false;
    if (node.type === 'nesting' && inCompound)
      return !!closest(rule, (outer) => outer.type === 'rule' && outer.selector.parsed.all.some(isScrollbar));
  }
  return false;
}

const hint = (name: string, known: ReadonlySet<string>) =>
  knownPseudoElements.has(name) ? `; did you mean "::${name}"?` : didYouMean(name, known, ':');

export default defineRule({
  name: 'selector-pseudo-class-no-unknown',
  summary: 'Use only known pseudo-classes.',
  why: 'A browser drops the whole rule for one unknown pseudo-class, with all the other selectors in its list.',
  reads: 'node',
  messageArgs: ['the pseudo-class'],
  primary: enabled,
  secondary: { ignorePseudoClasses: names('Pseudo-classes to allow, without the colon.') },
  examples: [
    { bad: 'a:hovr {}', good: 'a:hover, a:-moz-focusring {}' },
    { options: [true, { ignorePseudoClasses: ['global'] }], bad: ':local(.a) {}', good: ':global(.a) {}' },
  ],
  only: { atRule: ['page'], pseudo: (name) => !knownPseudoClasses.has(name) || isRecentName(`:${name}`, true) },
  create({ options, report, follows, tolerate }) {
    function check(pseudo: Pseudo, known: ReadonlySet<string>, fragment: Fragment): void {
      const { name, head } = pseudo;
      if (known.has(name) || !isPseudoClass(pseudo) || isCustomProperty(name)) return;
      if (options.ignorePseudoClasses(head.text.slice(1))) return;
      report(head, () => `Unknown pseudo-class "${head.text}"${hint(name, known)}`, {
        args: [head.text],
        stylelintAt: stylelintPlace(fragment, head, follows),
      });
    }

    return {
      pseudo(pseudo, rule) {
        if (isRecentName(`:${pseudo.name}`, follows('recent-names-unknown'))) tolerate(pseudo.head);
        if (prefixOf(pseudo.name) || (scrollbarStates.has(pseudo.name) && describesScrollbar(pseudo, rule))) return;
        check(pseudo, knownPseudoClasses, rule.selector);
      },
      atRule({ prelude }) {
        if (!isPlainSelector(prelude.bare)) return;
        for (const node of parseSelector(prelude.uncommented).all) {
          if (node.type === 'pseudo') check(node, pagePseudoClasses, prelude);
        }
      },
    };
  },
});
