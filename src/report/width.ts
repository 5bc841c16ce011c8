import type StringWidth from 'string-width';
import { lazy } from '../syntax/memo.js';

/** It sets up Unicode segmentation as it loads, which most reports have no need of. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
const stringWidth = lazy(() => (require('string-width') as { default: typeof StringWidth }).default);

/** How many columns of a terminal a printable text takes. */
export const widthOf = (text: string): number => (/[^ -~…]/.test(text) ? stringWidth()(text) : text.length);
