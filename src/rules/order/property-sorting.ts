// What the rules that sort properties share.
import { hasInterpolation } from '../../css/dialect.js';
import { unprefixed } from '../../css/vendor.js';
import type { ChildNode, Container, Declaration, Stylesheet } from '../../syntax/tree.js';
import { insertionSort, type Sorting } from './reordering.js';
import type { Unit } from './units.js';

/** A block, a `style` attribute or a template. The top level of a stylesheet has no order. */
export const isOrdered = (container: Container, { text }: Stylesheet): boolean =>
  container.type !== 'root' || container.host === 'attribute' || text[container.start - 1] === '`';

const isLiteral = (name: string): boolean => !(name.includes('{') || name.includes('(')) || !hasInterpolation(name);

export const isCustomProperty = (node: ChildNode | undefined): node is Declaration =>
  node?.type === 'declaration' && node.name.startsWith('--') && isLiteral(node.name);

/** A declaration that is not a variable or a custom property, and whose name is not interpolated. */
export function isProperty(node: ChildNode | undefined): node is Declaration {
  if (node?.type !== 'declaration') return false;
  const { name } = node;
  return name[0] !== '$' && name[0] !== '@' && !name.startsWith('--') && isLiteral(name);
}

/** `-moz-osx-font-smoothing` has a prefix of two words. */
export const plainName = (name: string): string =>
  name.startsWith('-moz-osx-') ? name.slice('-moz-osx-'.length) : unprefixed(name);

export type Compare = (a: string, b: string) => number;

/** Puts a prefixed property before its standard form. Any other names are equal. */
export const comparePrefixes: Compare = (a, b) =>
  (a[0] === '-') !== (b[0] === '-') && plainName(a) === plainName(b) ? (a[0] === '-' ? -1 : 1) : 0;

export const compareText: Compare = (a, b) => (a < b ? -1 : Number(a > b));

/** Sorts some declarations by name, and gathers them where the first of them stands. */
export const sortingBy = (isSorted: (node: ChildNode) => node is Declaration, compare: Compare): Sorting => ({
  sort(units) {
    const nameOf = ({ statement }: Unit) => (statement.type === 'declaration' ? statement.name : '');
    const inOrder = (a: Unit, b: Unit) => compare(nameOf(a), nameOf(b));
    const isChosen = ({ statement }: Unit) => isSorted(statement);
    // The exceptions for shorthands and prefixes are not transitive, so the first sort may leave a pair out of order.
    const sorted = insertionSort(units.filter(isChosen).sort(inOrder), (a, b) => inOrder(a, b) < 0);
    return units.filter((unit) => !isChosen(unit)).toSpliced(units.findIndex(isChosen), 0, ...sorted);
  },
});
