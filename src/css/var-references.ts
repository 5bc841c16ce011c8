import type { ValueFunction, ValueNode } from '../syntax/value.js';
import { isCustomProperty, isPlainProperty } from './dialect.js';

/** Whether a name is that of a custom property, and is the same after compiling. */
export const isPlainCustomProperty = (name: string): boolean => isCustomProperty(name) && isPlainProperty(name);

/** The custom property that a `var()` reads; nothing for another function, or for a name that a preprocessor makes. */
export function referencedProperty({ name, children }: ValueFunction): ValueNode | undefined {
  const first = name === 'var' ? children[0] : undefined;
  return first?.type === 'word' && isPlainCustomProperty(first.text) && !first.text.includes('{') ? first : undefined;
}
