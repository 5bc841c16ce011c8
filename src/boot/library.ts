// The library as CommonJS, for the package that stands in for `stylelint`.
import type * as Library from '../library/stand-in.js';
import { load } from './load.js';

const library = load('src/library/stand-in.js') as typeof Library;

export const { createPlugin, formatters, lint, reference, resolveConfig, rules, utils } = library;
