import type { Rule } from '../core/rule.js';
import { modules } from './generated/modules.js';

/** Every built-in rule by name. The build lists the modules whose default export is a rule or a family of rules. */
export const builtInRules: ReadonlyMap<string, Rule> = new Map(modules.flat().map((rule) => [rule.name, rule]));
