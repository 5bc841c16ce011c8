import { lexer } from '../grammar/lexer.js';

const { types, properties, atrules } = lexer.dump();

/** As JSON, which is quicker to skip than code when no value needs the lexer. */
export const definitionsJson = JSON.stringify({ types, properties, atrules });
