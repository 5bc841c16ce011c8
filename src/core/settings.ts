// Reads a rule's entry in a configuration: `null`, `primary` or `[primary, secondary]`.
import {
  alternatives,
  checked,
  either,
  isPlainObject,
  oneOf,
  OptionError,
  text,
  toggle,
  type Option,
} from './options.js';
import type { Presentation, Severity } from './problem.js';
import type { Rule, SecondaryOptions } from './rule.js';
import { didYouMean, nearest } from './suggest.js';

/** A rule that is on, with its options checked and prepared. */
export interface ActiveRule extends Presentation {
  readonly rule: Rule;
  readonly primary: unknown;
  readonly options: Readonly<Record<string, unknown>>;
}

const callback = checked('a function', { not: {} }, (value) => typeof value === 'function');

/** The secondary options that every rule takes. */
export const commonOptions: SecondaryOptions = {
  severity: either(oneOf('error', 'warning'), callback, 'Whether its problems are errors or warnings.'),
  message: either(text(), callback, 'Your own message. Each %s takes one of the rule’s message arguments.'),
  url: text('A link to show with its problems.'),
  disableFix: toggle('Never fix its problems.'),
  reportDisables: toggle('Report comments that disable it.'),
};

/**
 * Splits an entry into its primary and secondary options; nothing if it turns the rule off. An array that is neither
 * `[primary]` nor `[primary, {…}]` is itself the primary option, as in `["em", "rem"]`.
 */
export function splitSetting(setting: unknown): [primary: unknown, secondary: Record<string, unknown>] | undefined {
  let primary = setting;
  let secondary = {};
  if (Array.isArray(setting)) {
    const [first, second] = setting as unknown[];
    if (setting.length === 1 || (setting.length === 2 && (second ?? null) === null)) primary = first;
    else if (setting.length === 2 && isPlainObject(second)) [primary, secondary] = [first, second];
  }
  return primary === null || primary === undefined || primary === false ? undefined : [primary, secondary];
}

/** Reads the common options of any rule, a plugin's too. Throws an `OptionError`. */
export function readPresentation(
  name: string,
  secondary: Record<string, unknown>,
  defaultSeverity: Severity,
): Presentation {
  const { severity = defaultSeverity, ...rest } = readOptions(commonOptions, secondary);
  return { ...rest, name, severity, defaultSeverity } as Presentation;
}

/**
 * Checks a rule's entry and prepares its options; nothing if the rule is off. Throws an `OptionError` whose message
 * names the option and what it allows. Unknown secondary options are ignored if `validate` is false.
 */
export function activate(
  rule: Rule,
  setting: unknown,
  defaultSeverity: Severity = 'error',
  validate = true,
): ActiveRule | undefined {
  // Two objects are two items for a rule whose option is always a list, and not its primary and secondary options.
  const isList =
    rule.primary.schema.type === 'array' &&
    Array.isArray(setting) &&
    setting.length === 2 &&
    setting.every(isPlainObject);
  const parts = splitSetting(isList ? [setting] : setting);
  if (!parts) return undefined;
  const [primary, secondary] = parts;
  const declared = rule.secondary ?? {};
  if (validate) refuseUnknown(Object.keys(secondary), Object.keys(declared));
  return {
    ...readPresentation(rule.name, secondary, defaultSeverity),
    rule,
    primary: readOption('its option', rule.primary, primary),
    options: readOptions(declared, secondary),
  };
}

/** Stylelint lets anything pass on a rule that has no options of its own, so there only a clear typo is refused. */
function refuseUnknown(given: string[], own: string[]): void {
  const known = [...own, ...Object.keys(commonOptions)];
  const unknown = given.find((name) => !known.includes(name) && (own.length > 0 || nearest(name, known)));
  if (unknown === undefined) return;
  const allowed = alternatives(known.map((name) => `"${name}"`));
  throw new OptionError(`it has no option "${unknown}", only ${allowed}${didYouMean(unknown, known)}`);
}

function readOptions(declared: SecondaryOptions, given: Record<string, unknown>): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, option] of Object.entries(declared)) {
    const value = given[name] ?? undefined;
    values[name] = value === undefined ? option.fallback : readOption(`"${name}"`, option, value);
  }
  return values;
}

function readOption(label: string, option: Option<unknown>, value: unknown): unknown {
  try {
    return option.parse(value);
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(`${label} ${error.message}`) : error;
  }
}
