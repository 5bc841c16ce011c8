// The grammar of CSS as data, with a project's additions.
import { memoize } from '../../syntax/memo.js';
import { definitionsJson } from '../generated/grammar.js';
import { cssWideKeywords } from '../generated/keywords.js';
import { unitsByType } from '../generated/units.js';
import type { LanguageOptions } from '../language-options.js';

/** Additions to the grammar. A definition that starts with `|` adds to the one there is; any other replaces it. */
export type Extension = NonNullable<LanguageOptions['syntax']>;

type Table = Record<string, string | null>;

export interface Definitions {
  readonly types: Table;
  readonly properties: Table;
  readonly atrules: Record<string, { prelude: string | null; descriptors: Table | null }>;
  readonly units: Record<string, readonly string[]>;
  readonly cssWideKeywords: string[];
}

export function definitionsWith(extensions: readonly Extension[]): Definitions {
  const all: Definitions = {
    ...(JSON.parse(definitionsJson) as Definitions),
    units: { ...unitsByType },
    cssWideKeywords: [...cssWideKeywords],
  };
  for (const { types, properties, atRules = {}, units = {}, cssWideKeywords = [] } of extensions) {
    extend(all.types, types);
    extend(all.properties, properties);
    for (const [name, { prelude, descriptors }] of Object.entries(atRules)) {
      const atRule = (all.atrules[name] ??= { prelude: null, descriptors: null });
      if (prelude) atRule.prelude = combine(atRule.prelude, prelude);
      if (descriptors) extend((atRule.descriptors ??= {}), descriptors);
    }
    for (const [type, names] of Object.entries(units)) all.units[type] = [...(all.units[type] ?? []), ...names];
    all.cssWideKeywords.push(...cssWideKeywords);
  }
  return all;
}

/** False if CSS has no grammar for a property or at-rule of this name. The lexer also looks past a prefix or a hack. */
export const mayDefine = memoize((name) => !/^[a-z][a-z-]*$/.test(name) || definitionsJson.includes(`"${name}":`));

/** Whether the extension may refuse something that CSS itself allows. */
export function mayNarrow({ types, properties, atRules = {} }: Extension): boolean {
  const inAtRules = Object.values(atRules).flatMap(({ prelude, descriptors }) => [
    prelude ? { prelude } : {},
    descriptors,
  ]);
  return [types, properties, ...inAtRules].some((table) => !Object.values(table ?? {}).every(isAddition));
}

const isAddition = (definition: string): boolean => definition.trimStart().startsWith('|');

function combine(known: string | null | undefined, definition: string): string {
  if (!isAddition(definition)) return definition;
  return known ? `${known} ${definition}` : definition.trimStart().slice(1);
}

function extend(table: Table, additions: Readonly<Record<string, string>> = {}): void {
  for (const [name, definition] of Object.entries(additions)) table[name] = combine(table[name], definition);
}
