// css-tree's grammar of CSS with the patches that bring it up to date, from which the tables in scripts/data derive.
import { createRequire } from 'node:module';
import { additions } from './additions.js';

const require = createRequire(import.meta.url);

const patched = require('css-tree').fork(require('@csstools/css-syntax-patches-for-csstree').next);

/** Without our additions. */
export const publishedLexer = patched.lexer;

export const { lexer } = patched.fork({
  ...additions,
  cssWideKeywords: [...publishedLexer.cssWideKeywords, ...additions.cssWideKeywords],
});
