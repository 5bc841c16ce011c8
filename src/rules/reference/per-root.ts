import { CustomProperties } from '../../css/grammar/variables.js';
import { eachDescendant, type Root } from '../../syntax/tree.js';

/** Remembers what `read` finds in a reference file, which every file of the project asks for. */
export function perRoot<T extends object>(read: (root: Root) => T): (root: Root) => T {
  const found = new WeakMap<Root, T>();
  return (root) => {
    if (!found.has(root)) found.set(root, read(root));
    return found.get(root) as T;
  };
}

export const customPropertiesOf = perRoot((root) => {
  const found = new CustomProperties();
  eachDescendant(root, (node) => found.add(node));
  return found;
});
