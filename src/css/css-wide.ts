import { cssWideKeywords } from './generated/keywords.js';

/** The keywords that every property takes, as its whole value. */
export const CSS_WIDE_KEYWORDS: ReadonlySet<string> = new Set(cssWideKeywords);
