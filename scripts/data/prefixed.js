// Stylelint's vendor-prefix rules go by Autoprefixer 10.2.5, so the manifest pins that version.
import features from 'autoprefixer/data/prefixes.js';

/** The properties that Autoprefixer adds prefixes to. Its other entries are values, selectors and at-rules. */
export const prefixableProperties = Object.entries(features)
  .filter(([name, { props, selector }]) => !props && !selector && !name.startsWith('@'))
  .map(([name]) => name)
  .join(' ');
