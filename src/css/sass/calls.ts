// Tells the calls that Sass runs from those that it leaves to the browser.
import { knownFunctions } from '../functions.js';
import { prefixOf } from '../vendor.js';
import type { SassCall } from './nodes.js';

/** CSS has these, or plans to, but in a Sass file they are far more often Sass's or the author's own. */
const MOSTLY_SASS = new Set([
  'add', 'alpha', 'change', 'child', 'content', 'cycle', 'fade', 'filter', 'if', 'input', 'interpolate', 'media',
  'random', 'string',
]); // prettier-ignore

/** A function with a vendor prefix counts, and so does one whose name is interpolated. */
export const isCssCall = ({ namespace, name }: SassCall): boolean =>
  !namespace &&
  !MOSTLY_SASS.has(name) &&
  (knownFunctions().has(name.toLowerCase()) || prefixOf(name) !== '' || name.includes('#{'));
