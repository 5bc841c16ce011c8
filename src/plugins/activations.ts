// A plugin that borrows a rule passes its setting again for every file. Reading that costs more than most walks.
import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from '../core/options.js';
import type { Rule } from '../core/rule.js';
import { activate, type ActiveRule } from '../core/settings.js';
import { memoizeByObject } from '../syntax/object-memo.js';

const MAX_SETTINGS = 32;

const recentOf = memoizeByObject<Rule, { setting: unknown; rules: readonly ActiveRule[] }[]>(() => []);

/** The plugin may change its own object later. Unlike `structuredClone`, this takes functions. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOf(each)]));
}

/**
 * A list of the one rule, which is the same list for equal settings. Plugins pass their own options along, so those that
 * the rule does not know are not an error. Throws an `OptionError`.
 */
export function activateAlone(rule: Rule, setting: unknown): readonly ActiveRule[] | undefined {
  const recent = recentOf(rule);
  const known = recent.find((each) => isDeepStrictEqual(each.setting, setting));
  if (known) return known.rules;
  const copy = copyOf(setting);
  const active = activate(rule, copy, 'error', false);
  if (!active) return undefined;
  const rules = [active];
  if (recent.push({ setting: copy, rules }) > MAX_SETTINGS) recent.shift();
  return rules;
}
