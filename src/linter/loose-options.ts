// Mistakes in a rule's entry that Stylelint 14 to 17 let pass. A project that has one has never been told of it.
import { isPlainObject } from '../core/options.js';
import { commonOptions } from '../core/settings.js';
import { DIFFERENCES } from '../core/stylelint-versions.js';

const HAD_NO_OPTIONS: ReadonlySet<string> = new Set(DIFFERENCES['options-loosely-checked'].rules);

/** The entry as those versions read it. `hasOptions` tells whether the rule takes secondary options of its own. */
export function loosened(name: string, setting: unknown, hasOptions: boolean): unknown {
  if (!Array.isArray(setting) || setting.length < 2) return setting;
  const [primary, secondary] = setting as unknown[];
  const isChecked = hasOptions && !HAD_NO_OPTIONS.has(name);
  if (!isPlainObject(secondary)) return isChecked ? setting : [primary];
  const kept = Object.entries(secondary).filter(([option]) => isChecked || Object.hasOwn(commonOptions, option));
  const { severity } = secondary;
  // Any word but "error" lets the run pass.
  const isWarning = typeof severity === 'string' && severity !== 'error';
  return [primary, { ...Object.fromEntries(kept), ...(isWarning && { severity: 'warning' }) }];
}
