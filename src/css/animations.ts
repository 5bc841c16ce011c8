// The names of `@keyframes` rules, as the `animation` properties use them.
import { CSS_WIDE_KEYWORDS } from './css-wide.js';

/** The words of `animation` that are not names. */
export const ANIMATION_KEYWORDS: ReadonlySet<string> = new Set([
  ...CSS_WIDE_KEYWORDS,
  'none', 'auto', 'linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end', 'infinite',
  'normal', 'reverse', 'alternate', 'alternate-reverse', 'forwards', 'backwards', 'both', 'running', 'paused',
]); // prettier-ignore
