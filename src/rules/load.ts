// The built-in rules one by one. In the bundle, only those that are asked for are set up.
import type { Rule } from '../core/rule.js';
import { modules } from './generated/modules.js';
import { moduleOfRule } from './generated/names.js';

/** In alphabetical order. */
export const builtInRuleNames = (): string[] => [...moduleOfRule.keys()];

export function builtInRule(name: string): Rule | undefined {
  const exported: Rule | Rule[] | undefined = modules[moduleOfRule.get(name) ?? -1]?.();
  return Array.isArray(exported) ? exported.find((rule) => rule.name === name) : exported;
}
