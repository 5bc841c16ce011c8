import { checkDepth, MAX_DEPTH } from '../syntax/limits.js';
import { stepOver } from '../syntax/scan.js';

/** Refuses a text whose brackets nest too deep for a library that recurses into them. Throws a `LimitError`. */
export function checkBrackets(text: string): void {
  if (text.length <= MAX_DEPTH) return;
  let depth = 0;
  for (let at = 0; at < text.length; at = stepOver(text, at)) {
    if ('([{'.includes(text.charAt(at))) checkDepth(++depth, 'brackets');
    else if (depth > 0 && ')]}'.includes(text.charAt(at))) depth--;
  }
}
