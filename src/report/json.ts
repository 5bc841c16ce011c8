import { toJson } from './printable.js';
import type { Formatter } from './result.js';

export const json: Formatter = { format: ({ results }) => toJson(results) };
