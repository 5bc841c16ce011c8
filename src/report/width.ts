import { createRequire } from 'node:module';
import type StringWidth from 'string-width';
import { lazy } from '../syntax/memo.js';

/** It sets up Unicode segmentation as it loads, which most reports have no need of. */
const stringWidth = lazy(
  () => (createRequire(import.meta.url)('string-width') as { default: typeof StringWidth }).default,
);

/** How many columns of a terminal a printable text takes. */
export const widthOf = (text: string): number => (/[^ -~…]/.test(text) ? stringWidth()(text) : text.length);
