import { remove } from '../../core/edit.js';
import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { interpolationsIn } from '../../css/sass/expression.js';
import { ampersandsIn } from '../../css/selector-flattening.js';
import { betweenCommas } from '../../syntax/comma-list.js';
import { blank, skipSpace } from '../../syntax/scan.js';
import { span } from '../../syntax/span.js';
import { closest, type AtRule } from '../../syntax/tree.js';
import { keywordOf } from '../marks.js';

const MAY_BE_IMPORTED = 'If this file is imported inside a rule, the @at-root keeps its styles out of that rule.';

/** Sass puts no parent before a selector that has an `&`, unless that is in interpolation. */
function namesParentEverywhere({ prelude: { uncommented } }: AtRule): boolean {
  const text = blank(uncommented, interpolationsIn(uncommented));
  return betweenCommas(text).every(({ from, to }) => ampersandsIn(text.slice(from, to)).length > 0);
}

export default defineRule({
  name: 'scss/at-root-no-redundant',
  summary: 'Leave out an @at-root that changes nothing.',
  why: 'At the top level, in `@keyframes`, or before selectors that all have an `&`, Sass gives the same CSS without `@at-root`. It only makes readers expect that the rule leaves its parent.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe at the top level, since the file may be imported inside a rule. There is no fix for an `@at-root` without a selector, or inside a step of an animation.',
  primary: enabled,
  examples: [
    { syntax: 'postcss-scss', bad: '.a { @at-root .b & { top: 0 } }', good: '.a { .b & { top: 0 } @at-root .c {} }' },
  ],
  only: { atRule: ['at-root'] },
  create: ({ report, tolerate, sheet }) => ({
    atRule(atRule) {
      const { parent, prelude, head, start } = atRule;
      const isAtTop = parent.type === 'root';
      const inKeyframes = !!closest(atRule, (outer) => outer.type === 'at-rule' && outer.name === 'keyframes');
      if (!isAtTop && !inKeyframes && !namesParentEverywhere(atRule)) return;
      const keyword = keywordOf(atRule);
      // `(without: …)` can leave `@keyframes`.
      const hasQuery = prelude.bare[0] === '(';
      if (hasQuery && !isAtTop) return tolerate(keyword);
      const becomesRule = prelude.bare !== '' && !hasQuery && !(inKeyframes && parent.type === 'rule');
      report(keyword, 'Remove this @at-root: it changes nothing here', {
        fix: becomesRule ? remove(span(start, skipSpace(sheet.text, head.end))) : undefined,
        unsafe: isAtTop ? MAY_BE_IMPORTED : undefined,
      });
    },
  }),
});
