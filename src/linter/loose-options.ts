// Mistakes in a rule's entry that Stylelint 14 to 17 let pass. A project that has one has never been told of it.
import { isPlainObject } from '../core/options.js';
import type { Rule } from '../core/rule.js';
import { commonOptions } from '../core/settings.js';
import { DIFFERENCES } from '../core/stylelint-versions.js';
import { attempt } from '../project-code/inputs.js';

const HAD_NO_OPTIONS: ReadonlySet<string> = new Set(DIFFERENCES['options-loosely-checked'].rules);

/** The entry as those versions read it. `rule` is none for a plugin's, which checks its own options. */
export function loosened(setting: unknown, rule: Rule | undefined): unknown {
  if (!Array.isArray(setting) || setting.length < 2) return setting;
  const [primary, secondary] = setting as unknown[];
  const isChecked = !rule || (Object.keys(rule.secondary ?? {}).length > 0 && !HAD_NO_OPTIONS.has(rule.name));
  const takesList = attempt(() => rule?.primary.parse([primary])) !== undefined;
  if (!isPlainObject(secondary)) return isChecked || takesList ? setting : [primary];
  const kept = Object.entries(secondary).filter(([option]) => isChecked || Object.hasOwn(commonOptions, option));
  const { severity } = secondary;
  // Any word but "error" lets the run pass.
  const isWarning = typeof severity === 'string' && severity !== 'error';
  return [primary, { ...Object.fromEntries(kept), ...(isWarning && { severity: 'warning' }) }];
}
