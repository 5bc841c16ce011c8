import type { RuleContext } from '../../core/rule.js';
import { closest, eachDescendant, type Container, type StyleRule } from '../../syntax/tree.js';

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

const UNCLOSED_QUOTE = /^(?:[^'"]|'[^']*'|"[^"]*")*(['"])(?!.*\1)/;

/**
 * Gives a prefix for a rule's keys, which differs between the parts of a file that are not compared. The Less parser
 * starts anew after a `//` comment with a quote that closes on a later line, and Stylelint then sees another file.
 */
export function partPrefixes({ root, sheet, follows }: Pick<RuleContext, 'root' | 'sheet' | 'follows'>) {
  const starts: number[] = [];
  if (root.language === 'less' && follows('less-comments-end-comparison')) {
    eachDescendant(root, (node) => {
      const quote = node.type === 'comment' && node.inline && UNCLOSED_QUOTE.exec(node.content.text)?.[1];
      if (quote && sheet.text.slice(node.end, root.end).includes(quote)) starts.push(node.end);
    });
  }
  return (rule: StyleRule): string => (starts.length ? `${starts.findLastIndex((at) => at <= rule.start)} ` : '');
}
