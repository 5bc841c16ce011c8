// What stands inside `url()`.
import type { TextPart } from '../syntax/span.js';
import type { ValueFunction } from '../syntax/value.js';
import { hasInterpolation } from './dialect.js';

/** All that stands between the parentheses, space included. */
export function urlArgumentOf({ head, text, unclosed }: ValueFunction): TextPart {
  const inside = text.slice(head.text.length + 1, unclosed ? undefined : -1);
  return { from: head.to + 1, to: head.to + 1 + inside.length, text: inside };
}

/** A Less variable, or a Sass expression. A `$` among the punctuation of a real URL is just a character. */
export const isComputedUrl = (url: string): boolean =>
  hasInterpolation(url) || /^@@?[-\w]+$/.test(url) || (url.includes('$') && !/[(:;=]/.test(url));
