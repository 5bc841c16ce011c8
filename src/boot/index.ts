import { load } from './load.js';

const library = load().library();

export const { connect, defineRule, diff, lint, option, resolveConfig } = library;
export default library.default;
