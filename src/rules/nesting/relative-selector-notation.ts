import { insertBefore, remove, type Edit } from '../../core/edit.js';
import { oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isKeyframe } from '../../css/keyframes.js';
import { hasNesting } from '../../css/nesting.js';
import { betweenCommas, trimmed } from '../../syntax/comma-list.js';
import { skipSpace } from '../../syntax/scan.js';
import type { ComplexSelector } from '../../syntax/selector.js';
import { part } from '../../syntax/span.js';
import { closest, type StyleRule } from '../../syntax/tree.js';

function makeExplicit(selector: ComplexSelector): Edit | undefined {
  const [first] = selector.children;
  return first && (first.type === 'combinator' || !hasNesting(selector)) ? insertBefore(selector, '& ') : undefined;
}

function makeImplicit({ children: [first, ...rest] }: ComplexSelector, list: string): Edit | undefined {
  if (first?.type !== 'nesting' || rest[0]?.type !== 'combinator') return undefined;
  // Nothing is implied before `a &`, so `& a &` needs both.
  if (rest[0].name === ' ' && hasNesting({ children: rest })) return undefined;
  return remove(part(first.from, skipSpace(list, first.to)));
}

/** Directly inside SCSS's `@at-root`, an `&` changes what is selected. */
const isInAtRoot = (rule: StyleRule) =>
  closest(rule, (outer) => outer.type === 'rule' || (outer.type === 'at-rule' && outer.name === 'at-root'))?.type ===
  'at-rule';

const NOT_IMPLIED = 'Sass and Less imply no "&" before a selector that has another, so this changes what is selected.';

export default defineRule({
  name: 'relative-selector-nesting-notation',
  summary: 'Always write, or always leave out, the & that starts a nested selector.',
  why: '`& > a` and `> a` mean the same. Always writing `&` marks every nested selector as nested; never writing it keeps them short. A mix makes readers look for a difference that is not there.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Unsafe in Sass and Less if the selector has a second `&`, as in `& + &`. There is no fix inside `@at-root`.',
  messageArgs: ['the configured notation'],
  primary: oneOf({ explicit: 'As in `& > a`.', implicit: 'As in `> a`.' }),
  examples: [
    { options: 'explicit', bad: 'ul { > li {} }', good: 'ul { & > li {} }' },
    { options: 'implicit', bad: 'ul { & li {} }', good: 'ul { li {} }' },
  ],
  create({ primary, report, root }) {
    const [rewrite, message] =
      primary === 'explicit'
        ? [makeExplicit, 'Start this nested selector with "&"']
        : [makeImplicit, 'Leave out the "&" that starts this nested selector'];
    return {
      selector(rule) {
        if (!closest(rule, ({ type }) => type === 'rule') || isKeyframe(rule)) return;
        const { text, parsed, uncommented } = rule.selector;
        betweenCommas(uncommented).forEach((item, index) => {
          const selector = parsed.list[index];
          const edit = selector && rewrite(selector, text);
          if (!edit) return;
          // Stylelint's span, which disable comments rely on: it starts right after the comma.
          const at = part(item.from, item.from + trimmed(text, item).text.length);
          const hasAnother = hasNesting({ children: selector.children.slice(1) });
          report(at, message, {
            args: [primary],
            fix: isInAtRoot(rule) ? undefined : edit,
            unsafe: hasAnother && root.language !== 'css' ? NOT_IMPLIED : undefined,
          });
        });
      },
    };
  },
});
