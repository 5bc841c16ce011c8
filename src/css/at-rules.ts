// Which at-rules exist, and what their blocks hold. Names are in lower case, without `@`.
import type { AtRule, Container, Declaration } from '../syntax/tree.js';
import { descriptorsByAtRule } from './generated/at-rules.js';
import type { LanguageOptions } from './language-options.js';
import { unprefixed } from './vendor.js';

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
  'view-transition', 'color-profile', 'location', 'navigation', 'supports-condition',
]); // prettier-ignore

/** The at-rules that Sass adds. It reads them only in lower case. */
export const sassAtRules: ReadonlySet<string> = new Set([
  'at-root', 'content', 'debug', 'each', 'else', 'error', 'extend', 'for', 'forward', 'function', 'if', 'include',
  'mixin', 'return', 'use', 'warn', 'while',
]); // prettier-ignore

/** Whether a declaration sets a property. One in `@font-face`, or in an at-rule that is not CSS, does not. */
export function setsProperty({ parent }: Declaration): boolean {
  while (parent.type === 'at-rule' && nestingAtRules.has(parent.name)) parent = parent.parent;
  return parent.type !== 'at-rule';
}

/**
 * Like `setsProperty`, but also true in the blocks of Sass's at-rules, such as `@mixin` and `@if`. The block of an
 * `@include` counts only inside a rule or a mixin: at the top level it may become anything, such as `:export`.
 */
export function setsPropertyInSass({ parent }: Declaration): boolean {
  let isPassedToMixin = false;
  for (; parent.type === 'at-rule' && passesDeclarationsOn(parent.name); parent = parent.parent)
    isPassedToMixin = parent.name === 'include' || (isPassedToMixin && parent.name !== 'mixin');
  return parent.type === 'root' ? !isPassedToMixin : parent.type !== 'at-rule';
}

const passesDeclarationsOn = (name: string): boolean =>
  nestingAtRules.has(name) || (sassAtRules.has(name) && name !== 'function');

/** The descriptors of an at-rule, with a project's own; none if its block is not made of descriptors. */
export function descriptorsOf({ name }: AtRule, { syntax }: LanguageOptions): readonly string[] {
  const standard = descriptors.get(name) ?? descriptors.get(unprefixed(name)) ?? [];
  const added = syntax?.atRules?.[name]?.descriptors;
  return added ? [...standard, ...Object.keys(added)] : standard;
}

const descriptors = new Map(Object.entries(descriptorsByAtRule));

/** Calls `visit` for the declarations that describe an at-rule: all inside it, but for those of another such at-rule. */
export function eachDescriptor(
  container: Container,
  language: LanguageOptions,
  visit: (each: Declaration) => void,
): void {
  for (const node of container.children) {
    if (node.type === 'declaration') visit(node);
    if (node.type === 'comment' || (node.type === 'at-rule' && descriptorsOf(node, language).length)) continue;
    eachDescriptor(node, language, visit);
  }
}
