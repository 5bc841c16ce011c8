// The variables that a stylesheet sets, and those that its mixins, functions and loops bind.
import { memoizeByObject } from '../../syntax/object-memo.js';
import { closest, eachDescendant, type Container, type Declaration, type Node, type Root } from '../../syntax/tree.js';
import { normalizeName, parseExpression } from './expression.js';
import { parametersOf, parseSignature } from './signature.js';

/** Whether the node sets a variable of this file, as `$gap: 1px` does and `theme.$gap: 1px` does not. */
export const isAssignment = (node: Node | undefined): boolean => node?.type === 'declaration' && node.name[0] === '$';

export const hasDefaultFlag = ({ value }: Declaration): boolean =>
  value.text.includes('!') && /!\s*default/i.test(value.uncommented);

/** The assignments of each variable in source order, whatever their scope, by its name as written, with the `$`. */
export const assignmentsIn = memoizeByObject((root: Root): ReadonlyMap<string, readonly Declaration[]> => {
  const assignments = new Map<string, Declaration[]>();
  eachDescendant(root, (node) => {
    if (node.type !== 'declaration' || !isAssignment(node)) return;
    const earlier = assignments.get(node.property.text);
    if (earlier) earlier.push(node);
    else assignments.set(node.property.text, [node]);
  });
  return assignments;
});

/** The names, without `$`, that an at-rule binds for its block. */
export function namesBoundBy(container: Container): string[] {
  if (container.type !== 'at-rule') return [];
  const { name, prelude } = container;
  if (name === 'each' || name === 'for') {
    const { all } = parseExpression(prelude.text);
    const keyword = all.findIndex(({ type }) => type === 'word');
    return all.slice(0, keyword).flatMap((node) => (node.type === 'variable' ? [node.name] : []));
  }
  if (name !== 'mixin' && name !== 'function' && name !== 'include') return [];
  const { call, using } = parseSignature(prelude.text);
  const parameters = name === 'include' ? using : call;
  return parameters ? parametersOf(parameters).map((parameter) => parameter.name) : [];
}

/** Whether, at the node, the name is that of a parameter or of a loop's variable. */
export function isBound(node: Node, name: string): boolean {
  const wanted = normalizeName(name);
  return closest(node, (outer) => namesBoundBy(outer).some((bound) => normalizeName(bound) === wanted)) !== undefined;
}
