// Keywords of values, reduced from the grammars in mdn-data and css-tree.
import { createRequire } from 'node:module';
import { lexer } from '../grammar/lexer.js';

const require = createRequire(import.meta.url);
const types = require('mdn-data/css/syntaxes.json');
const properties = require('mdn-data/css/properties.json');
const cssTree = require('css-tree/definition-syntax-data');

/** The words that a grammar spells out itself, without those of the types that it refers to. */
const wordsOf = (syntax) => syntax.replace(/<[^>]*>/g, '').match(/-?[a-z][\w(-]*/gi) ?? [];
const keywordsOf = (...names) => names.flatMap((name) => wordsOf((types[name] ?? properties[name]).syntax));
const isCamelCase = (word) => /^[a-z]+[A-Z]/.test(word);
const unique = (words) => [...new Set(words)];

const everyWord = unique([cssTree.types, cssTree.properties].flatMap(Object.values).flatMap(wordsOf));

export const cssWideKeywords = lexer.cssWideKeywords;

export const camelCaseKeywords = everyWord.filter((word) => isCamelCase(word) && !/\($|^kHz$/.test(word));

/** Those of transforms, such as `rotateX`. */
export const camelCaseFunctions = everyWord.filter((word) => /[XYZ]\($/.test(word)).map((word) => word.slice(0, -1));

export const systemColors = [
  ...keywordsOf('system-color', 'deprecated-system-color'),
  ...wordsOf(cssTree.types['-non-standard-color']).filter((word) => word.startsWith('-moz-')),
].map((word) => word.toLowerCase());

export const animationKeywords = keywordsOf(
  ...['direction', 'fill-mode', 'iteration-count', 'play-state'].map((part) => `single-animation-${part}`),
  ...['linear', 'cubic-bezier', 'step'].map((kind) => `${kind}-easing-function`),
);

export const fontKeywords = unique(
  keywordsOf('font-style', 'font-variant-css2', 'font-weight', 'font-weight-absolute', 'font-width-css3').concat(
    keywordsOf('absolute-size', 'relative-size'),
  ),
);
