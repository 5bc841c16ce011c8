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
  create({ primary, report, tolerate }) {
    function requireNesting({ selector }: StyleRule): void {
      const text = selector.uncommented;
      // The plugin takes the dot of a namespace, as in `#{theme.$a}`, for the start of a class.
      if (text.includes('.$')) tolerate(selector);
      // In a mixin, a step such as `12.5%` would parse as a type and a class.
      if (/^[\d.]+%/.test(text)) return;
      for (const { type, from, to, parent } of parseSelector(maskInterpolation(text)).list.flatMap(splitPoints)) {
        const at = type === 'combinator' ? part(skipSpaceBack(text, from), skipSpace(text, to)) : part(from, to);
        // As in the plugin, a compound selector on its own may end in an interpolated name.
        const isComputedName = (type === 'class' || type === 'id') && text.slice(from, to).includes('#{');
        if (isComputedName && !parent.children.some((node) => node.type === 'combinator')) continue;
        // Stylelint looks for the first place that has the same text.
        const first = text.indexOf(text.slice(from, to).trim() || ' ');
        report(at, 'Move the selector from here on into a nested rule', {
          stylelintAt: first < 0 ? selector : part(first, first + 1),
        });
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
