// Which at-rules exist, and what their blocks hold. Names are in lower case, without `@`.
import type { AtRule, Declaration } from '../syntax/tree.js';

/** The at-rules inside `@page` that fill its margins. */
export const pageMarginAtRules: ReadonlySet<string> = new Set([
  ...['top', 'bottom'].flatMap((edge) =>
    ['left-corner', 'left', 'center', 'right', 'right-corner'].map((place) => `${edge}-${place}`),
  ),
  ...['left', 'right'].flatMap((edge) => ['top', 'middle', 'bottom'].map((place) => `${edge}-${place}`)),
]);

/** The at-rules that may stand in a style rule, and then hold declarations for its elements. */
export const nestingAtRules: ReadonlySet<string> = new Set([
  'apply', 'container', 'layer', 'media', 'scope', 'starting-style', 'supports',
]); // prettier-ignore

export const deprecatedAtRules: ReadonlySet<string> = new Set(['document', 'nest', 'viewport']);

/** Kept by hand: the data packages also list early drafts such as `@mixin`, which in a stylesheet are Sass's. */
export const knownAtRules: ReadonlySet<string> = new Set([
  ...nestingAtRules, ...deprecatedAtRules, ...pageMarginAtRules,
  'annotation', 'character-variant', 'charset', 'counter-style', 'custom-media', 'custom-selector', 'font-face',
  'font-feature-values', 'font-palette-values', 'function', 'historical-forms', 'import', 'keyframes', 'namespace',
  'ornaments', 'page', 'position-try', 'property', 'scroll-timeline', 'styleset', 'stylistic', 'swash',
  'view-transition',
]); // prettier-ignore

/** The at-rule that a declaration describes, such as `@font-face`; nothing if the declaration sets a property. */
export function describedAtRule({ parent }: Declaration): AtRule | undefined {
  while (parent.type === 'at-rule' && nestingAtRules.has(parent.name)) parent = parent.parent;
  return parent.type === 'at-rule' ? parent : undefined;
}
