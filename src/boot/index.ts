import type * as Library from '../index.js';
import { load } from './load.js';

const library = load('src/index.js') as typeof Library;

export const { connect, defineRule, diff, formatters, lint, option, resolveConfig } = library;
export const { createPlugin, reference, rules, utils } = library;
export default library.default;
