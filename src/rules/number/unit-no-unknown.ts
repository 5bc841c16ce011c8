import { enabled, names } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { isCustomProperty, isPlainDeclaration, isPlainValue } from '../../css/dialect.js';
import { isOwnArgument } from '../../css/own-functions.js';
import { isUnicodeRange, KNOWN_UNITS, quantitiesIn } from '../../css/units.js';
import { unprefixed } from '../../css/vendor.js';
import type { ValueFragment } from '../../syntax/fragment.js';
import { enclosingFunction, isInsideFunction, type ValueFunction, type ValueNode } from '../../syntax/value.js';

/** A media feature's name comes first, or after a value and an operator. */
const asksForResolution = ({ children }: ValueFunction): boolean =>
  children.slice(0, 3).some(({ name }) => name.includes('resolution'));

/** Outside these, the resolution unit `x` is more likely a `px` that lost a letter. */
const takesResolution = (fn: ValueFunction): boolean =>
  fn.name === '' ? asksForResolution(fn) : unprefixed(fn.name) === 'image-set';

/** `2xl` and `3d` do. `1.5xl` and `2pxx` are mistyped numbers. */
const readsAsName = (word: string): boolean => /^\d+(?!p.?x|xp|r?em|rme)[a-z]/i.test(word);

/** Most values have no unit but the commonest, and need no closer look. */
const MAY_HAVE_RARE_UNIT = /\d(?!\d|(?:px|r?em|m?s|deg|fr|v[wh])?(?![-\w\\\x80-\uffff]))/;

/** The names that design systems give their sizes. */
const SIZE_NAME = /^\dx+[sl]$/;

/** Whether the word is a name that starts with a digit, or a subtraction without spaces such as `2px-1px`. */
function isNotQuantity(node: ValueNode, isPreprocessed: boolean, isInCustomProperty: boolean): boolean {
  const { text } = node;
  if (SIZE_NAME.test(text) && (isInCustomProperty || isOwnArgument(node, isPreprocessed))) return true;
  return isPreprocessed && (/[a-z]-\.?\d/.test(text) || (readsAsName(text) && isOwnArgument(node, true)));
}

export default defineRule({
  name: 'unit-no-unknown',
  summary: 'Use only units that CSS has.',
  why: 'A browser drops a declaration with an unknown unit. A name such as `2xl` that is passed to a function of Sass or Less is not taken for a number.',
  reads: 'node',
  messageArgs: ['the unit'],
  primary: enabled,
  secondary: {
    ignoreUnits: names('Units that count as known.'),
    ignoreFunctions: names('Functions whose arguments are not checked.'),
  },
  examples: [
    { bad: 'a { width: 10pixels }', good: 'a { width: 10px }' },
    { options: [true, { ignoreUnits: ['rpx'] }], bad: 'a { width: 10upx }', good: 'a { width: 10rpx }' },
    { options: [true, { ignoreFunctions: ['theme'] }], bad: 'a { width: 2xl }', good: 'a { width: theme(2xl) }' },
  ],
  only: { atRule: ['media'] },
  create({ options, languageOptions, report, root, tolerate }) {
    const ownUnits = Object.values(languageOptions.syntax?.units ?? {}).flatMap((units) =>
      units.map((unit) => unit.toLowerCase()),
    );

    function check(value: ValueFragment, isResolution: boolean, isInCustomProperty: boolean): void {
      let isPlain: boolean | undefined;
      for (const { unit, node } of quantitiesIn(value.parsed)) {
        const name = unit.text.toLowerCase();
        if (name === '' || (name !== 'x' && KNOWN_UNITS.has(name)) || ownUnits.includes(name)) continue;
        if (name === 'x' && (isResolution || enclosingFunction(node, takesResolution))) continue;
        if (!(isPlain ??= isPlainValue(value.bare))) return;
        if (options.ignoreUnits(unit.text) || isInsideFunction(node, options.ignoreFunctions)) continue;
        if (isNotQuantity(node, root.language !== 'css', isInCustomProperty)) {
          tolerate(unit);
          continue;
        }
        const message = () => `Unknown unit "${unit.text}"${didYouMean(name, KNOWN_UNITS)}`;
        report(unit, name === 'x' ? 'The unit "x" is for resolutions; did you mean "px"?' : message, {
          args: [unit.text],
        });
      }
    }

    return {
      declaration(declaration) {
        if (!MAY_HAVE_RARE_UNIT.test(declaration.value.text)) return;
        if (!isPlainDeclaration(declaration) || isUnicodeRange(declaration)) return;
        check(declaration.value, declaration.name === 'image-resolution', isCustomProperty(declaration.name));
      },
      atRule: ({ prelude }) => check(prelude, false, false),
    };
  },
});
