// Less's `:extend()` finds a selector by its spelling, so respelling one can change what it extends.
import { memoizeByObject } from '../syntax/object-memo.js';
import { afterClosing } from '../syntax/scan.js';
import type { Root, Stylesheet } from '../syntax/tree.js';

const targetsIn = memoizeByObject(({ text }: Stylesheet): string[] =>
  [...text.matchAll(/:extend\(/g)].map(({ 0: opening, index }) => {
    const open = index + opening.length - 1;
    return text.slice(open, afterClosing(text, open)).toLowerCase();
  }),
);

/** Whether an `:extend()` in the same file holds this piece of a selector, in any case. */
export const isExtended = (sheet: Stylesheet, root: Root, piece: string): boolean =>
  root.language === 'less' && targetsIn(sheet).some((target) => target.includes(piece.toLowerCase()));

export const EXTENDED = 'An :extend() may name this selector, and Less finds it by its spelling.';
