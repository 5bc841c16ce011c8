// What CSS Modules add to a stylesheet.
import { memoizeByObject } from '../syntax/object-memo.js';
import { type AtRule, type Declaration, type Root } from '../syntax/tree.js';

/** The names that `@value gap: 1px`, `@value gap 1px` or `@value a, b as c from "./file.css"` defines. */
function valueNamesDefinedBy({ name, prelude }: AtRule): string[] {
  if (name !== 'value') return [];
  const imported = /^([^:]+?)\sfrom\s+(?:"[^"]*"|'[^']*'|[\w-]+)$/.exec(prelude.bare)?.[1];
  const items = imported?.split(',').map((item) => item.match(/[\w-]+/g)?.at(-1)) ?? [
    /^[\w-]+/.exec(prelude.bare)?.[0],
  ];
  return items.filter((item) => item !== undefined);
}

/** `@value` stands at the top level. */
export const valueNamesIn = memoizeByObject(({ children }: Root) => {
  const names = new Set<string>();
  for (let node = children[0]; node; node = node.next)
    if (node.type === 'at-rule') for (const name of valueNamesDefinedBy(node)) names.add(name);
  return names;
});

/** Whether a text uses one of the names that `@value` has defined. */
export const usesValueName = (text: string, names: ReadonlySet<string>): boolean =>
  names.size > 0 && (text.match(/[\w-]+/g) ?? []).some((word) => names.has(word));

/** Whether a declaration stands in `:export` or `:import()`, where it gives a name to any text. */
export const isExportOrImport = ({ parent }: Declaration): boolean =>
  parent.type === 'rule' && /^:(?:export$|import\()/.test(parent.selector.bare);
