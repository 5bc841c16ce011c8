// The color names and functions of CSS.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const grammar = require('css-tree/definition-syntax-data');
const patches = require('@csstools/css-syntax-patches-for-csstree').next;
const listedFunctions = require('css-functions-list/index.json');

export const namedColors = grammar.types['named-color'].match(/\w+/g).filter((name) => name !== 'transparent');

/** The list holds these, but no specification does. */
const unspecified = ['color-contrast', 'gradient', 'image-rect'];

const functionsOfGrammar = JSON.stringify([grammar, patches]).match(/[\w-]+(?=\()/g);

export const functions = [...new Set([...listedFunctions, ...functionsOfGrammar].map((name) => name.toLowerCase()))]
  .filter((name) => !name.startsWith('-') && !unspecified.includes(name))
  .sort();
