import type * as StandIn from '../plugins/stylelint.js';
import { load } from './load.js';

const standIn = load('src/plugins/stylelint.js') as typeof StandIn;

export const { createPlugin, formatters, internals, lint, reference, resolveConfig, rules, utils, version } = standIn;
export default standIn.default;
