// What stays the same for plugins over all the files of one configuration.
import { stringify } from 'postcss';
import type { Presentation, Severity } from '../core/problem.js';
import { hasBehaviour, LATEST_STYLELINT, type Behaviour } from '../core/stylelint-versions.js';
import { createLibraryLexer } from '../css/grammar/css-tree.js';
import { definitionsWith } from '../css/grammar/definitions.js';
import type { LanguageOptions } from '../css/language-options.js';
import { lazy } from '../syntax/memo.js';
import type { Syntax } from '../syntax/parse.js';
import type { RuleFunction } from './api.js';
import type { PluginRule } from './rule.js';

/** The configuration as plugins see it. */
export interface PluginConfig {
  readonly rules?: object;
  readonly defaultSeverity?: Severity;
  readonly ignoreDisables?: boolean;
  readonly validate?: boolean;
  readonly configurationComment?: string;
  readonly languageOptions?: LanguageOptions;
  readonly stylelintVersion?: number;
}

export class PluginSetup {
  readonly syntax: Syntax & { readonly stringify: typeof stringify };
  readonly config: PluginConfig;
  /** What `result.stylelint` tells of each rule. */
  readonly ruleTables: object;
  /** Plugins check their options anew for each file; once is enough. */
  readonly validated = new Set<PluginRule>();
  /** css-tree's lexer, with the configuration's additions to the grammar. */
  readonly lexer = lazy(() => {
    const extension = this.config.languageOptions?.syntax;
    return createLibraryLexer(definitionsWith(extension ? [extension] : []));
  });
  private readonly byName: ReadonlyMap<string, PluginRule>;

  /** `functions` holds every rule of the plugins, on or off. */
  constructor(
    rules: readonly PluginRule[],
    readonly functions: ReadonlyMap<string, RuleFunction>,
    syntax: Syntax,
    config: PluginConfig,
  ) {
    const table = (pick: (rule: PluginRule) => unknown) =>
      Object.fromEntries(rules.map((rule) => [rule.name, pick(rule)]));
    const pluginFunctions = Object.fromEntries(functions);
    // Stylelint 17 renamed it.
    const internal = { pluginFunctions, _pluginFunctions: pluginFunctions };
    const options = { ...config.rules, ...table(({ options }) => options) };
    this.byName = new Map(rules.map((rule) => [rule.name, rule]));
    this.syntax = { ...syntax, stringify: syntax.stringify ?? stringify };
    this.config = { validate: true, ...config, ...internal, rules: options };
    this.ruleTables = {
      ruleSeverities: table(({ severity }) => severity),
      customMessages: table(({ message }) => message),
      customUrls: table(({ url }) => url),
      ruleMetadata: table(({ create }) => create.meta ?? {}),
    };
  }

  follows(behaviour: Behaviour): boolean {
    return hasBehaviour(this.config.stylelintVersion ?? LATEST_STYLELINT, behaviour);
  }

  /** A rule may report under a name that is not configured. */
  presentationOf(name: string, running: PluginRule | undefined): Presentation {
    const severity = running?.defaultSeverity ?? 'error';
    const unconfigured = { name, severity, defaultSeverity: severity, disableFix: false, reportDisables: false };
    return this.byName.get(name) ?? unconfigured;
  }
}
