import type { Difference } from './difference.js';

export const differences = {} satisfies Record<string, Difference>;
