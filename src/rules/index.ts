import type { Rule } from '../core/rule.js';
import { modules } from './generated/modules.js';

/** Every built-in rule by name. The build lists the modules whose default export is a rule or a family of rules. */
export const builtInRules: ReadonlyMap<string, Rule> = new Map(
  modules
    .flat()
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map((rule) => [rule.name, rule]),
);
