import { remove, replace, type Fix } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { hasInterpolation } from '../../css/dialect.js';
import { isKeyframe } from '../../css/keyframes.js';
import { interpolationsIn } from '../../css/sass/expression.js';
import { ampersandsIn, holdsNestedProperties, itemsOf, joinSelectors } from '../../css/selector-flattening.js';
import { closingGap, outerSpan } from '../../syntax/gaps.js';
import { span } from '../../syntax/span.js';
import type { StyleRule } from '../../syntax/tree.js';

const MAY_BE_LIST = 'If the interpolation holds a list of selectors, only one of them would be joined.';

const hasOneSelector = (rule: StyleRule): boolean => !holdsNestedProperties(rule) && itemsOf(rule).length === 1;

/** Whether the two selectors can be written as one that selects the same. */
function canJoin(parent: StyleRule, { selector }: StyleRule): boolean {
  if (isKeyframe(parent) || interpolationsIn(selector.text).some(({ text }) => text.includes('&'))) return false;
  // An `&` also holds the selectors around the parent, which a joined selector would get only at its start.
  const isOnlyAtStart = ampersandsIn(selector.text).every(({ from }) => from === 0);
  return isOnlyAtStart || parent.parent.type === 'root' || ampersandsIn(parent.selector.text).length > 0;
}

function merge(text: string, parent: StyleRule, rule: StyleRule): Fix | undefined {
  const opening = span(parent.start, rule.block.start + 1);
  if (!rule.block.braced || /\/[/*]/.test(text.slice(opening.start, opening.end)) || !canJoin(parent, rule))
    return undefined;
  const joined = joinSelectors(parent.selector.text, rule.selector.text);
  const last = rule.children.at(-1);
  // A line comment needs the line break after it.
  const closing =
    last?.type === 'comment' && last.inline
      ? span(rule.end, parent.end)
      : span(closingGap(text, rule).start, outerSpan(text, rule).end);
  return [replace(opening, joined + text.slice(parent.selector.end, parent.block.start + 1)), remove(closing)];
}

export default defineRule({
  name: 'scss/block-no-redundant-nesting',
  summary: 'Merge a rule with its parent, if the parent holds nothing else.',
  why: 'A rule that only wraps one other rule groups nothing. It costs a level of indentation, and splits a selector that could be read, and searched for, in one piece.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe if either selector has interpolation, which may be a list. There is no fix if it would lose a comment, or change what an `&` stands for.',
  primary: enabled,
  examples: [{ syntax: 'postcss-scss', bad: '.menu { .item { top: 0 } }', good: '.menu .item { top: 0 }' }],
  create: ({ report, sheet: { text } }) => ({
    styleRule(rule) {
      const { parent } = rule;
      if (parent.type !== 'rule' || parent.children.length > 1) return;
      if (!hasOneSelector(parent) || !hasOneSelector(rule)) return;
      report(outerSpan(text, rule), 'Merge this rule with its parent, which holds nothing else', {
        fix: merge(text, parent, rule),
        unsafe: hasInterpolation(parent.selector.text + rule.selector.text) ? MAY_BE_LIST : undefined,
      });
    },
  }),
});
