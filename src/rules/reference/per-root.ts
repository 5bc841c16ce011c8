import type { Root } from '../../syntax/tree.js';

/** Remembers what `read` finds in a reference file, which every file of the project asks for. */
export function perRoot<T extends object>(read: (root: Root) => T): (root: Root) => T {
  const found = new WeakMap<Root, T>();
  return (root) => {
    if (!found.has(root)) found.set(root, read(root));
    return found.get(root) as T;
  };
}
