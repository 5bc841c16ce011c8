// The rules that a configuration's plugins bring.
import { createRequire } from 'node:module';
import type { ProjectCode } from '../project-code/project-code.js';
import { messageOf } from '../core/errors.js';
import { isPlainObject } from '../core/options.js';
import type { Severity } from '../core/problem.js';
import type { Rule } from '../core/rule.js';
import { readPresentation } from '../core/settings.js';
import type { RuleFunction } from './api.js';
import { optionsOf, type PluginRule } from './rule.js';

type Exported = { ruleName?: string; rule?: unknown; default?: unknown } & Partial<Rule>;

export class Plugins {
  /** Those written for Stylelint. */
  readonly functions = new Map<string, RuleFunction>();
  /** Those made with `defineRule`, which join the built-in rules' walk. */
  readonly native = new Map<string, Rule>();

  /** Rejects with a `ConfigError`. */
  static async load(codes: readonly ProjectCode[]): Promise<Plugins> {
    const plugins = new Plugins();
    for (const code of codes) await plugins.add(await code.load(), code);
    completePostcss();
    return plugins;
  }

  get names(): string[] {
    return [...this.functions.keys(), ...this.native.keys()];
  }

  /** Nothing if the rule is off. Throws an `OptionError` for an option that all rules have; the rest are the plugin's. */
  activate(name: string, setting: unknown, defaultSeverity: Severity, subject: string): PluginRule | undefined {
    const create = this.functions.get(name);
    const options = create && optionsOf(setting, create);
    if (!create || !options) return undefined;
    const secondary = isPlainObject(options[1]) ? options[1] : {};
    return { ...readPresentation(name, secondary, defaultSeverity), create, options, subject };
  }

  private async add(exported: unknown, code: ProjectCode): Promise<void> {
    if (Array.isArray(exported)) {
      for (const each of exported) await this.add(each, code);
      return;
    }
    const plugin = (exported ?? {}) as Exported;
    // A plugin may import its rules lazily.
    const rule = await Promise.resolve(plugin.rule).catch((error: unknown) => {
      throw code.error(`did not load: ${messageOf(error)}`);
    });
    const isNative = typeof plugin.create === 'function';
    const name = isNative ? plugin.name : typeof rule === 'function' ? plugin.ruleName : undefined;
    if (!name && plugin.default && plugin.default !== plugin) return this.add(plugin.default, code);
    if (!name) throw code.error('must export what createPlugin() or defineRule() returns, or a list of those');
    if (!name.includes('/')) throw code.error(`must give its rule "${name}" a namespace, as in "plugin/${name}"`);
    if (isNative) this.native.set(name, plugin as Rule);
    else this.functions.set(name, rule as RuleFunction);
  }
}

/**
 * A plugin may import a single module of the project's PostCSS, such as `postcss/lib/result`. That works only once the
 * whole package has loaded, which under Stylelint it has.
 */
function completePostcss(): void {
  const require = createRequire(import.meta.url);
  for (const file of Object.keys(require.cache)) {
    if (/[\\/]postcss[\\/]lib[\\/]container\.js$/.test(file)) require(file.replace(/container\.js$/, 'postcss.js'));
  }
}
