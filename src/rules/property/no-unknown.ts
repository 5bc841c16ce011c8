import { enabled, names, toggle } from '../../core/options.js';
import { defineRule, type Example, type OptionValues, type RuleContext } from '../../core/rule.js';
import { didYouMean } from '../../core/suggest.js';
import { setsProperty, setsPropertyInSass } from '../../css/at-rules.js';
import { isCustomProperty, isNoVariable, isPlainDeclaration, isPlainProperty } from '../../css/dialect.js';
import { isInLessMixin, isLessMapEntry } from '../../css/less-maps.js';
import { fullNameOf } from '../../css/nested-properties.js';
import {
  isDescriptorOrDropped,
  isKnownProperty,
  isShippedPrefixedProperty,
  standardProperties,
} from '../../css/properties.js';
import { isRecentProperty } from '../../css/recent.js';
import { prefixOf } from '../../css/vendor.js';
import { memoize } from '../../syntax/memo.js';
import { closest, type Declaration } from '../../syntax/tree.js';

const hint = memoize((name) => didYouMean(name, standardProperties()), 256);

const sharedOptions = {
  checkPrefixed: toggle('Check properties with a vendor prefix too.'),
  ignoreAtRules: names('The at-rules that may hold any property.'),
  ignoreProperties: names('The properties to allow.'),
  ignoreSelectors: names('The selectors whose rules may hold any property, such as `:export`.'),
};

const sharedExamples: Example[] = [
  { bad: 'a { colr: red }', good: 'a { color: red }' },
  { options: [true, { checkPrefixed: true }], bad: 'a { -webkit-msak: none }', good: 'a { -webkit-mask: none }' },
  {
    options: [true, { ignoreAtRules: ['supports'] }],
    bad: 'a { masonry: auto }',
    good: '@supports (masonry: auto) { a { masonry: auto } }',
  },
  { options: [true, { ignoreProperties: ['/^mso-/'] }], bad: 'a { hide: all }', good: 'a { mso-hide: all }' },
  { options: [true, { ignoreSelectors: [':export'] }], bad: 'a { brand: red }', good: ':export { brand: red }' },
];

/** The versions that check the properties in every at-rule do not know the descriptors of these. */
const RECENT_AT_RULES = new Set(['font-palette-values', 'function', 'position-try', 'view-transition']);

type Context = RuleContext<true, OptionValues<typeof sharedOptions>>;

/** `name` is the full name of the property, which differs from that of a nested one. */
function reportUnlessIgnored({ options, report }: Context, declaration: Declaration, name: string): void {
  const { property, parent } = declaration;
  const written = name === declaration.name ? property.text : name;
  if (isCustomProperty(name) || !isPlainProperty(declaration.name) || !isPlainProperty(name)) return;
  if ((prefixOf(name) && !options.checkPrefixed) || options.ignoreProperties(written)) return;
  if (options.ignoreProperties(property.text)) return;
  if (parent.type === 'rule' && options.ignoreSelectors(parent.selector.bare)) return;
  if (closest(declaration, (node) => node.type === 'at-rule' && options.ignoreAtRules(node.head.text))) return;
  report(property, () => `Unknown property "${written}"${hint(name)}`, { args: [written] });
}

export default [
  defineRule({
    name: 'property-no-unknown',
    summary: 'Use only properties that exist.',
    why: 'A browser drops a declaration whose property it does not know, without a warning.',
    reads: 'node',
    messageArgs: ['the property'],
    primary: enabled,
    secondary: {
      ...sharedOptions,
      checkSassBlocks: toggle(
        "Check nested properties too, and the blocks of Sass's at-rules, such as `@mixin`. Stylelint lacks this option.",
      ),
    },
    examples: [
      ...sharedExamples,
      {
        syntax: 'postcss-scss',
        options: [true, { checkSassBlocks: true }],
        bad: '@mixin warn { colr: red }',
        good: '@mixin warn { color: red }',
      },
    ],
    only: { declaration: isNoVariable },
    create(context) {
      const { options, languageOptions, root, follows, tolerate } = context;
      const checksSass = options.checkSassBlocks && root.language === 'sass';
      const checksAtRules = follows('properties-checked-in-all-at-rules');
      const knowsFewer = follows('recent-names-unknown');
      const allowsDescriptors = follows('descriptors-count-as-properties');
      return {
        declaration(declaration) {
          if (checksAtRules && declaration.parent.type === 'at-rule' && RECENT_AT_RULES.has(declaration.parent.name))
            return tolerate(declaration.property);
          const name = checksSass ? fullNameOf(declaration) : declaration.name;
          if (isCustomProperty(name)) return;
          if (isKnownProperty(name, languageOptions))
            return knowsFewer && isRecentProperty(name) ? tolerate(declaration.property) : undefined;
          const isNested = name !== declaration.name;
          if (!isNested && !isPlainDeclaration(declaration)) return;
          if ((!isNested && fullNameOf(declaration) !== name) || isLessMapEntry(declaration))
            return tolerate(declaration.property);
          if (isInLessMixin(declaration) && isDescriptorOrDropped(name)) return tolerate(declaration.property);
          const isInRule = setsProperty(declaration);
          // A mixin may be included in `@font-face`.
          if ((allowsDescriptors || !isInRule) && isDescriptorOrDropped(name)) return;
          if (isInRule || checksAtRules || (checksSass && setsPropertyInSass(declaration)))
            reportUnlessIgnored(context, declaration, name);
          // Stylelint 16 reported these until 16.13.
          else if (allowsDescriptors) tolerate(declaration.property);
        },
      };
    },
  }),
  defineRule({
    name: 'scss/property-no-unknown',
    summary: 'Use only properties that exist, also as nested properties.',
    why: 'Sass passes a mistyped property on, and the browser drops it without a warning. Use this rule in place of `property-no-unknown`.',
    reads: 'node',
    messageArgs: ['the property'],
    primary: enabled,
    secondary: sharedOptions,
    examples: [
      { syntax: 'postcss-scss', bad: 'a { font: { wieght: bold } }', good: 'a { font: { weight: bold } }' },
      ...sharedExamples.slice(1),
    ],
    create: (context) => ({
      declaration(declaration) {
        const name = fullNameOf(declaration);
        const isKnown = prefixOf(name)
          ? isShippedPrefixedProperty(name)
          : isKnownProperty(name, context.languageOptions);
        if (isKnown && isRecentProperty(name)) context.tolerate(declaration.property);
        if (isKnown || isDescriptorOrDropped(name)) return;
        const isNested = name !== declaration.name;
        if (isNested && !isPlainProperty(name)) context.tolerate(declaration.property);
        else if (isNested || isPlainDeclaration(declaration)) reportUnlessIgnored(context, declaration, name);
      },
    }),
  }),
];
