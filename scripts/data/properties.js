import knownProperties from 'known-css-properties';
import { lexer } from '../grammar/lexer.js';

const descriptors = Object.values(lexer.atrules).flatMap((atRule) => Object.keys(atRule.descriptors ?? {}));

/** The list of known properties also has descriptors, of `@viewport` too, and names that no browser takes any more. */
const isMistaken = (name) =>
  (descriptors.includes(name) && name !== 'navigation') ||
  /^(?:(?:max|min|user)-zoom|orientation|viewport-fit|azimuth|-moz-image-region|item-(?!slack).*)$/.test(name);

/** The properties that have a grammar, separated by spaces. */
export const specifiedProperties = Object.keys(lexer.properties)
  .filter((name) => !name.startsWith('--'))
  .join(' ');

/** The other properties that a browser or a draft has had. */
export const otherProperties = knownProperties.all
  .filter((name) => !lexer.getProperty(name) && !isMistaken(name))
  .join(' ');

/** The names in the list of known properties that are descriptors, or that no browser takes any more. */
export const mistakenProperties = knownProperties.all.filter((name) => !lexer.getProperty(name) && isMistaken(name));

/** The prefixed names that a browser has had for a property with a grammar, separated by spaces. */
export const prefixedProperties = knownProperties.all
  .filter((name) => name.startsWith('-') && lexer.getProperty(name))
  .join(' ');
