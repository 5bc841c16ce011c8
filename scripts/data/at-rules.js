import { lexer } from '../grammar/lexer.js';

/** The descriptors of each at-rule that has a grammar. */
export const descriptorsByAtRule = Object.fromEntries(
  Object.entries(lexer.atrules).map(([name, { descriptors }]) => [name, Object.keys(descriptors ?? {})]),
);
