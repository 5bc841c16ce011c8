// Sass's nested properties: in `font: { size: 1em }` and `font: bold { size: 1em }`, `size` stands for `font-size`.
import type { Container, Declaration } from '../syntax/tree.js';

/** A parser of plain CSS takes `font: bold {` for a rule, though no selector has a space after its colon. */
const NAME_WITH_VALUE = /^[\w-]+(?=: )/;

/** The start that a container gives to the names of the properties in it, in lower case: `font-`, or nothing. */
function namespaceOf(container: Container): string {
  if (container.type === 'root') return '';
  if (container.type === 'at-rule') return namespaceOf(container.parent);
  if (container.type === 'declaration') return `${fullNameOf(container)}-`;
  const { bare } = container.selector;
  const name = bare.endsWith(':') ? bare.slice(0, -1).trimEnd() : NAME_WITH_VALUE.exec(bare)?.[0];
  return name === undefined ? '' : `${namespaceOf(container.parent)}${name.toLowerCase()}-`;
}

/** The property that a declaration sets once Sass has compiled it, in lower case. */
export const fullNameOf = ({ name, parent }: Declaration): string => namespaceOf(parent) + name;
