// A plugin's rule with its options.
import { isPlainObject } from '../core/options.js';
import type { Presentation } from '../core/problem.js';
import type { RuleFunction } from './api.js';

export interface PluginRule extends Presentation {
  readonly create: RuleFunction;
  /** The primary option, and the secondary options if there are any. */
  readonly options: readonly unknown[];
  /** The start of a message about its options, which names the file that set them. */
  readonly subject: string;
}

/** Nothing if the rule is off. Only a rule that says so takes a list as its primary option. */
export function optionsOf(setting: unknown, { primaryOptionArray }: RuleFunction): readonly unknown[] | undefined {
  const options: unknown[] = Array.isArray(setting) ? setting : [setting];
  const [first, second] = options;
  if (options.length ? first === null || first === undefined || first === false : !primaryOptionArray) return undefined;
  if (!primaryOptionArray || !Array.isArray(setting)) return options;
  const isPair = options.length === 2 && !isPlainObject(first) && isPlainObject(second);
  return isPair || (options.length === 1 && Array.isArray(first)) ? options : [options];
}
