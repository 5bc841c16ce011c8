// The module that plugins get when they import `stylelint`.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { LONGHANDS } from '../css/shorthands.js';
import type { RuleFunction } from './api.js';
import { rules } from './built-in-rules.js';
import { checkAgainstRule } from './check-against-rule.js';
import { nodeInternals } from './internals.js';
import { report, ruleMessages } from './report.js';
import { validateOptions } from './validate-options.js';

export { rules };

/** The version of Stylelint whose interface this follows. Plugins choose their ways by it. */
export const version = '18.2.0';

export const createPlugin = (ruleName: string, rule: RuleFunction) => ({ ruleName, rule });

export const utils = { report, ruleMessages, validateOptions, checkAgainstRule };

export const reference = {
  longhandSubPropertiesOfShorthandProperties: new Map(
    Array.from(LONGHANDS, ([name, longhands]) => [name, new Set(longhands)]),
  ),
};

/** Hemline's own library lies in a layer above, so it is imported as a user would. */
const library = () => import(pathToFileURL(createRequire(import.meta.url).resolve('hemline')).href) as Promise<Library>;

interface Library extends Record<'lint' | 'resolveConfig', (...args: unknown[]) => unknown> {
  readonly formatters: Record<string, unknown>;
}

export const lint = async (...args: unknown[]) => (await library()).lint(...args);
export const resolveConfig = async (...args: unknown[]) => (await library()).resolveConfig(...args);

export const formatters = {};
for (const name of ['compact', 'json', 'string', 'tap', 'unix', 'verbose'])
  Object.defineProperty(formatters, name, { enumerable: true, get: async () => (await library()).formatters[name] });

/** What plugins get for `stylelint/lib/utils/NAME`. */
export const internals: Readonly<Record<string, object>> = { ...utils, ...nodeInternals };

export default { version, createPlugin, utils, rules, reference, formatters, lint, resolveConfig };
