// The rules for a project without a configuration: those that find mistakes, set so as to pass all that is usual in
// each language and in the popular frameworks. The lists are kept by hand, as no data package covers frameworks.
import type { BuiltInSyntaxName } from '../syntax/syntaxes.js';

/** Of CSS Modules and Vue. */
const PSEUDO_CLASSES = ['global', 'local', 'export', 'import', 'deep', 'slotted'];
const PSEUDO_ELEMENTS = ['v-deep', 'v-global', 'v-slotted', 'ng-deep', 'deep'];

/** Of Tailwind, CSS Modules and the common PostCSS plugins. */
const AT_RULES = [
  'tailwind', 'apply', 'config', 'plugin', 'reference', 'source', 'theme', 'utility', 'variant', 'custom-variant', 'slot',
  'responsive', 'screen', 'variants', 'unocss', 'value', 'define-mixin', 'mixin', 'mixin-content', 'add-mixin', 'extend',
  'custom-selector', 'nest', 'each', 'for', 'if', 'else', 'import-normalize', 'contents',
]; // prettier-ignore

/** A value that a build step completes: a function of Tailwind or Vue, or a variable. */
const BUILD_TIME_VALUE = '/(?:theme|screen|v-bind|--[\\w-]+)\\(|\\$/';

/** What only Internet Explorer reads, and is written for it on purpose. */
const EXPLORER_HACK = '/expression\\(|\\\\[09]/';

/** Browsers have had more prefixed names than any data package lists. */
const PREFIXED = '/(?:^|[\\s,])-[a-z]+-/';

const everywhere = {
  'color-no-invalid-hex': true,
  'custom-property-no-missing-var-function': [true, { ignorePassedNames: true }],
  'declaration-block-no-duplicate-custom-properties': true,
  'declaration-block-no-duplicate-properties': [
    true,
    { ignore: ['consecutive-duplicates-with-different-values'], ignoreProperties: ['composes', '/\\+_?$/'] },
  ],
  'declaration-block-no-shorthand-property-overrides': true,
  'declaration-property-value-no-unknown': [
    true,
    {
      checkSassBlocks: true,
      ignoreInheritedVariables: true,
      ignoreProperties: { '/.+/': [BUILD_TIME_VALUE, EXPLORER_HACK, PREFIXED], [PREFIXED]: ['/.+/'] },
    },
  ],
  'font-family-no-duplicate-names': [true, { ignoreFontFamilyNames: ['monospace'] }],
  'keyframe-block-no-duplicate-selectors': true,
  'keyframe-declaration-no-important': true,
  'media-feature-name-no-unknown': true,
  'named-grid-areas-no-invalid': true,
  'no-duplicate-at-import-rules': true,
  'property-no-unknown': [
    true,
    {
      checkSassBlocks: true,
      ignoreProperties: ['composes', 'compose-with', '/^mso-/'],
      ignoreSelectors: ['/^:(?:export|import)/'],
    },
  ],
  'selector-anb-no-unmatchable': true,
  'selector-pseudo-class-no-unknown': [true, { ignorePseudoClasses: PSEUDO_CLASSES }],
  'selector-pseudo-element-no-unknown': [true, { ignorePseudoElements: PSEUDO_ELEMENTS }],
  'string-no-newline': true,
  'unit-no-unknown': [true, { ignoreFunctions: ['theme', 'v-bind'] }],
};

/** These hold the text to the grammar of CSS, which a preprocessor's source need not follow. */
const plainCss = {
  ...everywhere,
  'annotation-no-unknown': true,
  'at-rule-descriptor-no-unknown': true,
  'at-rule-descriptor-value-no-unknown': true,
  'at-rule-no-unknown': [true, { ignoreAtRules: AT_RULES }],
  'block-no-empty': true,
  'function-calc-no-unspaced-operator': [true, { ignore: ['extra-space'] }],
  'media-feature-name-value-no-unknown': true,
  'no-invalid-double-slash-comments': true,
  'syntax-string-no-invalid': true,
};

/** A `<style>` block may hold any of the languages. */
export const defaultConfig = (syntax: BuiltInSyntaxName | undefined): object => ({
  rules: syntax === 'postcss' ? plainCss : everywhere,
});
