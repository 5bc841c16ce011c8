import { closest, type Container, type StyleRule } from '../../syntax/tree.js';

const isAtRule = ({ type }: Container) => type === 'at-rule';

/** The innermost at-rule around a rule. Rules under different ones are not compared. */
export const contextOf = (rule: StyleRule): Container | undefined => closest(rule, isAtRule);

/** Makes a function that gives one map for each context. */
export function mapPerContext<T>(): (context: Container | undefined) => Map<string, T> {
  const maps = new Map<Container | undefined, Map<string, T>>();
  return (context) => {
    let map = maps.get(context);
    if (!map) maps.set(context, (map = new Map<string, T>()));
    return map;
  };
}
