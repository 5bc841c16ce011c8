import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { descriptorsOf, eachDescriptor, pageMarginAtRules } from '../../css/at-rules.js';
import { isCustomProperty, isPlainDeclaration } from '../../css/dialect.js';
import { isKnownProperty } from '../../css/properties.js';
import { unprefixed } from '../../css/vendor.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import { keywordOf } from '../marks.js';

/** The properties that apply to a page, and those that apply only to its margins: CSS Paged Media 3, appendix A. */
const PAGE_PROPERTY = new RegExp(
  `^(?:${[
    'background(?:-attachment|-color|-image|-position|-repeat)?',
    'border(?:-top|-right|-bottom|-left)?(?:-color|-style|-width)?',
    'outline(?:-color|-style|-width)?',
    'padding(?:-top|-right|-bottom|-left)?',
    '(?:min-|max-)?(?:height|width)',
    'font(?:-family|-size|-style|-variant|-weight)?',
    'text-(?:align|decoration|indent|transform)',
    'color|counter-increment|counter-reset|direction|letter-spacing|line-height|quotes|visibility|white-space|word-spacing',
  ].join('|')})$`,
);
const MARGIN_PROPERTY = /^(?:content|overflow|unicode-bidi|vertical-align|z-index)$/;

const PAGE_FAMILY =
  /^(?:background|border|box|font|margin|outline|padding|text)-|^(?:hyphens|opacity|orphans|widows|writing-mode)$/;

/** A function has local variables. Browsers and print engines may apply more properties to a page than CSS requires. */
function isLeftOpen({ name }: Declaration, atRule: AtRule): boolean {
  if (atRule.name !== 'page') return atRule.name === 'function' && isCustomProperty(name);
  return isCustomProperty(name) || (isKnownProperty(name) && PAGE_FAMILY.test(name));
}

/** Whether the at-rule takes the declaration although it is not a descriptor. */
function isAlsoAllowed({ name, parent }: Declaration, atRule: AtRule): boolean {
  // The blocks inside `@font-feature-values` give names of the author's choice to a font's features.
  if (atRule.name === 'font-feature-values') return parent !== atRule;
  if (atRule.name !== 'page') return false;
  const inMargin = parent.type === 'at-rule' && pageMarginAtRules.has(parent.name);
  return PAGE_PROPERTY.test(name) || (inMargin && MARGIN_PROPERTY.test(name));
}

export default defineRule({
  name: 'at-rule-descriptor-no-unknown',
  summary: 'Use only the descriptors that an at-rule has.',
  why: 'A browser drops a descriptor that it does not know, without a warning. Properties, such as `color` in `@font-face`, are dropped too.',
  reads: 'node',
  messageArgs: ['the at-rule', 'the descriptor'],
  primary: enabled,
  examples: [{ bad: '@font-face { font-dispaly: swap }', good: '@font-face { font-display: swap }' }],
  create: ({ report, languageOptions, tolerate }) => ({
    atRule(atRule) {
      const known = descriptorsOf(atRule, languageOptions);
      if (!known.length) return;
      eachDescriptor(atRule, languageOptions, (declaration) => {
        const { name, property } = declaration;
        if (name === 'place-self' && known.includes(name)) tolerate(property);
        if (known.includes(name) || known.includes(unprefixed(name))) return;
        if (isAlsoAllowed(declaration, atRule) || !isPlainDeclaration(declaration)) return;
        if (isLeftOpen(declaration, atRule)) return tolerate(property);
        const keyword = keywordOf(atRule).text;
        report(property, () => `Unknown descriptor "${property.text}" for ${keyword}${didYouMean(name, known)}`, {
          args: [keyword, property.text],
        });
      });
    },
  }),
});
