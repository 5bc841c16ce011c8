// What the rules that compare resolved selectors share.
import type { Chain } from '../../css/nesting.js';
import { textOf } from '../../css/selector-text.js';
import type { ComplexSelector } from '../../syntax/selector.js';
import { closest, type Container, type StyleRule } from '../../syntax/tree.js';

const isAtRule = ({ type }: Container) => type === 'at-rule';

/** Makes a function that gives one map for each innermost at-rule, since rules under different ones are not compared. */
export function mapPerContext<T>(): (rule: StyleRule) => Map<string, T> {
  const maps = new Map<Container | undefined, Map<string, T>>();
  return (rule) => {
    const context = closest(rule, isAtRule);
    let map = maps.get(context);
    if (!map) maps.set(context, (map = new Map<string, T>()));
    return map;
  };
}

/** What a nested selector resolves to; the empty string for one that is not nested. */
export const resolvedText = (written: ComplexSelector, resolved: Chain): string =>
  written === resolved ? '' : textOf(resolved);

/** A selector for a message: on one line, in quotes. */
export const quoted = (text: string): string => `"${text.replace(/\s+/g, ' ')}"`;
