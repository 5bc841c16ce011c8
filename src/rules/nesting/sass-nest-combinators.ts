import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframe } from '../../css/keyframes.js';
import { holdsNestedProperties, itemsOf, maskInterpolation } from '../../css/selector-flattening.js';
import { betweenCommas } from '../../syntax/comma-list.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import type { ComplexSelector, SelectorNode } from '../../syntax/selector.js';
import { part } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';

const STARTS_NESTED_SELECTOR = new Set<SelectorNode['type']>(['combinator', 'class', 'id', 'attribute', 'pseudo']);

/** The nodes before which the selector could be split. What comes before an `&` cannot move into a parent. */
function splitPoints({ children }: ComplexSelector): SelectorNode[] {
  return children
    .slice(children.findLastIndex(({ type }) => type === 'nesting') + 2 || 1)
    .filter(({ type, prev }) => STARTS_NESTED_SELECTOR.has(type) && prev?.type !== 'combinator');
}

export default defineRule({
  name: 'scss/selector-nest-combinators',
  summary: 'Always or never nest the parts of a selector.',
  why: 'With every part nested, all the styles of an element stand in one block. With none, every selector can be found by a search. A mix gives neither.',
  reads: 'node',
  primary: oneOf({
    always: 'Nest each combinator, class, ID, attribute and pseudo-class that follows another selector.',
    never: 'Nest no style rule directly in another.',
  }),
  examples: [
    { options: 'always', syntax: 'postcss-scss', bad: '.menu > li {}', good: '.menu { > li {} }' },
    { options: 'never', syntax: 'postcss-scss', bad: '.menu { > li {} }', good: '.menu > li {}' },
  ],
  create({ primary, report }) {
    function requireNesting({ selector }: StyleRule): void {
      const text = selector.uncommented;
      // In a mixin, a step such as `12.5%` would parse as a type and a class.
      if (/^[\d.]+%/.test(text)) return;
      for (const { type, from, to } of parseSelector(maskInterpolation(text)).list.flatMap(splitPoints)) {
        const at = type === 'combinator' ? part(skipSpaceBack(text, from), skipSpace(text, to)) : part(from, to);
        report(at, 'Move the selector from here on into a nested rule');
      }
    }

    function forbidNesting(rule: StyleRule): void {
      if (rule.parent.type !== 'rule') return;
      const untrimmed = betweenCommas(rule.selector.uncommented);
      itemsOf(rule).forEach((item, index) => {
        if (item.text)
          report(item, "Join this selector to its parent's, in a rule of its own", { stylelintAt: untrimmed[index] });
      });
    }

    const check = primary === 'always' ? requireNesting : forbidNesting;
    return {
      styleRule(rule) {
        if (!isKeyframe(rule) && !holdsNestedProperties(rule)) check(rule);
      },
    };
  },
});
