// Less reads a mixin or a rule as a map: after `.sizes() { small: 1px }`, `.sizes()[small]` is `1px`.
import { memoizeByObject } from '../syntax/object-memo.js';
import { eachDescendant, type Declaration, type Node, type Root } from '../syntax/tree.js';
import { isKnownProperty } from './properties.js';

/** The keys in all lookups. One such as `[@@name]` or `[]` has none that can be read. */
const keysIn = memoizeByObject((root: Root) => {
  const keys = new Set<string>();
  eachDescendant(root, (node) => {
    const text = node.type === 'declaration' ? node.value.bare : node.type === 'at-rule' ? node.prelude.bare : '';
    for (const [, key = ''] of text.matchAll(/[\w)\]]\[\s*\$?([\w-]*)\s*(?=\])/g)) keys.add(key.toLowerCase());
  });
  return keys;
});

const rootOf = (node: Node): Root => (node.type === 'root' ? node : rootOf(node.parent));

/** Whether a declaration stands directly in the definition of a mixin that is not a rule too. */
export const isInLessMixin = ({ parent }: Declaration): boolean =>
  parent.type === 'rule' && /^[.#][\w-]+\s*\(/.test(parent.selector.bare);

/**
 * Whether a declaration is an entry of a map: the file looks it up, or it stands in a mixin that has several
 * declarations and no known property. Less files are always checked whole, so a rule that reads one node may ask.
 */
export function isLessMapEntry(declaration: Declaration): boolean {
  const { name, parent } = declaration;
  const root = rootOf(parent);
  if (root.language !== 'less' || parent.type !== 'rule') return false;
  if (keysIn(root).has(name)) return true;
  if (!isInLessMixin(declaration)) return false;
  const entries = parent.children.filter((node) => node.type === 'declaration');
  return (entries.length > 1 || keysIn(root).has('')) && !entries.some((entry) => isKnownProperty(entry.name));
}
