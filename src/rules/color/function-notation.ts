// The two legacy features of rgb() and hsl(): commas between the channels, and a second name that ends in `a`.
import { insertAfter, remove, replace, type Edit } from '../../core/edit.js';
import { flags, oneOf } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { channelsOf, LEGACY_COLOR_FUNCTIONS } from '../../css/colors.js';
import { isScssVariable } from '../../css/dialect.js';
import { isVar } from '../../css/functions.js';
import { skipSpace, skipSpaceBack } from '../../syntax/scan.js';
import { part } from '../../syntax/span.js';
import type { Declaration, Language } from '../../syntax/tree.js';
import { splitAtCommas, type ValueFunction, type ValueNode } from '../../syntax/value.js';
import { holdsUnknown, isInExpression, isReadByCompiler, READ_BY_COMPILER } from '../compiled.js';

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

/** Preprocessors give the notations different meanings, and a `//` comment needs its line break. */
const isRewritable = ({ text, unclosed }: ValueFunction): boolean => !unclosed && !/[$@]|\/\//.test(text);

const hasAlphaName = ({ name }: ValueFunction): boolean => name.length === 4;

const dropAlphaName = ({ head }: ValueFunction): Edit => remove(part(head.to - 1, head.to));

/** The edits that turn the first two commas into spaces, and the third into a slash. */
function modernize(fn: ValueFunction, commas: readonly ValueNode[], value: string): Edit[] | undefined {
  if (!isRewritable(fn) || hidesCommas(fn, commas) || splitAtCommas(fn.children).some(({ length }) => length !== 1))
    return undefined;
  const edits = commas.map(({ from, to }, index) => {
    const gap = part(skipSpaceBack(value, from), skipSpace(value, to));
    const after = value.slice(to, gap.to) || ' ';
    return replace(gap, index < 2 ? after : `${value.slice(gap.from, from) || ' '}/${after}`);
  });
  return hasAlphaName(fn) ? [dropAlphaName(fn), ...edits] : edits;
}

/** The notation with commas does not mix numbers and percentages, as the one with spaces may. */
function isValidWithCommas({ name }: ValueFunction, channels: readonly ValueNode[]): boolean {
  const units = channels.slice(0, 3).map((channel) => (channel.type === 'number' ? channel.unit : undefined));
  if (channels.some((channel) => channel.name === 'none')) return false;
  return name[0] === 'h' ? !units.slice(1).includes('') : !(units.includes('') && units.includes('%'));
}

/** Why spaces in place of the commas are unsafe, if they are. */
function riskOfModernizing(fn: ValueFunction, declaration: Declaration, language: Language): string | undefined {
  const channels = channelsOf(fn);
  if (channels.length < 4 && holdsUnknown(fn.text))
    return 'A variable here may hold several channels, with commas between them.';
  if (!isValidWithCommas(fn, channels)) return 'Browsers ignore this color now, and would start to apply it.';
  if (language === 'css') return undefined;
  // Beside a function or in an expression, the slash is a division.
  const isCall = (channel: ValueNode) => channel.type === 'function' && !isVar(channel);
  const mayDivide = channels.slice(2).some(isCall) || (language === 'less' && isInExpression(declaration, fn));
  return mayDivide && channels.length > 3 ? 'Sass or Less may read the slash as a division.' : undefined;
}

/** `rgba(var(--rg), 0, 0.5)` has one argument too few, so its variable holds commas. */
const hidesCommas = (fn: ValueFunction, commas: readonly ValueNode[]): boolean =>
  hasAlphaName(fn) && commas.length < 3 && fn.children.some(isVar);

const notation = defineRule({
  name: 'color-function-notation',
  summary: 'Separate the channels of rgb() and hsl() in one way.',
  why: 'Newer color functions such as `oklch()` take only spaces, so the modern notation lets every color read the same way. The legacy one works in older browsers and preprocessors.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'Only `modern` has a fix. It is unsafe if a `var()` may hold several channels, if the color is invalid with commas, or if Sass or Less may read the new slash as a division. A color with a preprocessor variable gets no fix.',
  messageArgs: ['the expected notation'],
  primary: oneOf({ modern: 'With spaces, and a slash before the alpha channel.', legacy: 'With commas.' }),
  secondary: { ignore: flags({ 'with-var-inside': 'Colors that have var() as an argument.' }) },
  examples: [
    { options: 'modern', bad: 'a { color: rgba(0, 0, 0, 0.5) }', good: 'a { color: rgb(0 0 0 / 0.5) }' },
    { options: 'legacy', bad: 'a { color: hsl(0 0% 0%) }', good: 'a { color: hsl(0, 0%, 0%) }' },
    {
      options: ['modern', { ignore: ['with-var-inside'] }],
      bad: 'a { color: rgb(0, 0, 0) }',
      good: 'a { color: rgb(0, 0, var(--blue)) }',
    },
  ],
  only: { valueFunction: LEGACY_COLOR_FUNCTIONS },
  create: ({ primary, options, report, tolerate, follows, root }) => ({
    valueFunction(fn, declaration) {
      if (isSassCall(fn) || (options.ignore.has('with-var-inside') && fn.children.some(isVar))) return;
      const separators = fn.children.filter(({ type }) => type === 'separator');
      const isLegacy = [2, 3].includes(separators.length) && separators.every(({ text }) => text === ',');
      if (primary === 'modern' && isLegacy) {
        const message = `Separate the channels of ${fn.name}() with spaces, not commas`;
        report(fn, message, {
          args: [primary],
          fix: modernize(fn, separators, declaration.value.text),
          unsafe: riskOfModernizing(fn, declaration, root.language),
        });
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
  why: '`rgba()` and `hsla()` are only other names for `rgb()` and `hsl()`. With one name, adding or removing an alpha channel changes nothing else.',
  reads: 'node',
  fixable: true,
  fixSafety:
    'In Less, `rgb()` and `hsl()` drop a fourth argument, so such a color gets no fix, and adding the letter is unsafe where Less computes with the color. A color with a preprocessor variable gets no fix.',
  messageArgs: ['the name as written', 'the expected name'],
  primary: oneOf({ 'with-alpha': 'As rgba() and hsla().', 'without-alpha': 'As rgb() and hsl().' }),
  examples: [
    { options: 'without-alpha', bad: 'a { color: rgba(0 0 0 / 50%) }', good: 'a { color: rgb(0 0 0 / 50%) }' },
    { options: 'with-alpha', bad: 'a { color: hsl(0 0% 0%) }', good: 'a { color: hsla(0 0% 0%) }' },
  ],
  only: { valueFunction: LEGACY_COLOR_FUNCTIONS },
  create: ({ primary, report, root }) => ({
    valueFunction(fn, declaration) {
      const adds = primary === 'with-alpha';
      if (hasAlphaName(fn) === adds || isSassCall(fn)) return;
      const { head } = fn;
      const wanted = adds ? `${head.text}a` : head.text.slice(0, -1);
      const fix = adds ? insertAfter(head, 'a') : dropAlphaName(fn);
      const isLess = root.language === 'less';
      const hasFourArguments = splitAtCommas(fn.children).length > 3;
      report(head, `Write ${head.text}() as ${wanted}()`, {
        args: [head.text, wanted],
        // The rgb() of Less drops a fourth argument, and its rgba() gives no color without one.
        fix: isRewritable(fn) && !(isLess && hasFourArguments && !adds) ? fix : undefined,
        unsafe:
          isLess && adds && (hasFourArguments || isReadByCompiler(declaration, fn)) ? READ_BY_COMPILER : undefined,
      });
    },
  }),
});

export default [notation, alias];
