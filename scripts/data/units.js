import { lexer } from '../grammar/lexer.js';

/** In lower case, under `length`, `angle` and so on. */
export const unitsByType = lexer.units;
