// The rules that leave vendor prefixes to a build tool. Each member only finds its kind of prefixed name.
import { replace, type Target } from '../../core/edit.js';
import { enabled, names } from '../../core/options.js';
import { defineRule, type Example, type Rule, type RuleContext, type Visitor } from '../../core/rule.js';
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
} from '../../css/prefixed.js';
import { unprefixed } from '../../css/vendor.js';
import { part, span } from '../../syntax/span.js';
import type { Declaration } from '../../syntax/tree.js';
import { splitAtCommas } from '../../syntax/value.js';

interface Member {
  readonly subject: string;
  readonly plural: string;
  /** The name of its ignore option, and an entry to show in that option's description. */
  readonly ignore: readonly [option: string, sample: string];
  readonly example: Example;
  /** `listed` is how the ignore option spells the name, where that differs from the text. */
  readonly find: (found: (at: Target, text: string, listed?: string) => void, context: RuleContext) => Visitor;
}

const noVendorPrefix = ({ subject, plural, ignore: [ignore, sample], example, find }: Member): Rule =>
  defineRule({
    name: `${subject}-no-vendor-prefix`,
    summary: `Write ${plural} that have a standard form without a vendor prefix.`,
    reads: 'node',
    fixable: true,
    primary: enabled,
    secondary: { [ignore]: names(`The ${plural} to allow, with their prefix, such as "${sample}".`) },
    examples: [example],
    create: (context) =>
      find((at, text, listed = text) => {
        const { options, report, follows } = context;
        if (options[ignore]?.(listed)) return;
        if (options[ignore]?.(unprefixed(listed)) && follows('vendor-prefix-dropped-before-matching')) return;
        if (isRarePrefix(listed.toLowerCase()) && follows('rare-vendor-prefixes-unknown')) return;
        const fix = replace(at, text.replace(/-\w+-/, ''));
        report(at, `Write ${text} without its vendor prefix`, { args: [text], fix });
      }, context),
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

export default [
  noVendorPrefix({
    subject: 'at-rule',
    plural: 'at-rules',
    ignore: ['ignoreAtRules', '-webkit-keyframes'],
    example: { bad: '@-webkit-keyframes spin {}', good: '@keyframes spin {}' },
    find: (found) => ({
      atRule(atRule) {
        const { name, start, head } = atRule;
        if (isPrefixedAtRule(name) && isPlainAtRule(atRule)) found(span(start, head.end), `@${head.text}`, head.text);
      },
    }),
  }),
  noVendorPrefix({
    subject: 'media-feature-name',
    plural: 'media features',
    ignore: ['ignoreMediaFeatureNames', '-webkit-min-device-pixel-ratio'],
    example: { bad: '@media (-webkit-min-device-pixel-ratio: 2) {}', good: '@media (min-resolution: 2dppx) {}' },
    find: (found) => ({
      atRule({ name, prelude }) {
        if (name !== 'media' || prelude.text.search(PREFIXED_MEDIA_FEATURES) < 0) return;
        for (const { 0: text, index } of prelude.uncommented.matchAll(PREFIXED_MEDIA_FEATURES)) {
          found(part(index, index + text.length), text);
        }
      },
    }),
  }),
  noVendorPrefix({
    subject: 'property',
    plural: 'properties',
    ignore: ['ignoreProperties', '-webkit-appearance'],
    example: { bad: 'a { -webkit-transform: scale(2) }', good: 'a { transform: scale(2) }' },
    find: (found, { follows, tolerate }) => ({
      declaration(declaration) {
        const { name, property } = declaration;
        if (!isPrefixedProperty(name)) return;
        if (!meansMoreWithPrefix(declaration)) found(property, property.text);
        else if (follows('valid-values-reported')) tolerate(property);
      },
    }),
  }),
  noVendorPrefix({
    subject: 'selector',
    plural: 'pseudo-classes and pseudo-elements',
    ignore: ['ignoreSelectors', '::-moz-selection'],
    example: { bad: 'input::-moz-placeholder {}', good: 'input::placeholder {}' },
    find: (found) => ({
      pseudo({ name, colons, head }) {
        if (colons === 1 ? isPrefixedPseudoClass(name) : isPrefixedPseudoElement(name)) found(head, head.text);
      },
    }),
  }),
  noVendorPrefix({
    subject: 'value',
    plural: 'keywords and functions',
    ignore: ['ignoreValues', '-webkit-sticky'],
    example: { bad: 'a { display: -webkit-flex }', good: 'a { display: flex }' },
    find: (found, { follows, tolerate }) => ({
      valueWord(word, declaration) {
        if (word.name[0] !== '-') return;
        if (/^-(?:webkit|moz)-(?:inline-)?box$/.test(word.name) && follows('valid-values-reported')) tolerate(word);
        if (!isPrefixedValue(word.name) || word.parent?.name === 'url') return;
        if (hasPlainProperty(declaration)) found(word, word.text);
      },
      valueFunction({ name, head }, declaration) {
        if (isPrefixedValue(name) && hasPlainProperty(declaration)) found(head, head.text);
      },
    }),
  }),
];
