// Turns a configuration's `rules` into rules that can run. One that cannot is named, and the others still run.
import type { MergedConfig } from '../config/merge.js';
import type { DisableChecks } from '../core/disable-reports.js';
import { messageOf } from '../core/errors.js';
import { activate, splitSetting, type ActiveRule } from '../core/settings.js';
import { hasBehaviour } from '../core/stylelint-versions.js';
import { didYouMean } from '../core/suggest.js';
import type { Plugins } from '../plugins/registry.js';
import type { PluginRule } from '../plugins/rule.js';
import { attempt } from '../project-code/inputs.js';
import { builtInRule, builtInRuleNames } from '../rules/load.js';
import { loosened } from './loose-options.js';

export interface Activation {
  readonly rules: readonly ActiveRule[];
  readonly pluginRules: readonly PluginRule[];
  readonly invalidOptions: readonly string[];
}

export function activateRules(config: MergedConfig, plugins: Plugins | undefined, version: number): Activation {
  const isLoose = hasBehaviour(version, 'options-loosely-checked');
  const { defaultSeverity = 'error', validate = true, only } = config.settings;
  const rules: ActiveRule[] = [];
  const pluginRules: PluginRule[] = [];
  const invalidOptions: string[] = [];
  for (const [name, { value, origin }] of config.rules) {
    if (only && !only.includes(name)) continue;
    // A plugin that has been loaded keeps its rules, even those that are built in too.
    const rule = plugins?.functions.has(name) ? undefined : (plugins?.native.get(name) ?? builtInRule(name));
    const subject = `${origin.label}: the rule "${name}"`;
    const add = (setting: unknown) => {
      if (rule) rules.push(...listed(activate(rule, setting, defaultSeverity, validate)));
      else if (plugins?.functions.has(name))
        pluginRules.push(...listed(plugins.activate(name, setting, defaultSeverity, subject)));
      else if (splitSetting(setting)) invalidOptions.push(`${subject} is unknown${hintFor(name, plugins)}`);
      return true;
    };
    try {
      add(value);
    } catch (error) {
      // For a rule that takes no list, an empty one means off.
      if (Array.isArray(value) && !value.length) continue;
      if (!isLoose || !attempt(() => add(loosened(value, rule))))
        invalidOptions.push(`${subject}: ${messageOf(error)}`);
    }
  }
  return { rules, pluginRules, invalidOptions };
}

const listed = <T>(item: T | undefined): T[] => (item ? [item] : []);

function hintFor(name: string, plugins: Plugins | undefined): string {
  const hint = didYouMean(name, [...builtInRuleNames(), ...(plugins?.names ?? [])]);
  return hint || !name.includes('/') ? hint : '; is its plugin listed under "plugins"?';
}

const DISABLE_SETTINGS = [
  ['needless', 'reportNeedlessDisables'],
  ['invalid-scope', 'reportInvalidScopeDisables'],
  ['descriptionless', 'reportDescriptionlessDisables'],
  ['unscoped', 'reportUnscopedDisables'],
] as const;

export function disableChecksOf({ settings }: MergedConfig): DisableChecks {
  // With most rules left out, most comments would seem needless.
  if (settings.only) return {};
  const checks = DISABLE_SETTINGS.flatMap(([kind, name]) => {
    const setting = settings[name];
    const severity = setting?.severity ?? settings.defaultSeverity ?? 'error';
    return setting ? [[kind, { ...setting, severity }] as const] : [];
  });
  return Object.fromEntries(checks);
}
