import { memoize } from './memo.js';
import { parseAnySelector } from './selector-parser.js';
import { scanOrdinarySelector } from './selector-scanner.js';
import type { ParsedSelector } from './selector.js';

/** Parses a selector list. Equal texts share one tree. Offsets are unreliable in a selector with interpolation. */
export const parseSelector: (text: string) => ParsedSelector = memoize(
  (text) => scanOrdinarySelector(text) ?? parseAnySelector(text, text),
);
