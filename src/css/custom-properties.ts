// Where custom properties are defined, in declarations and `@property`, and where `var()` reads them.
import type { AtRule, Declaration, Node } from '../syntax/tree.js';
import type { ValueFunction, ValueNode } from '../syntax/value.js';
import { isCustomProperty, isPlainProperty } from './dialect.js';

/** Whether a name is that of a custom property, and is the same after compiling. */
export const isPlainCustomProperty = (name: string): boolean => isCustomProperty(name) && isPlainProperty(name);

/** The custom property that a `var()` reads; nothing for another function, or for a name that a preprocessor makes. */
export function referencedProperty({ name, children }: ValueFunction): ValueNode | undefined {
  const first = name === 'var' ? children[0] : undefined;
  return first?.type === 'word' && isPlainCustomProperty(first.text) && !first.text.includes('{') ? first : undefined;
}

/** The names of the custom properties that a node declares or registers. */
export function customPropertiesDefinedBy(node: Node): string[] {
  if (node.type === 'declaration') return isCustomProperty(node.name) ? [node.property.text] : [];
  if (node.type !== 'at-rule' || node.name !== 'property') return [];
  return node.prelude.parsed.nodes.map(({ text }) => text).filter(isCustomProperty);
}

/** The declaration of a descriptor that counts, which is the last. */
export const descriptorOf = ({ children }: AtRule, name: string): Declaration | undefined =>
  children.findLast((node): node is Declaration => node.type === 'declaration' && node.name === name);
