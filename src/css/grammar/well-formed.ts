// Whether a text can be the value of any property at all.
import { memoize } from '../../syntax/memo.js';
import { checkBrackets } from '../brackets.js';
import { parseErrorOffset } from './css-tree.js';

const STRING = String.raw`"[^"\\\n\r\f]*(?:\\.[^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\.[^'\\\n\r\f]*)*'`;

/** The tokens that may stand anywhere in a value, with `var()` and `url()` only in their plainest forms. */
const HARMLESS = new RegExp(
  [
    String.raw`[ \t\r\n,*]+|[()]|/(?!\*)`,
    String.raw`var(?=\(--[\w-]+[,)])`,
    String.raw`url\((?:${STRING}|[!#-&*-[\]-~]*)\)`,
    String.raw`[+-]?(?:\d*\.)?\d+(?:%|[\w-]*)`,
    String.raw`(?!(?:var|url)\(|u\+)(?:#[\w-]|--|-?[a-z_])[\w-]*`,
    String.raw`[+-] |${STRING}`,
  ].join('|'),
  'iy',
);

/** The cheap check. False says nothing. */
export function isPlainlyWellFormed(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at = HARMLESS.lastIndex) {
    HARMLESS.lastIndex = at;
    if (!HARMLESS.test(text)) return false;
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

/** The offset of the first thing that no value can hold there; nothing if the text is well formed. */
export const malformedAt = memoize((text): number | undefined => {
  if (isPlainlyWellFormed(text)) return undefined;
  checkBrackets(text);
  return parseErrorOffset(text);
});
