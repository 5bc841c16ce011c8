// The two relics of rgb() and hsl(): commas between the channels, and a second name that ends in `a`.
import { insertAfter, remove, replace, type Edit } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { LEGACY_COLOR_FUNCTIONS } from '../../css/colors.js';
import { isScssVariable } from '../../css/dialect.js';
import { isVar } from '../../css/functions.js';
import { skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { part } from '../../syntax/span.js';
import { splitAtCommas, type ValueFunction, type ValueNode } from '../../syntax/value.js';

/**
 * Whether it is a call of Sass's own function, as in `rgba($color, 0.5)`, `rgba(#fff, 0.5)` or `rgba(#{ink()}, 0.5)`.
 * The first nested function settles the matter, so `rgba(var(--rgb), $alpha)` counts as CSS.
 */
function isSassCall({ children }: ValueFunction): boolean {
  for (const child of children) {
    if (child.type === 'function') return /^(?:$|[#$]\{|`)/.test(child.name) || isSassCall(child);
    if (child.type === 'word' && (child.text[0] === '#' || isScssVariable(child.text))) return true;
  }
  return false;
}

const isCssColor = (fn: ValueFunction): boolean => LEGACY_COLOR_FUNCTIONS.has(fn.name) && !isSassCall(fn);

/** Preprocessors give the notations different meanings, and a `//` comment needs its line break. */
const isRewritable = ({ text, unclosed }: ValueFunction): boolean => !unclosed && !/[$@]|\/\//.test(text);

const hasAlphaName = ({ name }: ValueFunction): boolean => name.length === 4;

const dropAlphaName = ({ head }: ValueFunction): Edit => remove(part(head.to - 1, head.to));

/** The edits that turn the first two commas into spaces, and the third into a slash. */
function modernize(fn: ValueFunction, commas: readonly ValueNode[], value: string): Edit[] | undefined {
  if (!isRewritable(fn) || splitAtCommas(fn.children).some(({ length }) => length !== 1)) return undefined;
  const edits = commas.map(({ from, to }, index) => {
    const gap = part(skipSpaceBack(value, from), skipSpace(value, to));
    const after = value.slice(to, gap.to) || ' ';
    return replace(gap, index < 2 ? after : `${value.slice(gap.from, from) || ' '}/${after}`);
  });
  return hasAlphaName(fn) ? [dropAlphaName(fn), ...edits] : edits;
}

const notation = defineRule({
  name: 'color-function-notation',
  summary: 'Separate the channels of rgb() and hsl() in one way.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ modern: 'With spaces, and a slash before the alpha channel.', legacy: 'With commas.' }),
  secondary: { ignore: flags({ 'with-var-inside': 'Colors that have var() as an argument.' }) },
  examples: [
    { options: 'modern', bad: 'a { color: rgba(0, 0, 0, 0.5) }', good: 'a { color: rgb(0 0 0 / 0.5) }' },
    { options: 'legacy', bad: 'a { color: hsl(0 0% 0%) }', good: 'a { color: hsl(0, 0%, 0%) }' },
  ],
  create: ({ primary, options, report, tolerate, follows }) => ({
    valueFunction(fn, { value }) {
      if (!isCssColor(fn) || (options.ignore.has('with-var-inside') && fn.children.some(isVar))) return;
      const separators = fn.children.filter(({ type }) => type === 'separator');
      const isLegacy = [2, 3].includes(separators.length) && separators.every(({ text }) => text === ',');
      if (primary === 'modern' && isLegacy) {
        const message = `Separate the channels of ${fn.name}() with spaces, not commas`;
        report(fn, message, { args: [primary], fix: modernize(fn, separators, value.text) });
      } else if (primary === 'legacy' && !isLegacy && fn.children.length - separators.length >= 3) {
        report(fn, `Separate the channels of ${fn.name}() with commas`, { args: [primary] });
      } else if (
        !isLegacy &&
        (primary === 'modern') === (separators[0]?.text === ',') &&
        follows('valid-values-reported')
      ) {
        tolerate(fn);
      }
    },
  }),
});

const alias = defineRule({
  name: 'color-function-alias-notation',
  summary: 'Call rgb() and hsl() by one of their two names.',
  reads: 'node',
  fixable: true,
  primary: oneOf({ 'with-alpha': 'As rgba() and hsla().', 'without-alpha': 'As rgb() and hsl().' }),
  examples: [
    { options: 'without-alpha', bad: 'a { color: rgba(0 0 0 / 50%) }', good: 'a { color: rgb(0 0 0 / 50%) }' },
    { options: 'with-alpha', bad: 'a { color: hsl(0 0% 0%) }', good: 'a { color: hsla(0 0% 0%) }' },
  ],
  create: ({ primary, report }) => ({
    valueFunction(fn) {
      const adds = primary === 'with-alpha';
      if (hasAlphaName(fn) === adds || !isCssColor(fn)) return;
      const { head } = fn;
      const wanted = adds ? `${head.text}a` : head.text.slice(0, -1);
      const fix = adds ? insertAfter(head, 'a') : dropAlphaName(fn);
      report(head, `Write ${head.text}() as ${wanted}()`, {
        args: [head.text, wanted],
        fix: isRewritable(fn) ? fix : undefined,
      });
    },
  }),
});

export default [notation, alias];
