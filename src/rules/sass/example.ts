import type { Example } from '../../core/rule.js';

/** Examples that are written in SCSS. */
export const inScss = (...examples: Example[]): Example[] =>
  examples.map((example) => ({ ...example, syntax: 'postcss-scss' }));
