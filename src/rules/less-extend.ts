// Less matches the selector in `:extend()` by its spelling, so a fix that respells a selector can undo the match.
import { memoizeByObject } from '../syntax/object-memo.js';
import { afterClosing } from '../syntax/scan.js';
import { closest, eachDescendant, type Container, type Node, type StyleRule } from '../syntax/tree.js';

const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

/** The selectors that the root's `:extend()` calls name, without their whitespace. */
const targetsIn = memoizeByObject((root: Container): string[] => {
  const targets: string[] = [];
  eachDescendant(root, (node) => {
    const text = node.type === 'rule' ? node.selector.text : node.type === 'declaration' ? `:${node.value.text}` : '';
    for (const { index } of text.matchAll(/(?<=:extend)\(/g)) {
      targets.push(withoutSpace(text.slice(index + 1, afterClosing(text, index) - 1)));
    }
  });
  return targets;
});

const isLessRoot = (node: Node): boolean => node.type === 'root' && node.language === 'less';

/** The `unsafe` reason for respelling `piece` of the rule's selector, if an `:extend()` in the file names that piece. */
export function extendedReason(rule: StyleRule, piece: string): string | undefined {
  const root = closest(rule, isLessRoot);
  const isNamed = root && targetsIn(root).some((target) => target.includes(withoutSpace(piece)));
  return isNamed ? 'Less matches the selector in :extend() by its spelling.' : undefined;
}
