// stylelint-scss reads a value as CSS, in words between spaces and separators. To it `-$a` and `1+f()` hold no variable
// and no function. Rules that stand in for it must not report more, so they ask here what it can see.
import { enclosing, type SassNode } from '../../css/sass/nodes.js';

export const startsWord = (text: string, { from }: SassNode): boolean => /^[\s(,:/]?$/.test(text.charAt(from - 1));

export const endsWord = (text: string, { to }: SassNode): boolean => /^[\s),:/]?$/.test(text.charAt(to));

export const isInText = (node: SassNode): boolean =>
  enclosing(node, ({ type }) => type === 'string' || type === 'url') !== undefined;

export const isInInterpolation = (node: SassNode): boolean =>
  enclosing(node, ({ type }) => type === 'interpolation') !== undefined;
