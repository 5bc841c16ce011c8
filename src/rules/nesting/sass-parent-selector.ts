// How Sass's `&` is used. These rules read selectors with interpolation too.
import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { ampersandsIn, itemsOf, maskInterpolation, parentRule } from '../../css/selector-flattening.js';
import { outerSpan } from '../../syntax/gaps.js';
import { parseSelector } from '../../syntax/parse-selector.js';
import { part } from '../../syntax/span.js';
import { closest, type Container, type StyleRule } from '../../syntax/tree.js';

const syntax = 'postcss-scss';

const isAtRule = (container: Container | undefined, name: string): boolean =>
  container?.type === 'at-rule' && container.name === name;

/** An `&` with a combinator after it, and the next word. */
const LEADING_AMPERSAND = /^&(?:\s*[>+~]|\s)\s*([^\s(]*)/;

const isInArguments = (selector: string): boolean =>
  parseSelector(maskInterpolation(selector)).all.every(
    (node) => node.type !== 'nesting' || !node.from || node.parent.parent,
  );

function endsInClass(rule: StyleRule | undefined): boolean {
  const selector = rule && parseSelector(maskInterpolation(rule.selector.uncommented)).list.at(-1);
  return selector?.children.at(-1)?.type === 'class';
}

export default [
  defineRule({
    name: 'scss/selector-no-redundant-nesting-selector',
    summary: 'Leave out an & that Sass implies.',
    why: 'Sass puts the parent before a nested selector anyway. If `&` is written only where it changes something, readers can trust that it does.',
    reads: 'node',
    primary: enabled,
    secondary: { ignoreKeywords: names('Words before which the & may stay, such as the "when" of Less.') },
    examples: [
      { syntax, bad: 'ul { & > li {} }', good: 'ul { > li {} &.open {} }' },
      {
        options: [true, { ignoreKeywords: ['when'] }],
        syntax: 'postcss-less',
        bad: 'a { & b {} }',
        good: 'a { & when (@dark) {} }',
      },
    ],
    create: ({ options, report, tolerate }) => ({
      styleRule(rule) {
        if (!rule.selector.text.includes('&')) return;
        for (const { text, from } of itemsOf(rule)) {
          const nextWord = LEADING_AMPERSAND.exec(text)?.[1];
          if (nextWord === undefined || options.ignoreKeywords(nextWord)) continue;
          const at = part(from, from + 1);
          // Sass implies no parent inside `@at-root`, or before a selector that has another `&`.
          if (ampersandsIn(text).length > 1) {
            if (isInArguments(text)) tolerate(at);
          } else if (isAtRule(rule.parent, 'at-root')) tolerate(at);
          else report(at, 'Remove this "&": Sass implies it', { stylelintAt: rule.selector });
        }
      },
    }),
  }),
  defineRule({
    name: 'scss/selector-no-union-class-name',
    summary: 'Do not build a class name from & and a suffix.',
    why: 'A class that is put together from `.card` and `&-title` appears nowhere in the source, so a search for `card-title` finds the markup but not its styles.',
    reads: 'node',
    primary: enabled,
    examples: [{ syntax, bad: '.card { &-title {} }', good: '.card { &.open {} } .card-title {}' }],
    create: ({ report, tolerate }) => ({
      styleRule(rule) {
        const { selector } = rule;
        if (!selector.text.includes('&') || !endsInClass(parentRule(rule))) return;
        for (const { type, from, next } of parseSelector(maskInterpolation(selector.uncommented)).all) {
          if (type !== 'nesting' || next?.type !== 'type') continue;
          const at = part(from, next.to);
          const written = selector.text.slice(at.from, at.to);
          if (written.startsWith('#{') && written.indexOf('}') === written.length - 1) tolerate(at);
          else report(at, `Write the class that "${written}" makes in full, so that a search finds it`);
        }
      },
    }),
  }),
  defineRule({
    name: 'scss/at-mixin-no-risky-nesting-selector',
    summary: 'In a rule inside a mixin, put & only at the start of a nested selector.',
    why: "There, `&` also holds the selector around the `@include`. So `.dark &` puts `.dark` before the caller's selector, not inside it, and the mixin means something else wherever it is nested.",
    reads: 'node',
    primary: enabled,
    examples: [
      { syntax, bad: '@mixin card { .title { .dark & {} } }', good: '@mixin card { .title {} .dark .title {} }' },
    ],
    create: ({ report, sheet }) => ({
      styleRule(rule) {
        if (rule.parent.type !== 'rule' || !rule.selector.text.includes('&')) return;
        if (!closest(rule, (outer) => isAtRule(outer, 'mixin'))) return;
        if (!itemsOf(rule).some(({ text }) => ampersandsIn(text).some(({ from }) => from > 0))) return;
        const message =
          'This "&" also holds the selector around each @include; write the selector out beside its parent';
        report(outerSpan(sheet.text, rule), message);
      },
    }),
  }),
];
