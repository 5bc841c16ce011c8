import knownProperties from 'known-css-properties';
import { lexer } from '../grammar/lexer.js';

const specified = Object.keys(lexer.properties).filter((name) => !name.startsWith('--'));

/** The properties that have a grammar, separated by spaces. */
export const specifiedProperties = specified.join(' ');

/** The other properties that a browser or a draft has had. */
export const otherProperties = knownProperties.all.filter((name) => !lexer.getProperty(name)).join(' ');
