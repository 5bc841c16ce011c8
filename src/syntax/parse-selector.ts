import { memoize } from './memo.js';
import { parseAnySelector } from './selector-parser.js';
import { scanOrdinarySelector } from './selector-scanner.js';
import type { ParsedSelector } from './selector.js';

/** Parses a selector list. Offsets are unreliable in a selector with interpolation. */
export const parseSelectorAnew = (text: string): ParsedSelector =>
  scanOrdinarySelector(text) ?? parseAnySelector(text, text);

/** The same, but equal texts share one tree. */
export const parseSelector = memoize(parseSelectorAnew);
