// `utils.validateOptions`: checks a plugin's options against what the plugin says is possible.
import { alternatives, isPlainObject } from '../core/options.js';
import { commonOptions } from '../core/settings.js';
import { didYouMean } from '../core/suggest.js';
import type { PluginResult } from './api.js';
import { runOfResult } from './run.js';

interface Description {
  readonly actual?: unknown;
  /** A test, a list of values and tests, or an object that holds one of those for each secondary option. */
  readonly possible?: unknown;
  readonly optional?: boolean;
}

export function validateOptions(result: PluginResult, ruleName: string, ...descriptions: Description[]): boolean {
  const run = runOfResult(result);
  if (run?.isValidated || run?.setup.config.validate === false) return true;
  const errors = descriptions.flatMap(errorsOf);
  for (const error of errors) result.warn(run ? error : `${ruleName}: ${error}`, { stylelintType: 'invalidOption' });
  return errors.length === 0;
}

function errorsOf({ actual, possible, optional }: Description): string[] {
  if (actual === null || (Array.isArray(actual) && actual.length === 1 && actual[0] === null)) return [];
  const takesNone = possible === undefined || (Array.isArray(possible) && !possible.length);
  if (actual === undefined) return takesNone || optional ? [] : ['it needs an option'];
  if (takesNone) return actual === true ? [] : [`its option must be true, not ${show(actual)}`];
  if (typeof possible === 'function')
    return allows(possible, actual) ? [] : [describeError('its option', possible, actual)];
  if (Array.isArray(possible)) return itemErrors('its option', possible, actual);
  if (!isPlainObject(actual)) return [`its options must be an object, not ${show(actual)}`];
  const known = isPlainObject(possible) ? possible : {};
  return Object.entries(actual).flatMap(([name, value]) => {
    if (Object.hasOwn(commonOptions, name)) return [];
    if (known[name]) return itemErrors(`"${name}"`, known[name], value);
    const names = [...new Set([...Object.keys(known), ...Object.keys(commonOptions)])];
    return [`it has no option "${name}", only ${alternatives(names.map(show))}${didYouMean(name, names)}`];
  });
}

const itemErrors = (label: string, possible: unknown, actual: unknown): string[] =>
  [actual]
    .flat()
    .filter((item) => !allows(possible, item))
    .map((item) => describeError(label, possible, item));

const allows = (possible: unknown, value: unknown): boolean =>
  [possible]
    .flat()
    .some((each) => (typeof each === 'function' ? (each as (value: unknown) => unknown)(value) : each === value));

/** What a test allows cannot be put into words, but its name often tells. */
function describeError(label: string, possible: unknown, value: unknown): string {
  const all: unknown[] = [possible].flat();
  const describe = (each: unknown) =>
    typeof each !== 'function'
      ? show(each)
      : /^is[A-Z]/.test(each.name)
        ? `what passes ${each.name}()`
        : 'what its plugin accepts';
  const words = all.filter((each) => typeof each === 'string');
  const hint = typeof value === 'string' ? didYouMean(value, words) : '';
  return `${label} must be ${alternatives([...new Set(all.map(describe))])}, not ${show(value)}${hint}`;
}

function show(value: unknown): string {
  const text = value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? String(value));
  return text.length > 100 ? `${text.slice(0, 100)}…` : text;
}
