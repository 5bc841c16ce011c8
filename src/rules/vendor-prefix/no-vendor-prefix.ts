// The rules that leave vendor prefixes to a build tool. Each member only finds its kind of prefixed name.
import { replace, type Target } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule, type NameFilters, type Rule, type RuleContext, type Visitor } from '../../core/rule.js';
import { CSS_WIDE_KEYWORDS } from '../../css/css-wide.js';
import { isPlainAtRule, isPlainDeclaration, isPlainProperty } from '../../css/dialect.js';
import {
  isPrefixedAtRule,
  isPrefixedProperty,
  isPrefixedPseudoClass,
  isPrefixedPseudoElement,
  isPrefixedValue,
  isRarePrefix,
  PREFIXED_MEDIA_FEATURES,
  renamedInStandard,
} from '../../css/prefixed.js';
import { unprefixed } from '../../css/vendor.js';
import { part, span } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import { splitAtCommas } from '../../syntax/value.js';
import { judgeAtRule, judgeProperty, judgeSelector, judgeValue, type Verdict } from './unprefixing.js';

/** `listed` is how the ignore option spells the name, where that differs from the text. */
type Found = (at: Target, text: string, judge: () => Verdict, listed?: string) => void;

interface Member {
  readonly name: string;
  readonly plural: string;
  /** The name of its ignore option, and an entry that allows `example.ignored`. */
  readonly ignore: readonly [option: string, sample: string];
  readonly example: { readonly bad: string; readonly good: string; readonly ignored: string };
  /** A member without it has no fix. */
  readonly fixSafety?: string;
  readonly only: NameFilters;
  readonly find: (found: Found, context: RuleContext) => Visitor;
}

const noVendorPrefix = ({ name, plural, ignore: [ignore, sample], example, fixSafety, only, find }: Member): Rule =>
  defineRule({
    name,
    summary: `Write ${plural} that have a standard form without a vendor prefix.`,
    why: `Prefixed ${plural} that are written by hand go out of date, and each works only in some browsers. A tool such as Autoprefixer adds the ones that your browsers need to the standard form.`,
    reads: 'node',
    fixable: fixSafety !== undefined,
    fixSafety,
    messageArgs: ['the prefixed name'],
    primary: enabled,
    secondary: { [ignore]: names(`The ${plural} to allow, with their prefix, such as "${sample}".`) },
    examples: [
      { bad: example.bad, good: example.good },
      { options: [true, { [ignore]: [sample] }], bad: example.bad, good: example.ignored },
    ],
    only,
    create(context) {
      const { options, report, follows } = context;
      const isAllowed = (listed: string) =>
        options[ignore]?.(listed) ||
        (options[ignore]?.(unprefixed(listed)) && follows('vendor-prefix-dropped-before-matching')) ||
        (isRarePrefix(listed.toLowerCase()) && follows('rare-vendor-prefixes-unknown'));
      return find((at, text, judge, listed = text) => {
        if (isAllowed(listed)) return;
        const args = [text];
        const standard = renamedInStandard(text);
        if (standard) return report(at, `Use the standard ${standard} instead of ${text}`, { args });
        const verdict = judge();
        if (verdict === 'invalid') return report(at, `Replace ${text} with standard CSS, or remove it`, { args });
        const fix = replace(at, text.replace(/-\w+-/, ''));
        report(at, `Write ${text} without its vendor prefix`, { args, fix, ...verdict });
      }, context);
    },
  });

const SAME_SIZE_EITHER_WAY = new Set(['auto', ...CSS_WIDE_KEYWORDS]);

/** Given one size, `-webkit-background-size` repeats it for the height, where the standard property takes `auto`. */
const meansMoreWithPrefix = ({ property, value }: Declaration): boolean =>
  property.text === '-webkit-background-size' &&
  splitAtCommas(value.parsed.nodes).some(
    (layer) => layer.length !== 2 && !SAME_SIZE_EITHER_WAY.has(layer.map(({ text }) => text).join(' ')),
  );

const hasPlainProperty = (declaration: Declaration): boolean =>
  isPlainDeclaration(declaration) && isPlainProperty(declaration.name);

const isOldFlexbox = (name: string): boolean => /^-(?:webkit|moz)-(?:inline-)?box$/.test(name);

