import { load } from './load.js';

const standIn = load().stylelint();

export const { createPlugin, internals, lint, reference, resolveConfig, rules, utils, version } = standIn;
export default standIn.default;
