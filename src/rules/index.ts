import type { Rule } from '../core/rule.js';
import { builtInRule, builtInRuleNames } from './load.js';

/** Every built-in rule by name. The build lists the modules whose default export is a rule or a family of rules. */
export const builtInRules: ReadonlyMap<string, Rule> = new Map(
  builtInRuleNames().map((name) => [name, builtInRule(name) as Rule]),
);
