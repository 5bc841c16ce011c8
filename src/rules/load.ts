// Loads only the rules that a configuration names. Setting up all of them takes as long as linting several files.
import type { Rule } from '../core/rule.js';
import { loaders, moduleOfRule } from './generated/loaders.js';

export const builtInRuleNames = (): string[] => [...moduleOfRule.keys()];

/** The built-in rules among these names, and the others of their families. */
export async function loadRules(names: Iterable<string>): Promise<ReadonlyMap<string, Rule>> {
  const wanted = new Set(Array.from(names, (name) => moduleOfRule.get(name)));
  const modules = await Promise.all(loaders.filter((_, index) => wanted.has(index)).map((load) => load()));
  return new Map(modules.flatMap((module): Rule | Rule[] => module.default).map((rule) => [rule.name, rule]));
}
