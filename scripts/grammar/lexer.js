// css-tree's grammar of CSS with the patches that bring it up to date, from which the tables in scripts/data derive.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const { lexer } = require('css-tree').fork(require('@csstools/css-syntax-patches-for-csstree').next);
