// The blocks that a tool puts into a style rule, though they are written outside any.
import { memoizeByObject } from '../syntax/object-memo.js';
import { closest, eachDescendant, type AtRule, type Container, type Root } from '../syntax/tree.js';
import { normalizeName } from './sass/expression.js';

const mixinNameOf = ({ prelude }: AtRule): string => normalizeName(/^[\w.-]*/.exec(prelude.bare)?.[0] ?? '');

const isMixin = (node: Container): node is AtRule => node.type === 'at-rule' && node.name === 'mixin';

/** Another mixin may put it in a rule, and so may `@at-root .a {}`. */
const maySelect = (node: Container): boolean =>
  node.type === 'rule' || (node.type === 'at-rule' && (node.name === 'include' || node.name === 'at-root'));

const nestingMixinsIn = memoizeByObject((root: Root) => {
  const names = new Set<string>();
  eachDescendant(root, (node) => {
    if (node.type !== 'at-rule' || node.name !== 'content' || !closest(node, maySelect)) return;
    const mixin = closest(node, isMixin);
    if (mixin) names.add(mixinNameOf(mixin));
  });
  return names;
});

/** Of Sass, postcss-mixins and Tailwind. */
const ALWAYS_NESTED = new Set(['mixin', 'define-mixin', 'add-mixin', 'utility', 'variant', 'custom-variant']);

/** That includes a detached ruleset of Less, and an `@include` of a mixin that the file shows to nest its block. */
export function isNestedByTool(node: Container, root: Root): boolean {
  if (node.type !== 'at-rule') return false;
  if (node.name === 'include') return nestingMixinsIn(root).has(mixinNameOf(node));
  return ALWAYS_NESTED.has(node.name) || node.less !== undefined;
}
