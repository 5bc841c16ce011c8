// Where custom properties get their values: in declarations, and in `@property`.
import type { AtRule, Declaration, Node } from '../syntax/tree.js';
import { isCustomProperty } from './dialect.js';

/** The names of the custom properties that a node declares or registers. */
export function customPropertiesDefinedBy(node: Node): string[] {
  if (node.type === 'declaration') return isCustomProperty(node.name) ? [node.property.text] : [];
  if (node.type !== 'at-rule' || node.name !== 'property') return [];
  return node.prelude.parsed.nodes.map(({ text }) => text).filter(isCustomProperty);
}

/** The declaration of a descriptor that counts, which is the last. */
export const descriptorOf = ({ children }: AtRule, name: string): Declaration | undefined =>
  children.findLast((node): node is Declaration => node.type === 'declaration' && node.name === name);
