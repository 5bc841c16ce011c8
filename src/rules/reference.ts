// What the declarations of the rules say to people and tools.
import type { Option } from '../core/options.js';
import type { Example, Rule } from '../core/rule.js';

const withRegExps = (_: string, value: unknown): unknown => (value instanceof RegExp ? String(value) : value);

/** The entry of a configuration that an example runs under. */
export const configurationOf = ({ name }: Rule, { options = true }: Example): string =>
  `"${name}": ${JSON.stringify(options, withRegExps)}`;

const describeOption = ({ expects, about, keywords }: Option<unknown>) => ({ expects, about, keywords });

/** A rule's declaration as plain data. */
export const describeRule = ({
  name,
  summary,
  why,
  fixable = false,
  fixSafety,
  messageArgs = [],
  primary,
  secondary = {},
  examples,
}: Rule) => ({
  name,
  summary,
  why,
  fixable,
  fixSafety,
  messageArgs,
  primary: describeOption(primary),
  secondary: Object.fromEntries(Object.entries(secondary).map(([key, option]) => [key, describeOption(option)])),
  examples,
});