export default [
  noVendorPrefix({
    name: 'at-rule-no-vendor-prefix',
    plural: 'at-rules',
    ignore: ['ignoreAtRules', '-webkit-keyframes'],
    example: { bad: '@-moz-keyframes spin {}', good: '@keyframes spin {}', ignored: '@-webkit-keyframes spin {}' },
    fixSafety:
      'Safe if the standard `@keyframes` of that name follows, and for `@-webkit-keyframes` unless it would override an earlier one. There is no fix for `@document` and `@viewport`, which have left the standard.',
    only: { atRule: isPrefixedAtRule },
    find: (found, { sheet }) => ({
      atRule(atRule) {
        const { start, head } = atRule;
        if (!isPlainAtRule(atRule)) return;
        found(span(start, head.end), `@${head.text}`, () => judgeAtRule(atRule, sheet.text), head.text);
      },
    }),
  }),
  noVendorPrefix({
    name: 'media-feature-name-no-vendor-prefix',
    plural: 'media features',
    ignore: ['ignoreMediaFeatureNames', '-webkit-min-device-pixel-ratio'],
    example: {
      bad: '@media (min--moz-device-pixel-ratio: 2) {}',
      good: '@media (min-resolution: 2dppx) {}',
      ignored: '@media (-webkit-min-device-pixel-ratio: 2) {}',
    },
    only: { atRule: ['media'] },
    find: (found) => ({
      atRule({ prelude }) {
        if (prelude.text.search(PREFIXED_MEDIA_FEATURES) < 0) return;
        for (const { 0: text, index } of prelude.uncommented.matchAll(PREFIXED_MEDIA_FEATURES)) {
          found(part(index, index + text.length), text, () => 'invalid');
        }
      },
    }),
  }),
  noVendorPrefix({
    name: 'property-no-vendor-prefix',
    plural: 'properties',
    ignore: ['ignoreProperties', '-webkit-user-select'],
    example: {
      bad: 'a { -webkit-transform: scale(2) }',
      good: 'a { transform: scale(2) }',
      ignored: 'a { -webkit-user-select: none }',
    },
    fixSafety:
      'Safe for a `-webkit-` alias that all browsers read, and where the block also has the standard property and that wins. Otherwise unsafe, as it is for a prefix that current browsers need, such as that of `-webkit-user-select`. There is no fix if the standard property rejects the value.',
    only: { declaration: isPrefixedProperty },
    find: (found, { follows, tolerate }) => ({
      declaration(declaration) {
        const { property } = declaration;
        if (!meansMoreWithPrefix(declaration)) found(property, property.text, () => judgeProperty(declaration));
        else if (follows('valid-values-reported')) tolerate(property);
      },
    }),
  }),
  noVendorPrefix({
    name: 'selector-no-vendor-prefix',
    plural: 'pseudo-classes and pseudo-elements',
    ignore: ['ignoreSelectors', '::-moz-selection'],
    example: { bad: 'input::-moz-placeholder {}', good: 'input::placeholder {}', ignored: '::-moz-selection {}' },
    fixSafety:
      'Unsafe unless the same rule follows with the standard selector, since other browsers ignore the whole rule now. There is no fix where the standard has another name, as for `::-webkit-input-placeholder`; the message gives that name.',
    only: { pseudo: (name) => isPrefixedPseudoClass(name) || isPrefixedPseudoElement(name) },
    find: (found, { sheet }) => ({
      pseudo({ name, colons, head }, rule) {
        if (colons === 1 ? !isPrefixedPseudoClass(name) : !isPrefixedPseudoElement(name)) return;
        found(head, head.text, () => judgeSelector(rule, sheet.text));
      },
    }),
  }),
  noVendorPrefix({
    name: 'value-no-vendor-prefix',
    plural: 'keywords and functions',
    ignore: ['ignoreValues', '-webkit-sticky'],
    example: {
      bad: 'a { display: -webkit-flex }',
      good: 'a { display: flex }',
      ignored: 'a { position: -webkit-sticky }',
    },
    fixSafety:
      'Safe for a `-webkit-` alias that all browsers read, and where the block also has the standard value and that wins. Otherwise unsafe. There is no fix if the result is invalid, nor for a gradient with a direction or position, which the standard writes differently.',
    only: { valueWord: (name) => isPrefixedValue(name) || isOldFlexbox(name), valueFunction: isPrefixedValue },
    find: (found, { follows, tolerate }) => ({
      valueWord(word, declaration) {
        if (word.parent?.name === 'url' || !hasPlainProperty(declaration)) return;
        if (!isOldFlexbox(word.name)) found(word, word.text, () => judgeValue(word, declaration));
        else if (follows('valid-values-reported')) tolerate(word);
      },
      valueFunction(fn, declaration) {
        if (hasPlainProperty(declaration)) found(fn.head, fn.head.text, () => judgeValue(fn, declaration));
      },
    }),
  }),
];
