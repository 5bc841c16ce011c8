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
